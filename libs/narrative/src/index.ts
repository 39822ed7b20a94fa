export * from './options';
export { writeNarrative } from './write';
export { type Evaluate, evaluateForNarrative } from './working';
