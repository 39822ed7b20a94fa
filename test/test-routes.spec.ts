import { floorElement, floorTest } from '@charline/assemblies/records.fixture';
import { evaluate } from '@charline/evaluation';

// Unless said otherwise the figures are WoodWorks': 130 psf on 12 ft gives 2,340 lb-ft/ft and 780 lb/ft.

async function judge(test, element, options) {
  const result = await evaluate({ tests: [test], elements: [element] }, options);
  const [judged] = result.elements;
  const route = (name) => judged.routes.find(({ id }) => id === `${name}:${test.id}`);
  const states = (state) =>
    route('test')
      .checklist.filter((item) => item.state === state)
      .map(({ id }) => id);
  return { result, judged, test: route('test'), analysis: route('engineering-analysis'), states };
}

const floor = (test = {}, element = {}, options = {}) =>
  judge(floorTest(test), floorElement(element), options);
const check = (route, id) => route.checks.find((one) => one.id === id);
const loads = (dead, live) => ({ dead: `${dead} psf`, live: `${live} psf` });
const joint = (changes) => ({ joint: { ...floorTest().joint, ...changes } });
const concrete = (thickness) => ({ topping: { material: 'concrete', thickness } });

describe('a floor as tested', () => {
  it('is satisfied by the test where the calculation fails', async () => {
    const { judged, test, states } = await floor();
    expect(judged).toMatchObject({ status: 'satisfied', recommended: 'test:EX-1' });
    expect(judged.routes.find(({ id }) => id === 'nds').status).toBe('not-satisfied');
    expect(check(test, 'bending').capacity).toEqual({ value: 2340, unit: 'lb-ft/ft' });
    expect(check(test, 'shear').capacity).toEqual({ value: 780, unit: 'lb/ft' });
    expect(states('met').join(' ')).toBe(
      'product rating standard grade section maker protection topping joint load reviewed',
    );
    expect(test.checklist.find(({ id }) => id === 'load')).toMatchObject({
      tested: '130 psf total, 12 ft span',
      proposed: '130 psf total, 12 ft span',
    });
  });

  it.each([
    ['metric plies', { layup: '5 x 35 mm' }, {}],
    ['names in another case', { manufacturer: 'EXAMPLE MILL, Inc.', grade: 'v1' }, {}],
    ['a narrower gap', {}, joint({ gap: '0 in' })],
    ['an edition and a second standard', { standard: 'CAN/ULC-S101-14 and ASTM E 119-16a' }, {}],
    ['UL 263', { standard: 'ANSI/UL 263' }, {}],
    ['a shorter span', {}, { spans: ['10 ft'] }],
  ])('is still satisfied with %s', async (_name, tested, proposed) => {
    expect((await floor(tested, proposed)).test.status).toBe('satisfied');
  });

  it('reads none as no limitations, and as no load', async () => {
    expect((await floor({ limitations: 'none' })).test.test.limitations).toEqual([]);
    expect((await floor({ loading: 'none' })).states('not-met')).toEqual(['load']);
  });

  it('makes each limitation a condition', async () => {
    const { test } = await floor({ limitations: ['No notches.'] });
    expect(test.conditions.map(({ message }) => message)).toContain('Test EX-1 is limited: No notches.');
  });
});

