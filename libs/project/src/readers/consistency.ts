import { isRecord, LIMITS, type Path, type Problem, unlessMisspelt, valueAt } from '@charline/input';
import { isPanel } from '../schema/kinds';
import { readQuantity } from '../quantities/quantity';
import { KIND_ALIASES, PRODUCT_ALIASES } from '../schema/construction';
import { choiceReader, type Kind, KINDS, PRODUCTS } from '../schema/fields';
import { type Dimension, DIMENSIONS } from '../quantities/units';

// These read the input as typed, so that they are reported together with whatever else is wrong in it.

const readKind = choiceReader(KINDS, KIND_ALIASES);
const readProduct = choiceReader(PRODUCTS, PRODUCT_ALIASES);
const ANY_DIMENSION = Object.keys(DIMENSIONS) as Dimension[];

/** What `read` makes of a value; one that it cannot read is the schema's to report. */
const readable = <T>(read: (typed: string) => T, value: unknown): T | undefined =>
  typeof value === 'string' ? unlessMisspelt(() => read(value)) : undefined;

const measured = (value: unknown) => readable((typed) => readQuantity(typed, ANY_DIMENSION), value);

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

/** The entries of a list with their paths. A single entry may stand without brackets. */
function entriesOf(input: unknown, name: string): [Path, unknown][] {
  const value = valueAt(input, [name]);
  if (!Array.isArray(value)) return value === undefined ? [] : [[[name], value]];
  return value.slice(0, LIMITS.pointLoads).map((entry: unknown, index) => [[name, index], entry]);
}

function dimensionProblems(input: Record<string, unknown>, kind: Kind): Problem[] {
  const problems: Problem[] = [];
  const expect = (value: unknown, expected: Dimension, ...path: Path) => {
    const found = measured(value)?.dimension;
    if (found === undefined || found === expected) return;
    const { noun, example } = DIMENSIONS[expected];
    problems.push({
      path,
      message: `This is ${DIMENSIONS[found].noun}, but a ${kind} takes ${noun} such as ${example}.`,
    });
  };
  const expectLoads = (loads: unknown, expected: Dimension, path: Path) => {
    if (!isRecord(loads)) return;
    for (const name of LOAD_CASES)
      if (loads[name] !== undefined) expect(loads[name], expected, ...path, name);
  };
  const { loads, loading, forces, lateralLoad } = input;
  const panel = isPanel({ kind });
  const force = panel ? 'lineLoad' : 'force';
  expectLoads(loads, LOAD_DIMENSION[kind], ['loads']);
  if (isRecord(loading)) expect(loading.total, LOAD_DIMENSION[kind], 'loading', 'total');
  if (isRecord(forces)) {
    for (const name of ['moment', 'negativeMoment'])
      expect(forces[name], panel ? 'momentPerWidth' : 'moment', 'forces', name);
    expect(forces.shear, force, 'forces', 'shear');
    expect(forces.axial, force, 'forces', 'axial');
  }
  expect(lateralLoad, panel ? 'areaLoad' : 'lineLoad', 'lateralLoad');
  for (const [path, point] of entriesOf(input, 'pointLoads')) expectLoads(point, force, path);
  return problems;
}

/** Loads that only some kinds can take. On another they are refused, as they would go unchecked. */
const CARRIED_BY: readonly [Path, readonly Kind[]][] = [
  [['pointLoads'], ['floor', 'roof', 'beam', 'tie']],
  [['cantilevers'], ['floor', 'roof', 'beam', 'tie']],
  [['lateralLoad'], ['wall', 'column', 'tie']],
  [
    ['forces', 'weakMoment'],
    ['beam', 'column', 'tie', 'connection'],
  ],
  [
    ['forces', 'weakShear'],
    ['beam', 'column', 'tie'],
  ],
  [['forces', 'interiorReaction'], ['beam']],
];

const uncarriedLoads = (input: unknown, kind: Kind): Problem[] =>
  CARRIED_BY.filter(([path, kinds]) => valueAt(input, path) !== undefined && !kinds.includes(kind)).map(
    ([path, kinds]) => ({
      path,
      message: `This cannot be checked on a ${kind}, only on: ${kinds.join(', ')}.`,
    }),
  );

/** Rounding in a conversion must not carry a load at the very end past it. */
const END_TOLERANCE_INCHES = 0.05;

function strayPointLoads(input: unknown): Problem[] {
  const points = entriesOf(input, 'pointLoads');
  const spans = entriesOf(input, 'spans').map(([, span]) => span);
  const overhangs = ['left', 'right'].map((end) => valueAt(input, ['cantilevers', end]) ?? '0 in');
  const length = [...spans, ...overhangs].reduce<number>(
    (sum, part) => sum + (measured(part)?.value ?? NaN),
    0,
  );
  return points
    .filter(
      ([, point]) =>
        spans.length > 0 && (measured(valueAt(point, ['at']))?.value ?? 0) > length + END_TOLERANCE_INCHES,
    )
    .map(([path]) => ({
      path: [...path, 'at'],
      message: 'This is past the end of the spans and cantilevers. Measure from the left end.',
    }));
}

/** Pairs of fields that say the same thing two ways. */
const ALTERNATIVES: readonly [Path, Path][] = [
  [['size'], ['width']],
  [['size'], ['depth']],
  [['forces'], ['loads']],
  [['forces'], ['pointLoads']],
  [['forces'], ['lateralLoad']],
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
  const problems = kind
    ? [...dimensionProblems(input, kind), ...uncarriedLoads(input, kind), ...strayPointLoads(input)]
    : [];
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
