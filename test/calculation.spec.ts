import { BEAM, checkIn, COLUMN, FLOOR, LUMBER, routeOf, TIE, WALL } from './calculation.fixture';

// Expected values are hand calculations, written out. At 1 h, a_char is 1.5 in and a_eff 1.8 in.

const stability = (r, c) => (1 + r) / (2 * c) - Math.sqrt(((1 + r) / (2 * c)) ** 2 - r / c);
const S = (3.15 * 11.7 ** 2) / 6;
const CV = ((21 / 18) * (12 / 13.5) * (5.125 / 6.75)) ** 0.1;
const unbraced = (le) =>
  2.85 * 2400 * stability((2.03 * 1.2 * 850e3 * 3.15 ** 2) / (le * 11.7) / (2.85 * 2400), 0.95);
const euler = (d, le = 144) => (2.03 * 0.822 * 850e3) / (le / d) ** 2;
const column = (b, d, FcE) => 2.58 * 1950 * b * d * stability(FcE / (2.58 * 1950), 0.9);
const DECKING = {
  ...FLOOR,
  product: 'decking',
  species: 'DF-L',
  grade: 'Commercial',
  size: '4x6',
  layup: undefined,
};
const TONGUED = { type: 'tongue-and-groove', gap: '0 in', sealed: true };

