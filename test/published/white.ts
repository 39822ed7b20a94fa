import { studyChar } from '@charline/evaluation';
import { explained, figure, type Publication, THREE_SIDES } from './example';

async function studWall() {
  const wall = {
    kind: 'wall',
    product: 'light-frame',
    size: '2x4',
    spacing: '16 in',
    protection: ['5/8 in Douglas fir plywood', '1/2 in Type X'],
    rating: '1 h',
  };
  const bare = (await explained(wall)).route('component-additive');
  const filled = await explained({ ...wall, insulation: { material: 'mineral wool', density: '3.3 pcf' } });
  return [
    figure('Rating, min', 60, bare.enduranceMinutes, 0),
    figure('Sum with mineral wool, min', 75, filled.route('component-additive').step('t_sum'), 0),
  ];
}

async function lieBeam() {
  const beam = {
    kind: 'beam',
    product: 'glulam',
    grade: '24F-V4',
    width: '5-1/8 in',
    depth: '21 in',
    rating: '1 h',
  };
  const loaded = (plf: number) =>
    explained({
      ...beam,
      exposed: THREE_SIDES,
      spans: '30 ft',
      bracing: 'continuous',
      loads: { dead: '0 plf', live: `${plf} plf` },
    });
  const { normalRatio } = (await loaded(100)).route('nds').check('bending');
  const lie = (await loaded((100 * 0.75) / normalRatio)).reference('lie');
  return [
    figure('Load factor Z', 1.1, lie.step('Z'), 0.005),
    figure('Time, min', 53.8, lie.enduranceMinutes, 0.05),
  ];
}

function hadvigRoom() {
  const compartment = {
    length: '10 m',
    width: '5 m',
    height: '3 m',
    openings: [
      { width: '2 m', height: '1.5 m' },
      { width: '1 m', height: '1.5 m', count: 3 },
    ],
    roofOpeningFactor: 2.4,
    fireLoad: `${6 * 500 * 17} MJ`,
  };
  const member = { width: '38 mm', depth: '250 mm', exposed: THREE_SIDES };
  const { charModels } = studyChar({ times: '8 min', compartment, member }, { units: 'si' });
  const { parameters = [], points: [point] = [] } = charModels.find(({ id }) => id === 'hadvig') ?? {};
  const parameter = (name: string) => parameters.find(({ id }) => id === name)?.quantity.value;
  return [
    figure('Design opening factor, m^0.5', 0.115, parameter('opening-factor'), 0.0015),
    figure('Initial charring rate, mm/min', 1, parameter('rate'), 0.01),
    figure('Char at 8 min, mm', 8, point?.charDepth?.value, 0.1),
    figure('Width left, mm', 22, point?.residualWidth?.value, 0.5),
    figure('Depth left, mm', 240, point?.residualDepth?.value, 1),
  ];
}

export const white: Publication = {
  title: 'White, _Analytical Methods for Determining Fire Resistance of Timber Members_',
  notes:
    'White rounds the geometrical opening factor to 0.048 before multiplying it. The IBC caps the insulated wall at 60 min.',
  examples: [
    { title: 'Example 1: stud wall, component additive', figures: studWall },
    { title: 'Example 2: 5-1/8 x 21 in beam at 75% load, Lie', figures: lieBeam },
    { title: 'Example 3: 38 x 250 mm beam in a room, Hadvig', figures: hadvigRoom },
  ],
};
