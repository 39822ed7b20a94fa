export * from '@charline/evaluation';
export {
  evaluateForNarrative,
  type Narrative,
  type NarrativeOptions,
  type SentFile,
  writeNarrative,
} from '@charline/narrative';
export {
  importModel,
  type ImportOptions,
  type ModelImport,
  type ModelOptions,
  type ModelSchedule,
  modelSchedule,
  type ModelScheduleOptions,
} from '@charline/model';
export { decisiveBasis, projectBasis } from '@charline/result';
export { readSchedule, type Schedule, type ScheduleOptions } from '@charline/schedule';
export {
  compareRevisions,
  readWorksheet,
  recordVerifications,
  type Revision,
  withVerifications,
  writeWorksheet,
} from '@charline/submittal';