describe('capacities', () => {
  it.each([
    [
      'a beam unbraced over its span',
      { ...BEAM, bracing: undefined },
      'bending',
      (unbraced(1.63 * 216 + 3 * 11.7) * S) / 12,
    ],
    ['a beam braced at 15 ft', { ...BEAM, bracing: '15 ft' }, 'bending', (unbraced(1.84 * 180) * S) / 12],
    [
      'an unbalanced glulam over a support',
      { ...BEAM, spans: ['18 ft', '18 ft'] },
      'bending',
      (2.85 * 1850 * CV * S) / 12,
    ],
    [
      'a negative moment from an analysis',
      {
        ...BEAM,
        bottomBracing: 'continuous',
        loads: undefined,
        forces: { moment: '-20 kip-ft', shear: '5 kip' },
      },
      'bending',
      (2.85 * 1850 * CV * S) / 12,
    ],
    [
      'deep SCL',
      { ...BEAM, product: 'scl', grade: undefined, designValues: { Fb: '2900 psi', Fv: '290 psi' } },
      'bending',
      (2.85 * 2900 * (12 / 13.5) ** (1 / 7) * S) / 12,
    ],
    [
      'a sealed seat',
      { ...BEAM, seat: { length: '6 in', sealed: true } },
      'bearing',
      1.67 * 650 * 3.15 * 4.2,
    ],
    ['an open seat', { ...BEAM, seat: { length: '6 in' } }, 'bearing', 1.67 * 650 * 0.75 * 3],
    ['a column', COLUMN, 'compression', column(7.15, 8.4, euler(7.15))],
    [
      'a flagpole',
      { ...COLUMN, endConditions: 'flagpole' },
      'compression',
      column(7.15, 8.4, euler(7.15, 2.1 * 144)),
    ],
    [
      'a column braced at mid-height',
      { ...COLUMN, weakAxisHeight: '6 ft' },
      'compression',
      column(7.15, 8.4, euler(8.4)),
    ],
    [
      'a fixed column braced at 10 ft, which earns no fixity there',
      { ...COLUMN, endConditions: 'fixed', weakAxisHeight: '10 ft' },
      'compression',
      column(7.15, 8.4, euler(7.15, 120)),
    ],
    [
      'a glulam of seven laminations that is wider than deep',
      { ...BEAM, width: '10-3/4 in', depth: '10-1/2 in' },
      'bending',
      (2.85 * 2400 * ((21 / 18) * (12 / 10.5) * (5.125 / 10.75)) ** 0.1 * 7.15 * 8.7 ** 2) / 72,
    ],
    [
      'a glulam laid flat',
      { ...BEAM, width: '12 in', depth: '6-3/4 in' },
      'bending',
      (2.85 * 1450 * ((21 / 18) * (12 / 6.75) * (5.125 / 10.75)) ** 0.1 * 8.4 * 4.95 ** 2) / 72,
    ],
    [
      'cedar decking, whose table has no Fv',
      { ...DECKING, species: 'Western Cedars', joint: TONGUED },
      'shear',
      2.75 * (2 / 3) * 110 * 12 * 1.7,
    ],
    ['a tie', TIE, 'tension', 2.85 * 1250 * 7.15 * 8.4],
    [
      'CLT in the minor direction',
      { ...FLOOR, spanDirection: 'minor', plies: 'whole' },
      'bending',
      (2.85 * 525 * 1.375 ** 2) / 6,
    ],
    [
      'a doubled outer ply',
      { ...FLOOR, layup: ['2 x 1.5 in major', '1.5 in', '2 x 1.5 in major'], rating: '2 h' },
      'bending',
      (2.85 * 0.85 * 900 * 3 ** 2) / 6,
    ],
    [
      "a maker's laminations",
      { ...FLOOR, grade: 'F16', designValues: { Fb: '1600 psi', Fs: '70 psi' } },
      'shear',
      2.75 * (2 / 3) * 70 * 12 * 4.125,
    ],
    [
      "a wall of a maker's laminations, given Emin but not E",
      {
        ...WALL,
        grade: undefined,
        layup: '3 x 2 in',
        plies: 'whole',
        designValues: { Fb: '1000 psi', Fc: '1200 psi', Emin: '500000 psi' },
      },
      'compression',
      // One ply is left: I = 8 in4, and EI / GA = 16 x 8 / (5/6 x 24) = 6.4 in2.
      2.58 *
        1200 *
        24 *
        stability((2.03 * Math.PI ** 2 * 500e3 * 8) / (120 ** 2 + 11.8 * 6.4) / (2.58 * 1200 * 24), 0.9),
    ],
    [
      'GLT',
      { ...FLOOR, product: 'glt', grade: 'Combination 2', layup: undefined, depth: '5.5 in' },
      'bending',
      (2.85 * 1800 * (12 / 5.5) ** (1 / 9) * 3.7 ** 2) / 6,
    ],
    ['tongue-and-groove decking', { ...DECKING, joint: TONGUED }, 'bending', (2.85 * 1450 * 1.7 ** 2) / 6],
  ])('of %s', async (_name, element, check, capacity) => {
    expect(checkIn(await routeOf(element), check).capacity.value / capacity).toBeCloseTo(1, 6);
  });

  it('of square-edged decking', async () => {
    const route = await routeOf({ ...DECKING, joint: { ...TONGUED, type: 'butt' } }, 'nlt-decking');
    expect(checkIn(route, 'bending').capacity.value).toBeCloseTo(
      ((4.3 / 5.5) * 2.85 * 1450 * 1.7 ** 2) / 6,
      6,
    );
  });
});

describe('demands', () => {
  it.each([
    [
      'live load with snow',
      { ...BEAM, loads: { dead: '100 plf', live: '200 plf', snow: '160 plf', rain: '50 plf' } },
      'bending',
      (370 * 18 ** 2) / 8,
    ],
    [
      'self-weight',
      { ...BEAM, loads: { superimposedDead: '100 plf', live: '0 plf' } },
      'shear',
      (100 + (35 * 6.75 * 13.5) / 144) * 9,
    ],
    [
      "a column's self-weight",
      { ...COLUMN, density: '30 pcf', loads: { superimposedDead: '1 kip', live: '0 kip' } },
      'compression',
      1000 + (30 * 10.75 * 12 * 12) / 144,
    ],
    [
      "a hanger's self-weight",
      { ...TIE, height: '10 ft', loads: { superimposedDead: '1 kip', live: '0 kip' } },
      'tension',
      1000 + (35 * 10.75 * 12 * 10) / 144,
    ],
    [
      'a point load of snow',
      { ...BEAM, pointLoads: [{ at: '9 ft', snow: '4 kip' }] },
      'bending',
      (600 * 18 ** 2) / 8 + (3000 * 18) / 4,
    ],
    [
      'a line load across a floor',
      { ...FLOOR, pointLoads: { at: '6 ft', dead: '200 plf' } },
      'bending',
      1800 + 600,
    ],
    ['a cantilever', { ...FLOOR, cantilevers: { right: '7 ft' } }, 'bending', (100 * 7 ** 2) / 2],
    ['wind on a wall', { ...WALL, lateralLoad: '20 psf' }, 'bending', (20 * 10 ** 2) / 8],
  ])('from %s', async (_name, element, check, demand) => {
    expect(checkIn(await routeOf(element), check).demand.value).toBeCloseTo(demand, 6);
  });
});

