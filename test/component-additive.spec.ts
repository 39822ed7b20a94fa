import { evaluate } from '@charline/evaluation';

const wall = { kind: 'wall', size: '2x4', spacing: '16 in', protection: '5/8 in Type X' };
const floor = { kind: 'floor', size: '2x10', spacing: '16 in', protection: '2 x 1/2 in Type X' };
const exterior = { ...wall, exterior: true };
const distant = { ...exterior, fireSeparationDistance: '20 ft' };
const wool = { material: 'rock wool', density: '3.3 pcf' };

async function route(fields, options = {}) {
  const element = { id: 'A', product: 'light-frame', rating: '1 h', ...fields };
  const { elements } = await evaluate({ charline: 1, elements: [element] }, options);
  return elements[0].routes.find(({ id }) => id === 'component-additive');
}

// Each time is added by hand from IBC Tables 722.6.2(1), (2) and (5).
it.each([
  ['1/2 in gypsum', 35],
  ['2 x 3/8 in gypsum', 45],
  ['3/8 in gypsum + 1/2 in gypsum', 55],
  ['2 x 1/2 in gypsum', 60],
  ['3 x 3/8 in gypsum', 55],
  ['15.9 mm gypsum', 50],
  ['3/8 in Type X', 30],
  ['7/16 in OSB + 1/4 in gypsum', 25],
  ['3/4 in plywood', 35],
  ['2 x 5/8 in Type X', 60],
])('rates studs under %s at %d min', async (protection, minutes) => {
  expect((await route({ ...wall, protection })).enduranceMinutes).toBe(minutes);
});

it.each([
  ['an ordinary wall', wall],
  ['studs with regular board and insulation', { ...wall, protection: '5/8 in gypsum', insulation: wool }],
  ['insulation that is not needed, and not described', { ...wall, insulation: { material: 'cellulose' } }],
  ['a floor under a 15 min membrane', { ...floor, sheathing: '23/32 in' }],
  ['a floor with listed flooring', { ...floor, sheathing: '15/32 in', finish: 'wood flooring' }],
  [
    'a roof on boards',
    { ...floor, kind: 'roof', sheathing: '3/4 in', sheathingMaterial: 'T&G', finish: 'roofing' },
  ],
  ['a distant wall clad in panel alone', { ...distant, sheathing: '3/8 in' }],
  [
    'a distant wall with gypsum and brick',
    { ...distant, exteriorProtection: '1/2 in gypsum', finish: 'brick' },
  ],
  ['an exterior wall with two good faces', { ...exterior, exteriorProtection: '5/8 in Type X' }],
])('is satisfied by %s', async (_, fields) => {
  expect(await route(fields)).toMatchObject({ status: 'satisfied', missing: [] });
});

it.each([
  ['2 h', { ...wall, rating: '2 h', protection: '3 x 5/8 in Type X' }, 'above 1 h'],
  ['studs at 24 in', { ...wall, spacing: '24 in' }, '16 in (406 mm) on center'],
  ['2x3 studs', { ...wall, size: '2x3' }, 'nominal 2x4'],
  ['a weaker second face', { ...wall, otherFace: '1/2 in gypsum' }, '15 + 20 = 35'],
  [
    'bare insulated studs',
    { ...wall, protection: 'none', insulation: wool, rating: '30 min' },
    'no membrane',
  ],
  [
    'light insulation',
    { ...wall, protection: '5/8 in gypsum', insulation: { ...wool, density: '2 pcf' } },
    '= 50',
  ],
  [
    'insulated joists',
    { ...floor, sheathing: '3/4 in', protection: '5/8 in Type X', insulation: wool },
    '= 50',
  ],
  ['a thin, bare deck', { ...floor, sheathing: '15/32 in', finish: 'none' }, 'listed deck'],
  ['flooring on a roof', { ...floor, kind: 'roof', sheathing: '1/2 in', finish: 'hardwood' }, 'listed deck'],
  [
    'a distant wall with no sheathing',
    { ...distant, sheathing: '0 in', finish: 'stucco' },
    'listed sheathing',
  ],
  [
    'a weak outer face at 10 ft',
    { ...exterior, fireSeparationDistance: '10 ft', exteriorProtection: '1/2 in OSB' },
    '= 30',
  ],
])('is not satisfied by %s', async (_, fields, reason) => {
  const { status, reasons } = await route(fields);
  expect(status).toBe('not-satisfied');
  expect(reasons.map(({ message }) => message).join(' ')).toContain(reason);
});

it.each([
  [{ ...wall, spacing: undefined, size: undefined }, ['spacing', 'size']],
  [{ ...wall, protection: '5/8 in gypsum', insulation: { material: 'fiberglass' } }, ['insulation.density']],
  [floor, ['sheathing', 'finish']],
  [{ ...floor, sheathing: '1/2 in' }, ['finish']],
  [distant, ['sheathing', 'finish']],
  [{ ...exterior, fireSeparationDistance: '5 ft', sheathing: '1/2 in' }, ['exteriorProtection']],
  [{ ...exterior, exteriorProtection: '1/2 in gypsum' }, ['fireSeparationDistance']],
])('leaves %j undetermined', async (fields, asked) => {
  const { status, missing } = await route(fields);
  expect([status, missing.map(({ field }) => field)]).toEqual(['undetermined', asked]);
});

it('shows each component as a step', async () => {
  const { steps } = await route({ ...wall, insulation: wool }, { explain: true });
  expect(steps.map(({ result }) => result.value)).toEqual([40, 20, 15, 75, 60]);
});
