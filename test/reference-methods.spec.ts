import { explained, HALF_LAP, THREE_SIDES } from './published/example';

const by = async (id, element) => (await explained({ rating: '1 h', ...element })).reference(id);
const said = ({ notes }) => notes.map(({ message }) => message).join(' ');

const floor = {
  kind: 'floor',
  product: 'clt',
  grade: 'V2',
  layup: '7 x 35 mm',
  spans: '10 ft',
  loads: { dead: '30 psf', live: '40 psf' },
};
const beam = {
  kind: 'beam',
  product: 'glulam',
  grade: '24F-V4',
  width: '5-1/8 in',
  depth: '12 in',
  spans: '10 ft',
  bracing: 'continuous',
  loads: { dead: '50 plf', live: '50 plf' },
};
const post = {
  kind: 'column',
  product: 'glulam',
  grade: 'Combination 2',
  width: '6 in',
  depth: '6 in',
  loads: { dead: '1 kip', live: '1 kip' },
};

describe('clt-handbook', () => {
  it('stops at 2 h of charring, and has no integrity time for a spline', async () => {
    const result = await by('clt-handbook', {
      ...floor,
      protection: '2 x 5/8 in Type X',
      joint: { type: 'spline' },
    });
    expect([result.enduranceMinutes, result.integrityMinutes]).toEqual([180, undefined]);
  });

  it('sets the joint coefficient to 1 under concrete', async () => {
    const topping = { material: 'concrete', thickness: '2 in' };
    // By hand: 245 mm at 1.5 in/h.
    expect((await by('clt-handbook', { ...floor, joint: HALF_LAP, topping })).integrityMinutes).toBeCloseTo(
      385.8,
      1,
    );
  });

  it('gives no time without loads', async () => {
    expect((await by('clt-handbook', { ...floor, loads: undefined })).enduranceMinutes).toBeNull();
  });
});

describe('lie', () => {
  // By hand, each under half its allowable load.
  it.each([
    [beam, 2.54 * 1.3 * 5.125 * (4 - 10.25 / 12)],
    [{ ...beam, loads: undefined, forces: { moment: '1000 lb-ft' } }, 2.54 * 1.3 * 5.125 * (4 - 10.25 / 12)],
    [{ ...post, height: '10 ft' }, 2.54 * 1.3 * 6 * 2],
    [{ ...post, height: '5 ft' }, 2.54 * 1.5 * 6 * 2],
    [{ ...post, height: '10 ft', exposed: THREE_SIDES }, 2.54 * 1.3 * 6 * 2.5],
    [{ ...beam, width: '10-3/4 in', depth: '24 in' }, 60],
  ])('times %j', async (element, minutes) => {
    expect((await by('lie', element)).enduranceMinutes).toBeCloseTo(minutes, 6);
  });

  it.each([
    [{ width: '3-1/8 in' }, '6 in nominal'],
    [{ loads: { dead: '5000 plf', live: '0 plf' } }, 'allowable load'],
  ])('gives no time for %j', async (change, reason) => {
    const result = await by('lie', { ...beam, ...change });
    expect([result.enduranceMinutes, said(result)]).toEqual([null, expect.stringContaining(reason)]);
  });
});

describe('eurocode-5', () => {
  // By hand at 60 min: 49 mm lost leaves 102 x 351 mm, which resists 1.15 * 24 MPa * W = 57.81 kN-m.
  const girder = {
    ...beam,
    width: '200 mm',
    depth: '400 mm',
    exposed: THREE_SIDES,
    spans: '4 m',
    loads: { dead: '28.903 kN/m', live: '0 kN/m' },
    eurocode: { fmk: '24 MPa' },
  };

  it('lasts until the reduced section is fully stressed', async () => {
    expect((await by('eurocode-5', girder)).enduranceMinutes).toBeCloseTo(60, 0);
  });

  it('reduces the variable load by the combination factor', async () => {
    const loads = { dead: '18.903 kN/m', live: '20 kN/m' };
    const eurocode = { fmk: '24 MPa', combinationFactor: 0.5 };
    expect((await by('eurocode-5', { ...girder, loads, eurocode })).enduranceMinutes).toBeCloseTo(60, 0);
  });

  it('chars faster once the boards have fallen', async () => {
    // By hand: charring starts at 28 min, takes 25 mm in 17.86 min, and the other 17 mm in 24.29 min.
    expect((await by('eurocode-5', { ...girder, protection: '15 mm gypsum' })).enduranceMinutes).toBeCloseTo(
      70.1,
      0,
    );
  });

  it('buckles a column', async () => {
    // By hand: 202 mm square, relative slenderness 0.819, k_c 0.887, 1.15 * 24 MPa * A * k_c = 999 kN.
    const eurocode = { fc0k: '24 MPa', E005: '9600 MPa' };
    const column = {
      ...post,
      width: '300 mm',
      depth: '300 mm',
      height: '3 m',
      loads: { dead: '999 kN', live: '0 kN' },
      eurocode,
    };
    expect((await by('eurocode-5', column)).step('r')).toBeCloseTo(1, 2);
  });

  it('names the value that it lacks', async () => {
    expect(said(await by('eurocode-5', { ...girder, bracing: undefined }))).toContain('eurocode.E005');
  });
});