describe('a difference', () => {
  it.each([
    ['product', { kind: 'roof' }, {}],
    ['rating', { rating: '90 min' }, {}],
    ['rating', { rating: undefined, timeReached: '119 min' }, {}],
    ['rating', { timeReached: '100 min' }, {}],
    ['standard', { standard: 'ISO 834' }, {}],
    ['standard', { standard: 'ASTM E1190' }, {}],
    ['grade', {}, { grade: 'V2' }],
    ['section', { layup: '7 x 1-3/8 in' }, {}],
    ['section', {}, { layup: '5 x 1-1/2 in' }],
    ['section', {}, { layup: '5 x 1-3/8 in + 2 x 3/4 in' }],
    ['section', {}, { spanDirection: 'minor' }],
    ['maker', {}, { manufacturer: 'Other Mill' }],
    ['protection', { protection: '5/8 in Type X' }, { protection: undefined }],
    ['protection', { protection: '5/8 in Type X' }, { protection: '2 x 1/2 in Type X' }],
    ['protection', { protection: '5/8 in Type X' }, { protection: '5/8 in gypsum' }],
    ['protection', {}, { protection: '1/2 in plywood' }],
    ['topping', concrete('2 in'), {}],
    ['topping', concrete('2 in'), concrete('1-1/2 in')],
    ['topping', concrete('1 in'), { topping: { material: 'gypsum-concrete', thickness: '2 in' } }],
    ['sheathing', { sheathing: '3/4 in' }, { sheathing: '1/2 in' }],
    ['joint', {}, joint({ type: 'spline' })],
    ['joint', {}, joint({ gap: '1/8 in' })],
    ['joint', {}, joint({ sealed: false })],
    ['load', {}, { loads: loads(50, 81) }],
    ['load', {}, { loads: { superimposedDead: '50 psf', live: '80 psf' } }],
    ['load', {}, { loads: { ...loads(50, 80), snow: '40 psf' } }],
    ['load', {}, { pointLoads: [{ at: '6 ft', dead: '10 plf' }] }],
    ['load', { loadBearing: false }, {}],
    ['load', { loading: { spans: ['12 ft', '12 ft'], total: '130 psf' } }, {}],
  ])('in %s fails the test, with no engineering analysis: %j, %j', async (item, tested, proposed) => {
    const { test, analysis, states } = await floor(tested, proposed);
    expect([test.status, states('not-met'), analysis]).toEqual(['not-satisfied', [item], undefined]);
  });

  it.each([
    [{}, { protection: '1 x 5/8 in Type X' }],
    [{ protection: '1/2 in gypsum' }, { protection: '5/8 in Type X' }],
    [{}, concrete('2 in')],
    [concrete('1 in'), concrete('2 in')],
    [{}, { layup: '7 x 1-3/8 in' }],
    [joint({ sealed: false }), {}],
  ])('in a safe direction gives an engineering analysis: %j, %j', async (tested, proposed) => {
    const { test, analysis } = await floor(tested, proposed);
    expect([test.status, analysis.status]).toEqual(['not-satisfied', 'needs-approval']);
    expect(analysis.citation).toBe('IBC 703.2.2 item 4');
  });

  it('in a safe direction excuses nothing else', async () => {
    const safer = { protection: '1 x 5/8 in Type X' };
    expect((await floor({}, { ...safer, loads: loads(50, 90) })).analysis.status).toBe('not-satisfied');
    expect((await floor({}, { ...safer, testsReviewed: [] })).analysis.status).toBe('undetermined');
    expect((await floor({}, { ...safer, grade: 'V2' })).analysis).toBeUndefined();
  });
});

describe('an unknown', () => {
  const SHARED = ['product', 'grade', 'layup', 'manufacturer', 'topping', 'joint'];

  it.each([...SHARED, 'protection', 'standard', 'rating', 'loading'])(
    '%s of the test never passes',
    async (field) => {
      const { test } = await floor({ [field]: undefined });
      expect(test.status).toBe('undetermined');
      expect(test.missing[0].field).toMatch(`tests.EX-1.${field}`);
    },
  );

  it.each([...SHARED, 'spans', 'loads', 'testsReviewed'])('%s of the element never passes', async (field) => {
    const { test } = await floor({}, { [field]: undefined });
    expect(test.status).toBe('undetermined');
    expect(test.missing[0].field).toMatch(field);
  });

  it.each([
    [{ manufacturer: undefined }, { manufacturer: undefined }],
    [{ manufacturer: 'TBD' }, { manufacturer: 'TBD' }],
    [{ manufacturer: 'Example' }, {}],
    [{ rating: undefined, timeReached: '178 min' }, {}],
    [{ standard: 'ASTM E119 curve, small scale' }, {}],
    [{ evidence: 'manufacturer-claim' }, {}],
    [{ loading: { total: '130 psf' } }, {}],
    [{}, { testsReviewed: [], route: 'test:EX-1' }],
    [{}, { spans: undefined, loads: undefined, forces: { moment: '1000 lb-ft/ft' } }],
  ])('leaves the route undetermined, with a question: %j, %j', async (tested, proposed) => {
    const { test } = await floor(tested, proposed);
    expect([test.status, test.missing.length > 0]).toEqual(['undetermined', true]);
  });

  it('test id is said, with the nearest one', async () => {
    const { result, judged } = await floor({}, { testsReviewed: ['EX1'] });
    expect(result.warnings[0].message).toMatch(/F1 names the test "EX1".*Did you mean EX-1\?/);
    expect(judged.routes.find(({ id }) => id === 'test:EX1').status).toBe('undetermined');
  });
});

