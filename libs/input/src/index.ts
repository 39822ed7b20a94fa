export * from './decode';
export * from './document';
export * from './limits';
export * from './problems';
export * from './spelling';
