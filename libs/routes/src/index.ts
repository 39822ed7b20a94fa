export * from './dispatch';
export { doubtsOf } from './doubts';
export { type Face, facesOf } from './faces';
export * from './route';
export { CALCULATED_ROUTES, GAUGES, type RouteName, ROUTES } from './table';
export {
  bendsOverSupport,
  isMassPlywood,
  LONGEST_TIMBER_MINUTES,
  runsOneWay,
  strengthChecks,
} from '@charline/calculation';
export { requireWithFirestops } from './fire-test/firestop';
export { ITEM_TITLES } from './fire-test/checklist';
export { lackingFacts } from './fire-test/verdict';
