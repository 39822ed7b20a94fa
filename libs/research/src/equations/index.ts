export * from './compartment-char';
export * from './metric';
export * from './standard-char';
export * from './temperature';
export * from './reference-formulas';