describe('interaction', () => {
  it('adds the shift of the centroid to the eccentricity of a column', async () => {
    const route = await routeOf({ ...COLUMN, exposed: ['bottom', 'left', 'right'], eccentricity: '1 in' });
    const [area, modulus] = [7.15 * 10.2, (7.15 * 10.2 ** 2) / 6];
    const q = 80e3 / (euler(10.2) * area);
    const FbE = (2.03 * 1.2 * 850e3 * 7.15 ** 2) / ((1.63 * 144 + 3 * 10.2) * 10.2);
    const M =
      2.85 *
      1700 *
      Math.min(stability(FbE / (2.85 * 1700), 0.95), ((21 / 12) * (5.125 / 10.75)) ** 0.1) *
      modulus;
    const expected =
      (80e3 / column(7.15, 10.2, euler(7.15))) ** 2 + (80e3 * 1.9 * (1 + 0.234 * q)) / (M * (1 - q));
    expect(checkIn(route, 'combined').ratio).toBeCloseTo(expected, 6);
  });

  it('adds bending to the tension of a tie', async () => {
    const tie = { kind: 'tie', product: 'sawn', species: 'DF-L', grade: 'No.1', size: '10x10' };
    const route = await routeOf({ ...tie, forces: { axial: '20 kip', moment: '2 kip-ft' } });
    expect(checkIn(route, 'combined').ratio).toBeCloseTo(
      20e3 / (2.85 * 825 * 5.9 ** 2) + 24e3 / ((2.85 * 1200 * 5.9 ** 3) / 6),
      6,
    );
  });

  it('needs no bracing for a tie whose pull alone compresses a face', async () => {
    // The load is 0.9 in off the centre of a depth of 3.7 in, past the kern.
    const tie = { kind: 'tie', product: 'sawn', species: 'DF-L', grade: 'No.1', size: '6x6' };
    const route = await routeOf({ ...tie, exposed: BEAM.exposed, forces: { axial: '8 kip' } });
    const ratio = (b, d, e) => 8e3 / (2.85 * 825 * b * d) + (8e3 * e) / ((2.85 * 1200 * b * d ** 2) / 6);
    expect(checkIn(route, 'combined').ratio).toBeCloseTo(ratio(1.9, 3.7, 0.9), 6);
    const a = 1.8 * (route.enduranceMinutes! / 60) ** 0.813;
    expect(ratio(5.5 - 2 * a, 5.5 - a, a / 2)).toBeCloseTo(1, 2);
  });

  it('takes a bent hanger as unbraced over its height', async () => {
    const bent = { ...TIE, loads: undefined, forces: { axial: '20 kip', moment: '15 kip-ft' } };
    const hanger = await routeOf({ ...bent, height: '12 ft' });
    expect([hanger.status, hanger.checks]).toEqual([
      'satisfied',
      (await routeOf({ ...bent, spans: '12 ft' })).checks,
    ]);
  });

  it('fails a buckled column, where the equation would turn negative', async () => {
    const route = await routeOf({ ...COLUMN, height: '40 ft', eccentricity: '2 in' });
    expect([route.status, checkIn(route, 'combined').ratio]).toEqual(['not-satisfied', null]);
  });
});

