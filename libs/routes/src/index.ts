export * from './dispatch';
export { referenceMethods } from './references';
export * from './route';
export { CALCULATED_ROUTES, GAUGES, type RouteName, ROUTES } from './table';
export { strengthChecks } from './calculation';
