import { explained, figure, HALF_LAP, type Publication, THREE_SIDES } from './example';

async function sawnBeam() {
  const beam = {
    kind: 'beam',
    product: 'sawn',
    species: 'Douglas Fir-Larch',
    grade: 'No.2',
    size: '8x12',
    spans: '15 ft',
    bracing: 'continuous',
    exposed: THREE_SIDES,
    loads: { dead: '150 plf', live: '250 plf' },
  };
  const nds = (await explained({ ...beam, rating: '1 h' })).route('nds');
  const covered = (await explained({ ...beam, rating: '2 h', protection: '2 x 5/8 in Type X' })).route('nds');
  const { demand, ratio, normalRatio } = nds.check('bending');
  return [
    figure('Moment, lb-ft', 11250, demand),
    figure('Normal ratio, 817 / 875 psi', 0.934, normalRatio),
    figure('Residual width, in', 3.9, nds.section?.residualWidth.value, 0.005),
    figure('Residual depth, in', 9.7, nds.section?.residualDepth.value, 0.005),
    figure('Ratio at 1 h, 2,206 / 2,494 psi', 0.885, ratio),
    figure('Timber time for 2 h under two 5/8 in layers, min', 40, covered.timberMinutes, 0),
  ];
}

const PANEL = {
  kind: 'floor',
  product: 'clt',
  grade: 'V1',
  layup: '5 x 1-3/8 in',
  joint: HALF_LAP,
  topping: 'none',
} as const;
const FLOOR = { ...PANEL, spans: '12 ft', loads: { dead: '50 psf', live: '80 psf' } };

async function cltFloor() {
  const at = async (rating: string) => (await explained({ ...FLOOR, rating })).route('nds');
  const [one, two] = [await at('1 h'), await at('2 h')];
  return [
    figure('Normal moment capacity, lb-ft/ft', 4800, one.check('bending').normalCapacity),
    figure('Normal shear capacity, lb/ft', 3300, one.check('shear').normalCapacity),
    figure('Moment capacity at 1 h, lb-ft/ft', 5957, one.check('bending').capacity),
    figure('Shear capacity at 1 h, lb/ft', 5445, one.check('shear').capacity),
    figure('Moment capacity at 2 h, lb-ft/ft', 1789, two.check('bending').capacity),
  ];
}

async function reducedLoadTest() {
  const made = { manufacturer: 'Example Mill', protection: 'none', rating: '2 h' };
  const test = {
    ...PANEL,
    ...made,
    id: 'T',
    standard: 'ASTM E119',
    loading: { spans: '12 ft', total: '130 psf' },
  };
  const route = (await explained({ ...FLOOR, ...made, testsReviewed: 'T' }, [test])).route('test:T');
  return [
    figure('Moment carried, lb-ft/ft', 2340, route.check('bending').capacity),
    figure('Shear carried, lb/ft', 780, route.check('shear').capacity),
  ];
}

/** Fb CF S of a foot of Spruce-Pine-Fir No.2 laminations, in lb-ft/ft. */
const UNBURNT = {
  '2x4': (875 * 1.5 * 3.5 ** 2) / 6,
  '2x6': (875 * 1.3 * 5.5 ** 2) / 6,
  '2x8': (875 * 1.2 * 7.25 ** 2) / 6,
};

const nltShares = (id: string, rows: [keyof typeof UNBURNT, string, number][]) => () =>
  Promise.all(
    rows.map(async ([size, rating, published]) => {
      const { route } = await explained({
        ...FLOOR,
        product: 'nlt',
        species: 'SPF',
        grade: 'No.2',
        layup: undefined,
        size,
        joint: { type: 'butt', gap: '1/16 in' },
        sheathing: '1/2 in',
        rating,
      });
      const share = (100 * route(id).check('bending').capacity) / UNBURNT[size];
      return figure(`${size} at ${rating}, % of unburnt`, published, share, published === 100 ? 9 : 1);
    }),
  );

export const woodWorks: Publication = {
  title: 'WoodWorks, _Fire Design of Mass Timber Structural Members_',
  notes: `The shape of the char at abutting edges was fitted to these percentages, so that agreement is no independent check.
    The paper prints 100% for the 2x8 at 1 h, where the fitted shape gives more. The 12 ft test is the paper's illustration, not a real report.`,
  examples: [
    { title: '8x12 sawn beam', figures: sawnBeam },
    { title: 'Five-ply V1 floor', figures: cltFloor },
    { title: 'Test at 12 ft and 130 psf', figures: reducedLoadTest },
    {
      title: 'NLT as decking',
      figures: nltShares('nlt-decking', [
        ['2x4', '1 h', 13],
        ['2x6', '1 h', 25],
        ['2x8', '1 h', 32],
        ['2x8', '2 h', 0],
      ]),
    },
    {
      title: 'NLT with abutting edges',
      figures: nltShares('nlt-abutting-edges', [
        ['2x4', '1 h', 24],
        ['2x6', '1 h', 73],
        ['2x8', '1 h', 100],
        ['2x8', '2 h', 28],
      ]),
    },
  ],
};
