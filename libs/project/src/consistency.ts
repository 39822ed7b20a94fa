import { isRecord, type Path, type Problem, valueAt } from './problems';
import { readQuantity } from './quantity';
import { KIND_ALIASES, PRODUCT_ALIASES } from './schema/construction';
import { choiceReader, type Kind, KINDS, PRODUCTS } from './schema/fields';
import { SpellingError } from './spelling';
import { type Dimension, DIMENSIONS } from './units';

// These read the input as typed, so that they are reported together with whatever else is wrong in it.

const readKind = choiceReader(KINDS, KIND_ALIASES);
const readProduct = choiceReader(PRODUCTS, PRODUCT_ALIASES);
const ANY_DIMENSION = Object.keys(DIMENSIONS) as Dimension[];

/** What `read` makes of a value; one that it cannot read is the schema's to report. */
function readable<T>(read: (typed: string) => T, value: unknown): T | undefined {
  if (typeof value !== 'string') return undefined;
  try {
    return read(value);
  } catch (error) {
    if (error instanceof SpellingError) return undefined;
    throw error;
  }
}

const LOAD_DIMENSION: Record<Kind, Dimension> = {
  floor: 'areaLoad',
  roof: 'areaLoad',
  wall: 'lineLoad',
  beam: 'lineLoad',
  column: 'force',
  tie: 'force',
  connection: 'force',
};

const LOAD_CASES = ['dead', 'superimposedDead', 'live', 'roofLive', 'snow', 'rain'];

function expectedDimensions(kind: Kind): [Path, Dimension][] {
  const panel = kind === 'floor' || kind === 'roof' || kind === 'wall';
  return [
    ...LOAD_CASES.map((name): [Path, Dimension] => [['loads', name], LOAD_DIMENSION[kind]]),
    [['loading', 'total'], LOAD_DIMENSION[kind]],
    [['forces', 'moment'], panel ? 'momentPerWidth' : 'moment'],
    [['forces', 'shear'], panel ? 'lineLoad' : 'force'],
    [['forces', 'axial'], panel ? 'lineLoad' : 'force'],
  ];
}

function dimensionProblems(input: unknown, kind: Kind): Problem[] {
  return expectedDimensions(kind).flatMap(([path, expected]) => {
    const found = readable((typed) => readQuantity(typed, ANY_DIMENSION), valueAt(input, path))?.dimension;
    if (found === undefined || found === expected) return [];
    const { noun, example } = DIMENSIONS[expected];
    return [
      { path, message: `This is ${DIMENSIONS[found].noun}, but a ${kind} takes ${noun} such as ${example}.` },
    ];
  });
}

/** Pairs of fields that say the same thing two ways. */
const ALTERNATIVES: readonly [Path, Path][] = [
  [['size'], ['width']],
  [['size'], ['depth']],
  [['forces'], ['loads']],
  [
    ['loads', 'superimposedDead'],
    ['loads', 'dead'],
  ],
  [['testedProtection'], ['protection']],
];

/** What is wrong between the fields of one element or test, as typed. */
export function consistencyProblems(input: unknown): Problem[] {
  if (!isRecord(input)) return [];
  const kind = readable(readKind, input.kind);
  const product = readable(readProduct, input.product);
  const problems = kind ? dimensionProblems(input, kind) : [];
  for (const [path, other] of ALTERNATIVES)
    if (valueAt(input, path) !== undefined && valueAt(input, other) !== undefined)
      problems.push({ path, message: `Give either ${path.join('.')} or ${other.join('.')}, not both.` });
  if (input.size !== undefined && product && ['glulam', 'glt', 'scl', 'clt'].includes(product))
    problems.push({
      path: ['size'],
      message: `A nominal size is for sawn lumber. Give ${product === 'clt' ? 'the layup' : 'the actual width and depth'}.`,
    });
  return problems;
}
