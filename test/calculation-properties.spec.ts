import { formula } from '@charline/mechanics';
import { inUnits, statusRank } from '@charline/result';
import fc from 'fast-check';
import { BEAM, COLUMN, FLOOR, LUMBER, routeOf, TIE, WALL } from './calculation.fixture';

const whole = (min, max) => fc.integer({ min, max });
const designs = fc.record({
  form: whole(0, 14),
  width: whole(3, 14),
  depth: whole(4, 30),
  plies: fc.array(whole(5, 16), { minLength: 7, maxLength: 7 }),
  count: fc.constantFrom(3, 5, 7),
  exposed: fc.subarray(['top', 'bottom', 'left', 'right'], { minLength: 1 }),
  feet: whole(4, 30),
  load: whole(1, 200),
  minutes: whole(1, 170),
  layers: whole(0, 2),
  varied: fc.boolean(),
});

const US = { in: [1, 'in'], lb: [1, 'lb'], plf: [1, 'plf'], psf: [1, 'psf'] };
const SI = {
  in: [25.4, 'mm'],
  lb: [4.4482216152605, 'N'],
  plf: [0.014593902937206, 'kN/m'],
  psf: [0.047880258980336, 'kPa'],
};

const PLYWOOD = { Fb: '1250 psi', Fc: '1500 psi', Fs: '80 psi', E: '1400000 psi' };
const TREATED = { Fb: 0.8, Fc: 0.9, Fv: 0.9, E: 0.95 };
const BY_FACE = { left: '1/2 in Type X', bottom: '5/8 in Type X' };

/** An element of any kind, and the route that calculates it. */
function build(
  { form, width, depth, plies, count, exposed, feet, load, minutes, layers, varied },
  units = US,
) {
  const typed = (value, unit) => `${value * units[unit][0]} ${units[unit][1]}`;
  const loads = (scale, unit) => ({ dead: typed(10 * scale, unit), live: typed(load * scale, unit) });
  const length = typed(12 * feet, 'in');
  const member = { width: typed(width, 'in'), depth: typed(Math.max(depth, 6), 'in'), exposed };
  const layup = plies.slice(0, count).map((eighths) => typed(eighths / 8, 'in'));
  const spans = varied ? [length, length] : [length];
  const floor = { ...FLOOR, layup, spans, loads: loads(1, 'psf') };
  const wall = {
    ...WALL,
    layup,
    height: length,
    loads: loads(50, 'plf'),
    lateralLoad: varied ? typed(10, 'psf') : undefined,
  };
  const seat = { length: typed(8, 'in'), interiorLength: typed(14, 'in'), sealed: true };
  const beam = { ...BEAM, ...member, spans, bracing: undefined, loads: loads(5, 'plf'), seat };
  const lumber = { ...LUMBER, size: `${2 + (width % 3)}x${4 + 2 * (depth % 5)}` };
  const [element, id = 'nds'] = [
    [beam],
    [
      {
        ...COLUMN,
        ...member,
        height: length,
        loads: loads(300, 'lb'),
        eccentricity: varied ? typed(1, 'in') : undefined,
      },
    ],
    [{ ...TIE, ...member, spans, loads: loads(300, 'lb') }],
    [floor],
    [{ ...floor, spanDirection: 'minor' }],
    [wall],
    [{ ...floor, ...lumber }, 'nlt-decking'],
    [{ ...floor, ...lumber }, 'nlt-abutting-edges'],
    [{ ...wall, ...lumber }, 'nlt-decking'],
    [{ ...wall, ...lumber }, 'nlt-abutting-edges'],
    [{ ...wall, fireOnBothFaces: true, otherFace: varied ? '5/8 in Type X' : undefined }],
    [{ ...wall, ...lumber, fireOnBothFaces: true }, 'nlt-decking'],
    [
      {
        ...wall,
        layup: layup.map((ply) => `${ply} major`),
        designValues: PLYWOOD,
        treatmentFactors: TREATED,
      },
    ],
    [{ ...COLUMN, ...member, height: length, loads: loads(300, 'lb'), faceProtection: BY_FACE }],
    [{ ...beam, faceProtection: BY_FACE, wrap: { thickness: typed(1, 'in'), sealed: varied } }],
  ][form];
  return [
    { ...element, rating: `${minutes} min`, protection: layers ? `${layers} x 5/8 in Type X` : 'none' },
    id,
  ];
}

const calculated = (design, units = US, options = {}) => routeOf(...build(design, units), options);
const worst = (checks) => Math.max(...checks.map(({ ratio }) => ratio ?? Infinity));
const always = (holds) =>
  fc.assert(fc.asyncProperty(designs, holds), {
    seed: 722,
    numRuns: Number(process.env.CHARLINE_PROPERTY_RUNS ?? 40),
  });

describe('every calculation', () => {
  it.each([
    ['more fire', (design) => ({ minutes: design.minutes + 1 + (design.load % 20) })],
    ['more load', (design) => ({ load: design.load + 7 })],
    ['more span', (design) => ({ feet: design.feet + 1 })],
    ['less protection', (design) => ({ layers: Math.max(0, design.layers - 1) })],
  ])('is never improved by %s', (_name, change) =>
    always(async (design) => {
      const [before, after] = [await calculated(design), await calculated({ ...design, ...change(design) })];
      expect(worst(after.checks)).toBeGreaterThanOrEqual(worst(before.checks) * (1 - 1e-9));
      expect(statusRank(after.status)).toBeGreaterThanOrEqual(statusRank(before.status));
    }),
  );

  it('agrees between US and SI input', () =>
    always(async (design) => {
      const [us, si] = [await calculated(design), await calculated(design, SI)];
      expect(si.status).toBe(us.status);
      expect(1 / (1 + worst(si.checks))).toBeCloseTo(1 / (1 + worst(us.checks)), 7);
    }));

  it('holds only finite numbers, and passes exactly when it lasts the rating', () =>
    always(async (design) => {
      const route = await calculated(design, US, { explain: true });
      const numbers = [];
      JSON.stringify(route, (_key, value) => (typeof value === 'number' && numbers.push(value), value));
      expect(numbers.filter((value) => !Number.isFinite(value))).toEqual([]);
      expect(route.status).toMatch(
        route.enduranceMinutes >= design.minutes ? /^(satisfied|needs-approval)$/ : /^not-satisfied$/,
      );
    }));

  // In newtons, millimetres and minutes: other units than the calculation's own.
  const BASE = {
    m: 1e3,
    kN: 1e3,
    'kN-m': 1e6,
    'kN-m/m': 1e3,
    kPa: 1e-3,
    'kN/m3': 1e-6,
    'mm2/m': 1e-3,
    'mm3/m': 1e-3,
    'kN-m2/m': 1e6,
  };
  const inBase = ({ value, unit }) => value * (BASE[unit] ?? 1);

  it('prints equations that give their results in other units, each after its inputs', () =>
    always(async (design) => {
      const steps = inUnits((await calculated(design, US, { explain: true })).steps, 'si');
      const faults = steps.filter(({ equation, inputs, result }, index) => {
        if (!equation) return false;
        const plain = (text) => text.replaceAll("'", 'prime');
        const run = formula(plain(equation), ...inputs.map(({ symbol }) => plain(symbol)));
        const error = run(...inputs.map(({ quantity }) => inBase(quantity))) - inBase(result);
        const early = inputs.some(({ symbol }) => steps.findIndex((step) => step.symbol === symbol) >= index);
        return early || !(Math.abs(error) <= 1e-6 * (1 + Math.abs(inBase(result))));
      });
      expect(faults).toEqual([]);
    }));
});