describe('the load', () => {
  it.each([
    // 8 x 2,340 / 14^2, and 2 x 780 / 8.
    [['14 ft'], loads(50, 45), 'needs-approval', 95.51],
    [['14 ft'], loads(50, 50), 'not-satisfied', 95.51],
    [['8 ft'], loads(50, 140), 'needs-approval', 195],
    [['8 ft'], loads(50, 160), 'not-satisfied', 195],
    // Over the middle of two spans the shear is 5 w L / 8: 780 / 7.5.
    [['12 ft', '12 ft'], loads(50, 50), 'needs-approval', 104],
    [['12 ft', '12 ft'], loads(50, 80), 'not-satisfied', 104],
    [['14 ft'], undefined, 'undetermined', 95.51],
  ])('is carried to %j under %j: %s', async (spans, given, status, allowable) => {
    const { test } = await floor({}, { spans, loads: given });
    expect(test.status).toBe(status);
    expect(test.allowableLoad).toEqual({ value: expect.closeTo(allowable, 2), unit: 'psf' });
  });

  it.each([
    [{ standard: 'ULC S101' }, {}],
    [{ restrained: true }, {}],
    [{}, { spans: ['10 ft'], cantilevers: { left: '2 ft' } }],
    [{}, { spans: undefined, loads: undefined, forces: { moment: '-2000 lb-ft/ft', shear: '700 plf' } }],
  ])('within the test may still need approval: %j, %j', async (tested, proposed) => {
    const { test } = await floor(tested, proposed);
    expect([test.status, test.approvals.length]).toEqual(['needs-approval', 1]);
  });

  // PRG 320 Table A2 gives V1 five-ply 4,800 lb-ft/ft; 130 psf on 17 ft is 4,696, and on 18 ft 5,265.
  it('of a test at 100% is the ASD capacity of the specimen, at any span', async () => {
    const full = { loading: { percentOfAsd: 100 } };
    const { test } = await floor(full, { spans: ['17 ft'] });
    expect(test.status).toBe('satisfied');
    expect(check(test, 'bending').capacity.value / 4800).toBeCloseTo(1, 2);
    expect((await floor(full, { spans: ['18 ft'] })).test.status).toBe('not-satisfied');
    expect((await floor({ loading: { percentOfAsd: 120 } }, { spans: ['18 ft'] })).test.status).toBe(
      'not-satisfied',
    );
    expect((await floor(full, { spans: ['18 ft'], layup: '7 x 1-3/8 in' })).analysis.status).toBe(
      'not-satisfied',
    );
  });

  it('of a test at 50% is half of that, with approval', async () => {
    const half = { loading: { percentOfAsd: '50%' } };
    expect((await floor(half)).test.status).toBe('needs-approval');
    expect((await floor(half, { spans: ['13 ft'] })).test.status).toBe('not-satisfied');
  });
});

describe('a wall', () => {
  const shape = { kind: 'wall', topping: undefined, height: '10 ft' };
  const wall = (tested = {}, proposed = {}) =>
    floor(
      { ...shape, hoseStream: true, loading: { total: '20000 plf' }, ...tested },
      { ...shape, spans: undefined, loads: { dead: '8000 plf', live: '12000 plf' }, ...proposed },
    );
  const full = { loading: { percentOfAsd: 100 } };

  it.each([
    [{}, {}, 'satisfied'],
    [{ height: undefined, loading: { spans: ['10 ft'], total: '20000 plf' } }, {}, 'satisfied'],
    [{}, { loads: { dead: '8001 plf', live: '12000 plf' } }, 'not-satisfied'],
    [{}, { height: '11 ft' }, 'not-satisfied'],
    [{}, { eccentricity: '1 in' }, 'not-satisfied'],
    [{}, { lateralLoad: '5 psf' }, 'not-satisfied'],
    [{}, { endConditions: 'fixed-free' }, 'not-satisfied'],
    [{ height: undefined }, {}, 'undetermined'],
    [{}, { height: undefined }, 'undetermined'],
    [{ hoseStream: false }, {}, 'not-satisfied'],
    [{ hoseStream: undefined }, {}, 'undetermined'],
    [{ hoseStream: undefined }, { rating: '45 min' }, 'satisfied'],
    [{ loadBearing: false, loading: undefined }, {}, 'not-satisfied'],
    [{ loadBearing: false, loading: undefined }, { loadBearing: false }, 'not-satisfied'],
    [{ loadBearing: false, loading: undefined }, { loadBearing: false, loads: undefined }, 'satisfied'],
    [
      { protection: '5/8 in Type X' },
      { protection: '5/8 in Type X', exterior: true, exteriorProtection: 'none' },
      'not-satisfied',
    ],
    [full, {}, 'satisfied'],
    [full, { height: '12 ft' }, 'needs-approval'],
    [full, { loads: { dead: '100000 plf', live: '0 plf' } }, 'not-satisfied'],
  ])('tested as %j and designed as %j is %s', async (tested, proposed, status) => {
    expect((await wall(tested, proposed)).test.status).toBe(status);
  });
});