describe('what does not pass', () => {
  it.each([
    ['loads', { ...BEAM, loads: undefined }],
    ['loads.live', { ...BEAM, loads: { dead: '100 plf' } }],
    ['loads.live', { ...FLOOR, loads: { dead: '50 psf', snow: '10 psf' } }],
    ['loads.dead', { ...COLUMN, loads: { live: '1 kip' } }],
    ['loads.dead', { ...BEAM, loads: undefined, pointLoads: [{ at: '1 ft', live: '1 kip' }] }],
    ['forces.shear', { ...BEAM, loads: undefined, forces: { moment: '1 kip-ft' } }],
    ['forces.axial', { ...COLUMN, loads: undefined, forces: { moment: '1 kip-ft' } }],
    [
      'bracing',
      {
        ...BEAM,
        loads: undefined,
        spans: undefined,
        bracing: undefined,
        forces: { moment: '1 kip-ft', shear: '1 kip' },
      },
    ],
    ['spans', { ...BEAM, spans: undefined }],
    ['height', { ...WALL, height: undefined }],
    ['width', { ...BEAM, width: undefined }],
    ['layup', { ...FLOOR, layup: undefined }],
    ['grade', { ...BEAM, grade: '24F-V44' }],
    ['designValues', { ...BEAM, product: 'scl' }],
    ['designValues.Fv', { ...BEAM, product: 'scl', designValues: { Fb: '2900 psi' } }],
    ['seat.length', { ...BEAM, seat: { sealed: true } }],
    ['joint.gap', { ...FLOOR, joint: { sealed: true } }],
    ['joint.sealed', { ...FLOOR, joint: { gap: '0 in' } }],
  ])('asks for %s', async (field, element) => {
    const route = await routeOf(element, 'nds', { explain: true });
    expect([route.status, route.missing.map((entry) => entry.field)]).toEqual(['undetermined', [field]]);
    expect(route.enduranceMinutes).toBeUndefined();
  });

  it.each([
    ['bending check fails', { ...BEAM, loads: { dead: '2000 plf' } }],
    ['nothing is left', { ...BEAM, width: '3-1/8 in', loads: undefined, grade: undefined }],
    ['built up', { ...BEAM, builtUp: true }],
    [
      '20 min more',
      { ...COLUMN, width: '30 in', depth: '30 in', rating: '3 h', protection: '5/8 in Type X' },
    ],
    ['gap over 1/8 in', { ...FLOOR, joint: { gap: '1/4 in', sealed: true } }],
    ['air flow', { ...FLOOR, joint: { gap: '0 in', sealed: false }, topping: 'none' }],
    [
      'joint check fails',
      { ...WALL, loads: undefined, loadBearing: false, layup: '3 x 1-3/8 in', rating: '2 h' },
    ],
  ])('says "%s"', async (words, element) => {
    const route = await routeOf(element);
    expect(route.status).toBe('not-satisfied');
    expect(route.reasons).toContainEqual(
      expect.objectContaining({ message: expect.stringContaining(words) }),
    );
  });

  it.each([
    ['past the end', { ...BEAM, pointLoads: [{ at: '19 ft', live: '1 kip' }] }],
    ['a beam takes a force', { ...BEAM, pointLoads: [{ at: '9 ft', live: '100 plf' }] }],
    ['cannot be checked on a column', { ...COLUMN, pointLoads: [{ at: '1 ft', live: '1 kip' }] }],
    ['not both', { ...WALL, loads: undefined, forces: { axial: '1 plf' }, lateralLoad: '5 psf' }],
  ])('refuses a load as "%s"', async (words, element) => {
    await expect(routeOf(element)).rejects.toThrow(words);
  });
});

