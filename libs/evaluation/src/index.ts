export { InputError, type Problem } from '@charline/input';
export {
  type CharStudyInput,
  describeProject,
  type ElementInput,
  parseProject,
  type Project,
  type ProjectInput,
  projectJsonSchema,
} from '@charline/project';
export type * from '@charline/result';
export { listRules, type RuleSummary } from '@charline/rules';
export {
  evaluate,
  evaluateDocument,
  type EvaluateOptions,
  evaluateProject,
  readProjectFile as readProject,
  verifyProject,
} from './evaluate';
export { studyChar } from '@charline/research';
export { compareTypes, listProvisions } from '@charline/requirements';
export {
  type Assembly,
  type AssemblyPage,
  type AssemblyStore,
  ConflictError,
  exportAssemblies,
  importAssemblies,
  NotFoundError,
  openStore,
  type SearchRequest,
  StoreUnavailableError,
} from '@charline/assemblies';
export { sizeElements, type SizeOptions } from './sizing';
export { compareTests, type CompareTestsOptions } from './compare-tests';