describe('other elements', () => {
  const common = {
    product: 'glulam',
    grade: '24F-V4',
    manufacturer: 'Example Mill',
    width: '8-3/4 in',
    depth: '18 in',
    protection: 'none',
    rating: '2 h',
  };
  const member = async (kind, tested, proposed) =>
    (
      await judge(
        { ...common, id: 'T', kind, standard: 'UL 263', ...tested },
        { ...common, id: 'E', kind, testsReviewed: ['T'], ...proposed },
      )
    ).test;
  const beam = (tested, proposed) =>
    member(
      'beam',
      { loading: { spans: ['16 ft'], total: '1500 plf' }, ...tested },
      {
        spans: ['16 ft'],
        loads: { dead: '500 plf', live: '1000 plf' },
        exposed: ['bottom', 'left', 'right'],
        bracing: 'continuous',
        ...proposed,
      },
    );

  it.each([
    [{}, {}, 'satisfied'],
    [{}, { exposed: undefined }, 'undetermined'],
    [{ exposed: ['bottom', 'left', 'right'] }, { exposed: undefined }, 'not-satisfied'],
    [{}, { bracing: undefined }, 'undetermined'],
    [{ bracing: 'continuous' }, { bracing: undefined }, 'not-satisfied'],
    [{}, { width: '6-3/4 in', depth: '24 in' }, 'not-satisfied'],
    [{}, { builtUp: true }, 'not-satisfied'],
    [{}, { seat: { length: '4 in', sealed: false } }, 'not-satisfied'],
    [
      {},
      { seat: { length: '18 in', sealed: true }, loads: { dead: '200 plf', live: '200 plf' } },
      'satisfied',
    ],
  ])('a beam tested as %j and designed as %j is %s', async (tested, proposed, status) => {
    expect((await beam(tested, proposed)).status).toBe(status);
  });

  it('compares the force on a column, and on a connection with approval of its hardware', async () => {
    const [tested, given] = [{ loading: { total: '50 kip' } }, { loads: { dead: '20 kip', live: '20 kip' } }];
    const column = await member('column', { ...tested, height: '10 ft' }, { ...given, height: '9 ft' });
    expect([column.status, check(column, 'compression').ratio]).toEqual(['satisfied', 0.8]);
    expect((await member('connection', tested, given)).status).toBe('needs-approval');
    expect((await member('connection', tested, { forces: { shear: '-51 kip' } })).status).toBe(
      'not-satisfied',
    );
    expect((await member('connection', { loading: { percentOfAsd: 100 } }, given)).status).toBe(
      'undetermined',
    );
  });

  it('needs the species and the sheathing of NLT, but no maker', async () => {
    const nlt = {
      product: 'nlt',
      size: '2x8',
      layup: undefined,
      manufacturer: undefined,
      joint: { gap: '1/16 in' },
    };
    const tested = { ...nlt, grade: '#2', species: 'SPF', sheathing: '1/2 in' };
    const proposed = { ...tested, grade: 'No.2', species: 'Spruce-Pine-Fir' };
    expect((await floor(tested, proposed)).test.status).toBe('satisfied');
    expect((await floor({ ...tested, sheathing: undefined }, proposed)).test.status).toBe('undetermined');
    expect((await floor({ ...tested, species: undefined }, proposed)).test.status).toBe('undetermined');
    const dry = async (keptDry) =>
      (await floor({ ...tested, keptDry: true }, { ...proposed, keptDry })).test.status;
    expect([await dry(true), await dry(undefined), await dry(false)]).toEqual([
      'satisfied',
      'undetermined',
      'not-satisfied',
    ]);
  });

  it('compares the sheathing of decking only where the record states it', async () => {
    const planks = { product: 'decking', size: '4x6', layup: undefined, grade: 'Select', species: 'DF-L' };
    expect((await floor(planks, planks)).test.status).toBe('satisfied');
    expect((await floor({ ...planks, sheathing: '1/2 in' }, planks)).test.status).toBe('undetermined');
  });
});

describe('the shipped catalogue', () => {
  const alone = async (changes) =>
    (await evaluate({ elements: [floorElement({ testsReviewed: [], manufacturer: undefined, ...changes })] }))
      .elements[0];

  it('gives leads, which leave a failing floor failing', async () => {
    const { status, leads, routes } = await alone({ rating: '90 min', spans: ['24 ft'] });
    expect([status, routes.filter(({ test }) => test)]).toEqual(['not-satisfied', []]);
    expect(leads.find(({ id }) => id === 'fpinnovations-nrc-clt-floor-2').lookUp).toEqual(
      expect.arrayContaining(['assigned rating', 'thickness of each ply', 'manufacturer']),
    );
  });

  it("gives no lead that is too short, or of another maker's panel", async () => {
    expect((await alone({ manufacturer: 'Example Mill' })).leads).toEqual([]);
  });

  it('gives a whole checklist for a thin record that is named, and does not pass it', async () => {
    const id = 'structurlam-intertek-2017-clt-floor';
    const { routes, leads } = await alone({ testsReviewed: [id], manufacturer: 'Structurlam' });
    expect(routes.find(({ test }) => test?.id === id)).toMatchObject({
      status: 'undetermined',
      checklist: expect.any(Array),
    });
    expect(leads.map((lead) => lead.id)).not.toContain(id);
  });
});
