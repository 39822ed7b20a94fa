export * from './dispatch';
export { referenceMethods } from './references';
export * from './route';
