export * from './options';
export { writeNarrative } from './write';