describe('walls', () => {
  it('rates an unsymmetrical layup from its weaker side, however it is listed', async () => {
    const layup = ['2 in', '1 in', '1 in', '1 in', '1 in'];
    const one = await routeOf({ ...WALL, layup });
    const other = await routeOf({ ...WALL, layup: layup.toReversed() });
    expect(one.checks).toEqual(other.checks);
  });

  it('takes the lesser protection of its two faces', async () => {
    const wall = {
      ...WALL,
      exterior: true,
      protection: '2 x 5/8 in Type X',
      exteriorProtection: '5/8 in Type X',
    };
    expect((await routeOf(wall)).protectionMinutes).toBe(40);
  });

  it('needs neither loads nor a grade where it bears nothing', async () => {
    const route = await routeOf({
      kind: 'wall',
      product: 'clt',
      layup: '3 x 1.5 in',
      loadBearing: false,
      joint: WALL.joint,
    });
    expect([route.status, checkIn(route, 'joint').ratio]).toEqual(['satisfied', expect.closeTo(3 / 4.5, 9)]);
  });

  it('checks an NLT wall about its shifted centroid', async () => {
    const route = await routeOf({ ...WALL, ...LUMBER }, 'nlt-decking');
    const crushing = 2.58 * 1150 * 1.05;
    const CP = stability((2.03 * 0.822 * 510e3) / (120 / 5.45) ** 2 / crushing, 0.8);
    expect(checkIn(route, 'compression').capacity.value).toBeCloseTo(crushing * CP * 8 * 0.3 * 5.45, 4);
  });
});

describe('capacity against time', () => {
  it('ends where a check would first need a fact that is not given', async () => {
    // Square until it chars, this beam then needs its bracing.
    const square = { ...BEAM, width: '13-1/2 in', spans: undefined, bracing: undefined, loads: undefined };
    const forces = { moment: '70 kip-ft', shear: '1 kip' };
    const route = await routeOf({ ...square, forces, protection: '2 x 5/8 in Type X' });
    expect([route.status, route.enduranceMinutes]).toEqual(['satisfied', 80]);
  });

  it('never rises, even where shear keeps a sliver of a ply in the section', async () => {
    const { curve } = await routeOf({ ...FLOOR, grade: 'E1', spans: ['10 ft'] }, 'nds', { explain: true });
    const capacities = curve.map((point) => checkIn(point, 'bending').capacity.value);
    expect(capacities).toEqual(capacities.toSorted((one, other) => other - one));
  });
});

describe('notes', () => {
  it.each([
    ['warnings', 'half-lap', { ...FLOOR, rating: '2 h', spans: ['8 ft'] }],
    ['warnings', 'normal temperature', { ...FLOOR, loads: { dead: '50 psf', live: '250 psf' } }],
    ['warnings', 'unconfirmed', { ...FLOOR, grade: 'S1' }],
    ['warnings', 'not counted', { ...FLOOR, protection: '5/8 in gypsum' }],
    ['conditions', 'one core lamination', BEAM],
    ['conditions', 'on both faces', { ...BEAM, grade: '24F-V8' }],
    ['assumptions', 'four faces', COLUMN],
    ['assumptions', 'pinned', COLUMN],
  ])('has among its %s "%s"', async (list, words, element) => {
    expect((await routeOf(element))[list]).toContainEqual(
      expect.objectContaining({ message: expect.stringContaining(words) }),
    );
  });
});

describe('connections', () => {
  // One hour takes 1.5 (1 / 0.85)^0.813 = 1.71 in of sealed cover, or 2 a_char = 3 in with open joints.
  it.each([
    [{ cover: { thickness: '1.72 in', sealed: true } }, 'needs-approval'],
    [{ cover: { thickness: '1.70 in', sealed: true } }, 'not-satisfied'],
    [{ cover: { thickness: '2.9 in' } }, 'not-satisfied'],
    [{ cover: { thickness: '3 in' } }, 'needs-approval'],
    [{ protection: '2 x 5/8 in Type X' }, 'needs-approval'],
    [{ protection: '5/8 in Type X' }, 'not-satisfied'],
    [{ protection: '5/8 in Type X', cover: { sealed: true } }, 'undetermined'],
    [{}, 'undetermined'],
    [{ cover: { thickness: '12 in', sealed: true }, rating: '3 h' }, 'not-satisfied'],
  ])('%j is %s', async (fields, status) => {
    expect((await routeOf({ kind: 'connection', ...fields }, 'connection-protection')).status).toBe(status);
  });
});
