export { judgeBuilding } from './building';
export { type Code, codeOf, memory, shareAnswers } from './code';
export { heavyTimberSize } from './heavy-timber';
export { listProvisions } from './provisions';
export { type Demands, requireOf } from './require';
export { compareTypes } from './types';
