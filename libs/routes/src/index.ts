export * from './dispatch';
export { doubtsOf } from './doubts';
export { type Face, facesOf } from './faces';
export { referenceMethods } from './references';
export * from './route';
export { CALCULATED_ROUTES, GAUGES, type RouteName, ROUTES } from './table';
export { LONGEST_TIMBER_MINUTES, strengthChecks } from './calculation';
export { bendsOverSupport } from './calculation/spanning';
