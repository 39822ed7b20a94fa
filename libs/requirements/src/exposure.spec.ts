import { fieldsOf, figureOf, neverFired, verdicts } from './requirements.fixture';

// Expected values: Equation 6-1 by hand, with 20% (2021) or 100% (2024) for ceilings and 40% for walls.

const space = (ceiling, wall, more = {}) => ({
  id: 'A',
  floorArea: '1000 sf',
  exposedCeiling: ceiling === null ? null : `${ceiling} sf`,
  exposedWall: wall === null ? null : `${wall} sf`,
  wallToWall: '20 ft',
  wallToCeiling: '20 ft',
  ...more,
});

const judged = async (year, ...spaces) =>
  (await verdicts({ constructionType: 'IV-B', code: `IBC-${year}` }, { spaces })).findings;

it.each([
  [2021, 100, 200, 1, 'satisfied'],
  [2024, 100, 200, 0.6, 'satisfied'],
  [2021, 200, 0, 1, 'satisfied'],
  [2021, 201, 0, 1.005, 'not-satisfied'],
  [2024, 1000, 0, 1, 'satisfied'],
  [2024, 1000, 4, 1.01, 'not-satisfied'],
  [2024, 0, 400, 1, 'satisfied'],
  [2024, 0, 401, 1.0025, 'not-satisfied'],
])(
  'in %i, %i sf of ceiling and %i sf of wall use %d of the allowance',
  async (year, ceiling, wall, ratio, status) =>
    expect((await judged(year, space(ceiling, wall)))['exposure:A']).toMatchObject({
      status,
      ratio: expect.closeTo(ratio, 9),
    }),
);

it('says how much more may be exposed', async () => {
  const exposure = (await judged(2024, space(100, 200)))['exposure:A'];
  expect(figureOf(exposure, 'moreCeiling')).toBeCloseTo(400);
  expect(figureOf(exposure, 'moreWall')).toBeCloseTo(160);
  expect(exposure.unconfirmed).toBeUndefined();
});

it('says where a design that fails in 2021 passes in 2024, and only there', async () => {
  const findings = await judged(2021, space(500, 100, { wallToCeiling: '0 ft' }), space(0, 500, { id: 'B' }));
  expect(findings['exposure:A'].message).toContain('It would pass under IBC 2024.');
  expect(findings['separation:A'].message).toContain('It would pass under IBC 2024 (unconfirmed).');
  expect(findings['exposure:B'].message).not.toContain('2024');
});

it.each([
  [2021, space(50, 50, { wallToWall: '15 ft', wallToCeiling: '15 ft' }), 'satisfied'],
  [2021, space(50, 50, { wallToWall: `14'-11"` }), 'not-satisfied'],
  [2021, space(50, 50, { wallToCeiling: `14'-11"` }), 'not-satisfied'],
  [2021, space(50, 0, { ceilingToCeiling: `14'-11"` }), 'not-satisfied'],
  [2021, space(50, 0, { wallToWall: null, wallToCeiling: null }), 'satisfied'],
  [2021, space(0, 50, { wallToCeiling: null }), 'satisfied'],
  [2021, space(50, 50, { wallToCeiling: null }), 'undetermined'],
  [2024, space(50, 50, { wallToCeiling: null, ceilingToCeiling: '0 ft' }), 'satisfied'],
  [2024, space(50, 50, { wallToWall: `14'-11"` }), 'not-satisfied'],
  [2024, space(50, 50, { wallToWall: null }), 'undetermined'],
  [2024, space(50, 50, { wallToWall: null, singleWall: true }), 'satisfied'],
  [2024, space(50, 50, { wallToWall: '5 ft', singleWall: true }), 'not-satisfied'],
])('judges separation in %i (%#)', async (year, given, status) =>
  expect((await judged(year, given))['separation:A'].status).toBe(status),
);

it('pools the stories of one unit in 2021, and judges each alone in 2024', async () => {
  const stories = [space(0, 600, { partOf: 'Unit 1' }), space(0, 0, { id: 'B', partOf: 'Unit 1' })];
  expect((await judged(2021, ...stories))['exposure:A'].ratio).toBeCloseTo(0.75);
  expect((await judged(2024, ...stories))['exposure:A'].ratio).toBeCloseTo(1.5);
});

it('asks for a missing area, unless the space fails without it', async () => {
  const of = async (given) => (await judged(2021, given))['exposure:A'];
  expect(fieldsOf(await of(space(100, null)))).toEqual(['exposedWall']);
  expect(fieldsOf(await of(space(100, 0, { floorArea: null })))).toEqual(['floorArea']);
  expect((await of(space(300, null))).status).toBe('not-satisfied');
});

it.each([
  ['IV-A', 1, 'not-satisfied'],
  ['IV-A', 0, 'satisfied'],
  ['IV-C', 1000, 'not-applicable'],
  [null, 100, 'undetermined'],
])('in Type %s, judges %i sf of ceiling %s', async (constructionType, ceiling, status) => {
  const { findings } = await verdicts({ constructionType }, { spaces: [space(ceiling, 0)] });
  expect(findings['exposure:A'].status).toBe(status);
});

// The office has two stories of 8,000 sf.
it.each([
  [2024, 8000, 'satisfied'],
  [2024, 8001, 'undetermined'],
  [2021, 16000, 'satisfied'],
  [2021, 16001, 'undetermined'],
])('in %i, judges a space of %i sf %s', async (year, area, status) =>
  expect((await judged(year, space(100, 0, { floorArea: `${area} sf` })))['exposure:A'].status).toBe(status),
);

it('has fired every rule', () => expect(neverFired('exposure')).toEqual([]));
