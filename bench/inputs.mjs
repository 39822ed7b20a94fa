// Seeded inputs for the benchmarks: no two elements alike, and about half of them failing.

function generator(seed) {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return {
    pick: (...choices) => choices[Math.floor(next() * choices.length)],
    between: (low, high, unit) => `${(low + next() * (high - low)).toFixed(2)} ${unit}`,
  };
}

const BEAM = { kind: 'beam', exposed: ['bottom', 'left', 'right'] };
const JOINT = { type: 'spline', gap: '1/16 in', sealed: true };
const TOPPING = { material: 'concrete', thickness: '2 in' };

const KINDS = [
  ({ pick, between }) => ({
    ...BEAM,
    product: 'glulam',
    grade: pick('24F-V4', '24F-V8'),
    width: pick('8-3/4 in', '10-3/4 in', '12-1/4 in'),
    depth: pick('18 in', '21 in', '24 in', '27 in', '30 in'),
    spans: pick([between(18, 36, 'ft')], [between(18, 32, 'ft')], [between(20, 30, 'ft'), '20 ft']),
    bracing: pick('continuous', 'continuous', '8 ft'),
    loads: { dead: between(400, 1000, 'plf'), live: between(400, 1200, 'plf') },
  }),
  ({ pick, between }) => ({
    ...BEAM,
    product: 'sawn',
    species: 'Douglas Fir-Larch',
    grade: pick('No.1', 'No.2'),
    size: pick('10x14', '10x16', '12x16', '12x18'),
    spans: [between(12, 23, 'ft')],
    bracing: 'continuous',
    loads: { dead: between(150, 400, 'plf'), live: between(200, 500, 'plf') },
  }),
  ({ pick, between }) => ({
    kind: 'column',
    product: 'glulam',
    grade: 'Combination 2',
    width: pick('12-1/4 in', '14-1/4 in'),
    depth: pick('13-1/2 in', '15 in', '18 in'),
    height: between(10, 16, 'ft'),
    loads: { dead: between(40, 150, 'kip'), live: between(20, 90, 'kip') },
  }),
  ({ pick, between }) => ({
    kind: 'floor',
    product: 'clt',
    grade: pick('V1', 'V2', 'E1'),
    layup: pick('5 x 1-3/8 in', '5 x 1-3/8 in', '7 x 1-3/8 in'),
    spans: [between(13, 24, 'ft')],
    loads: { dead: between(40, 70, 'psf'), live: between(40, 100, 'psf') },
    joint: JOINT,
    topping: TOPPING,
  }),
  ({ pick, between }) => ({
    kind: 'wall',
    product: 'clt',
    grade: pick('V2', 'E1'),
    layup: pick('5 x 1-3/8 in', '7 x 1-3/8 in'),
    height: between(9, 14, 'ft'),
    loads: { dead: between(3000, 14000, 'plf'), live: between(2000, 9000, 'plf') },
    joint: JOINT,
  }),
  ({ pick, between }) => ({
    kind: 'floor',
    product: 'nlt',
    species: 'Spruce-Pine-Fir',
    grade: 'No.2',
    size: pick('2x6', '2x8', '2x10'),
    spans: [between(13, 24, 'ft')],
    loads: { dead: between(40, 70, 'psf'), live: between(40, 100, 'psf') },
    joint: { gap: '1/16 in' },
    sheathing: '1/2 in',
    topping: TOPPING,
    keptDry: true,
  }),
];

/** Differences of build, and not only of span and load, which leave a narrative little to group. */
const details = ({ pick, between }, { kind, topping }) => ({
  manufacturer: `Example Mill ${pick(...'ABCDEF')}`,
  rating: pick('2 h', '2 h', '2 h', '3 h'),
  protection: pick('none', 'none', 'none', '1 x 1/2 in Type X', '1 x 5/8 in Type X', '2 x 5/8 in Type X'),
  ...(topping && { topping: { ...topping, thickness: between(1.5, 3, 'in') } }),
  ...(kind === 'beam' && { exposed: pick(BEAM.exposed, ['bottom', 'left'], ['top', ...BEAM.exposed]) }),
});

export function project(count, { unlike = false } = {}) {
  const random = generator(1);
  return {
    charline: 1,
    name: 'Benchmark',
    building: {
      code: 'IBC-2024',
      constructionType: 'IV-C',
      occupancy: 'B',
      sprinklers: 'NFPA-13',
      stories: 6,
      height: '80 ft',
      storyArea: '22000 sf',
    },
    elements: Array.from({ length: count }, (_, at) => {
      const element = { id: `E${at}`, ...KINDS[at % KINDS.length](random) };
      return unlike ? { ...element, ...details(random, element) } : element;
    }),
  };
}

/** Made-up test records. */
export function records(count) {
  const { pick, between } = generator(2);
  return Array.from({ length: count }, (_, at) => ({
    id: `BENCH-${at}`,
    kind: pick('floor', 'floor', 'roof', 'wall'),
    product: 'clt',
    manufacturer: `Example Mill ${pick(...'ABCDEFGH')}`,
    grade: pick('V1', 'V2', 'E1'),
    layup: `${pick(3, 5, 7)} x 1-3/8 in`,
    protection: pick('none', 'none', '1 x 5/8 in Type X'),
    standard: 'ASTM E119',
    rating: pick('1 h', '90 min', '2 h', '3 h'),
    loading: { percentOfAsd: Number.parseInt(between(30, 100, '%')) },
    laboratory: 'Example Laboratory',
    report: `R-${at}`,
  }));
}
