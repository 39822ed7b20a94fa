export { checkModelSize, MODEL_LIMITS } from './limits';
export type { ModelOptions } from './read-model';
export type { ModelImport } from './shape';
export { importModel, type ImportOptions } from './to-elements';
export { type ModelSchedule, modelSchedule, type ModelScheduleOptions } from './to-schedule';
