export * from './choices';
export * from './engineered';
export type { NotFound, Provenance, TimberValues } from './lookup';
export * from './lumber';
export * from './names';
export { cltPanels } from './tables';
