export * from './basis';
export * from './checks';
export * from './phrases';
export * from './quantity';
export * from './status';
export * from './stories';
// The shapes themselves are for the API, which imports them by path; a check need not build them.
export type * from './shape/calculation';
export type * from './shape/char-study';
export type * from './shape/comparison';
export type * from './shape/evaluation';
export type * from './shape/notes';
export type * from './shape/reference';
export type * from './shape/requirement';
export type * from './shape/sizing';
export type * from './shape/stack';
export type * from './shape/submittal';
export type * from './shape/test-trial';
