import { BEAM, checkIn, FLOOR, routeOf, TIE, WALL } from './calculation.fixture';

// How one result bears on another. Single values and verdicts are in scenarios/calculation.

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

it('rates an unsymmetrical layup from its weaker side, however it is listed', async () => {
  const layup = ['2 in', '1 in', '1 in', '1 in', '1 in'];
  const one = await routeOf({ ...WALL, layup });
  const other = await routeOf({ ...WALL, layup: layup.toReversed() });
  expect(one.checks).toEqual(other.checks);
});

it('has a capacity that never rises with time, even where shear keeps a sliver of a ply in the section', async () => {
  const { curve } = await routeOf({ ...FLOOR, grade: 'E1', spans: ['10 ft'] }, 'nds', { explain: true });
  const capacities = curve.map((point) => checkIn(point, 'bending').capacity.value);
  expect(capacities).toEqual(capacities.toSorted((one, other) => other - one));
});

it('checks the layup that governs in fire at normal temperature too, under dead load alone', async () => {
  const layup = ['1/4 in', '3 in', '3 in', '1/2 in', '3 in'];
  const wall = { ...WALL, rating: '2 h', eccentricity: '3 in', loads: { dead: '30 klf', live: '1 klf' } };
  const one = await routeOf({ ...wall, layup });
  expect(one.checks).toEqual((await routeOf({ ...wall, layup: layup.toReversed() })).checks);
});
