export * from './errors';
export { BACKUP_LIMIT } from './exchange/backup';
export { EXPORT_TYPES, exportAssemblies, type ExportType } from './exchange/export';
export { importAssemblies } from './exchange/import';
export * from './phrases';
export { plyCountOf, thicknessOf } from './record';
export {
  ASSEMBLY_SORTS,
  type AssemblyFilter,
  assemblyFilterSchema,
  type AssemblySort,
  PAGE_SIZE,
  type SearchRequest,
} from './search/request';
// The shapes themselves are for the API, which imports them by path.
export type * from './shape';
export { bestStandard, readStandards } from './standards';
export { standingOf } from './standing';
export { openStore, type StoreSettings } from './store/open';
export type { AssemblyStore } from './store/store';
export * from './test-index';
export * from './item-phrases';
