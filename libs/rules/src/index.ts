export { listRules, type RuleSummary } from './load';
export type { Facts, FactValue } from './rule-file';
export * from './stage';
