export { judgeBuilding } from './building/judge';
export { storiesBeyond } from './building/placement';
export { type Code, codeOf } from './code/code';
export { finding, worstOf } from './code/findings';
export { carriedElements, shieldOf } from './code/links';
export type { Doubt } from './element/load-path';
export { listProvisions } from './code/provisions';
export { type Demands, heavyTimberSize, requireOf } from './element/require';
export { compareTypes } from './building/types';
