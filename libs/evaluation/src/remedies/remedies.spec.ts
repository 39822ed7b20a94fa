import fc from 'fast-check';
import { sample } from '../../../../test/scenarios/samples';
import { FLOOR, SAWN } from '../elements.fixture';
import { evaluate } from '../evaluate';

const GLULAM = {
  ...SAWN,
  product: 'glulam',
  species: undefined,
  grade: '24F-V4',
  size: undefined,
  width: '6-3/4 in',
  depth: '13-1/2 in',
};
const COLUMN = sample('worked-column', {
  id: 'C1',
  height: '14 ft',
  loads: { dead: '40 kip', live: '30 kip' },
  rating: '2 h',
});
const NLT = {
  ...FLOOR,
  product: 'nlt',
  species: 'SPF',
  grade: 'No.2',
  layup: undefined,
  size: '2x6',
  joint: { gap: '1/16 in' },
  sheathing: '1/2 in',
};

const tall = (constructionType) => ({
  code: 'IBC-2024',
  constructionType,
  occupancy: 'B',
  sprinklers: 'NFPA-13',
  stories: 6,
  height: '80 ft',
  storyArea: '20000 sf',
});

const resultOf = async (element, building?, units?) =>
  (await evaluate({ building, elements: [element] }, { units })).elements[0];
const remediesOf = async (...given) => (await resultOf(...given)).routes.flatMap(({ remedies }) => remedies);
const changesOf = async (...given) => (await remediesOf(...given)).map(({ change }) => change);

test('a CLT floor gets the least change of each kind', async () => {
  // WoodWorks gives 1,789 lb-ft/ft at 2 h. At 130 psf, L = sqrt(8 x 1789 / 130) = 10.49 ft; at 12 ft,
  // w = 8 x 1789 / 144 = 99.4 psf. E3's Fb of 1,200 psi is the least above 900 x 2340 / 1789 = 1,177.
  expect(await changesOf(FLOOR)).toEqual([
    { layup: '7 x 1-3/8 in' },
    { grade: 'E3' },
    { protection: '1 x 5/8 in Type X' },
    { spans: ['10 ft 5 in'] },
    { loads: { dead: '50 psf', live: '49 psf' } },
  ]);
});

test('in SI, spans and loads are given in SI', async () => {
  // 10.49 ft is 3.198 m, and 49.4 psf is 2.365 kPa.
  expect(await changesOf(FLOOR, undefined, 'si')).toEqual(
    expect.arrayContaining([{ spans: ['3.19 m'] }, { loads: { dead: '50 psf', live: '2.35 kPa' } }]),
  );
});

test("WoodWorks' 8x12 beam needs two layers of Type X for 2 h, and one more where it has one", async () => {
  const change = { protection: '2 x 5/8 in Type X' };
  expect(await changesOf(SAWN)).toContainEqual(change);
  expect(await remediesOf({ ...SAWN, protection: '5/8 in Type X' })).toContainEqual({
    message: expect.stringContaining('1 more layer'),
    change,
  });
});

test('a passing element has no remedies', async () => {
  expect(await changesOf({ ...SAWN, rating: '1 h' })).toEqual([]);
});

test('past 2 h, only protection helps', async () => {
  const beam = { ...GLULAM, width: '12-1/4 in', depth: '30 in', rating: '3 h' };
  expect(await changesOf(beam)).toEqual([{ protection: '2 x 5/8 in Type X' }]);
});

test('at 3 h, a thicker panel comes with the boards that the rating needs', async () => {
  // Two layers leave 100 min, and a_eff of 3.1 in: three plies keep 1 in, five carry 1,789 lb-ft/ft at least.
  const floor = { ...FLOOR, layup: '3 x 1-3/8 in', spans: ['10 ft'], rating: '3 h' };
  expect(await changesOf(floor)).toContainEqual({ protection: '2 x 5/8 in Type X', layup: '5 x 1-3/8 in' });
});

test('in Type IV-A every remedy brings the 120 min of protection that a column needs', async () => {
  const changes = await changesOf({ ...COLUMN, loads: { dead: '120 kip', live: '70 kip' } }, tall('IV-A'));
  expect(changes.length).toBeGreaterThan(0);
  for (const { protection } of changes) expect(protection).toMatch(/^[34] x/);
});

test('a larger size is also of heavy timber size', async () => {
  // IBC Table 2304.11: a glulam column under a floor is at least 6-3/4 by 8-1/4 in.
  const post = {
    ...COLUMN,
    width: '5-1/8 in',
    depth: '6 in',
    height: '8 ft',
    protection: '2 x 5/8 in Type X',
  };
  const light = { ...post, loads: { dead: '8 kip', live: '4 kip' } };
  const sizes = (await changesOf(light, tall('IV-C'))).filter(({ width }) => width);
  expect(sizes).toEqual([{ width: '6-3/4 in', depth: '9 in' }]);
});

test('a member wider than any standard one is deepened', async () => {
  const column = { ...COLUMN, width: '16 in', depth: '15 in', loads: { dead: '200 kip', live: '100 kip' } };
  expect(await changesOf(column)).toContainEqual({ width: '16 in', depth: expect.any(String) });
});

test('an open joint is closed', async () => {
  const floor = { ...FLOOR, rating: '1 h', topping: 'none', joint: { type: 'spline', gap: '1/4 in' } };
  expect(await changesOf(floor)).toEqual([{ joint: { type: 'spline', gap: '1/8 in', sealed: true } }]);
});

test('a remedy says when the element would still fail at normal temperature', async () => {
  const [remedy] = (await remediesOf({ ...SAWN, spans: ['20 ft'] })).filter(
    ({ change }) => change.protection,
  );
  expect(remedy.message).toMatch(/still fails at normal temperature/);
});

test('every remedy, written into the file, passes its route and worsens no finding', async () => {
  const { width, depth, product, ...unsized } = GLULAM;
  const elements = fc.constantFrom(
    SAWN,
    { ...SAWN, size: undefined, width: '7-1/2 in', depth: '11-1/2 in', grade: 'DF-L #2', species: undefined },
    GLULAM,
    { ...unsized, size: 'GL 8-3/4x15', spans: ['20 ft', '12 ft'], bracing: undefined },
    { ...GLULAM, width: '215 mm', depth: '380 mm', seat: { length: '6 in', sealed: true } },
    { ...FLOOR, protection: ['1/2 in Type X'], spans: '19 ft' },
    FLOOR,
    COLUMN,
    NLT,
  );
  const settings = [
    fc.constantFrom('1 h', '90 min', '2 h', '3 h'),
    fc.constantFrom(undefined, tall('IV-A'), tall('IV-C'), { ...tall('III-A'), code: 'IBC-2021' }),
    fc.constantFrom('us', 'si'),
  ];
  let applied = 0;
  const holds = async (given, rating, building, units) => {
    const element = { ...given, rating };
    const before = await resultOf(element, building, units);
    const failed = (result) =>
      result.findings.filter(({ status }) => status === 'not-satisfied').map(({ id }) => id);
    for (const { id, remedies } of before.routes)
      for (const { change } of remedies) {
        const after = await resultOf({ ...element, ...change }, building);
        expect(after.routes.find((route) => route.id === id).status).toMatch(/^(satisfied|needs-approval)$/);
        expect(failed(before)).toEqual(expect.arrayContaining(failed(after)));
        applied++;
      }
  };
  await fc.assert(fc.asyncProperty(elements, ...settings, holds), { seed: 3, numRuns: 120 });
  expect(applied).toBeGreaterThan(120);
});
