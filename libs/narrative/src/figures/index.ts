// Pure functions with no Node imports: the web app shows these same figures.
export { drawBuilding } from './building';
export { type CapacityMarks, drawCapacity } from './capacity';
export { drawSection } from './section';
export type { Drawing } from './sheet';
