export * from './dimensions';
export * from './files';
export * from './protection';
export * from './methods';
export * from './ibc';
export * from './design-values';
export * from './sections';
export * from './prescriptive';
