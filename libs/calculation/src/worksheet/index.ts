export * from './checks';
export * from './clauses';
export * from './remarks';
export * from './steps';
export * from './terms';
