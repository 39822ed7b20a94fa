export { judgeBuilding } from './building';
export { type Code, codeOf, memory, shareAnswers } from './code';
export { finding, worstOf } from './findings';
export type { Doubt } from './load-path';
export { listProvisions } from './provisions';
export { type Demands, heavyTimberSize, requireOf } from './require';
export { compareTypes } from './types';
