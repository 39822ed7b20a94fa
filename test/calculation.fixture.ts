import { evaluate } from '@charline/evaluation';

const JOINT = { type: 'spline', gap: '1/16 in', sealed: true };
export const BEAM = {
  kind: 'beam',
  product: 'glulam',
  grade: '24F-V4',
  width: '6-3/4 in',
  depth: '13-1/2 in',
  spans: ['18 ft'],
  bracing: 'continuous',
  exposed: ['bottom', 'left', 'right'],
  loads: { dead: '150 plf', live: '600 plf' },
};
export const COLUMN = {
  kind: 'column',
  product: 'glulam',
  grade: 'Combination 2',
  width: '10-3/4 in',
  depth: '12 in',
  height: '12 ft',
  loads: { dead: '30 kip', live: '50 kip' },
};
export const TIE = { ...COLUMN, kind: 'tie', height: undefined };
export const FLOOR = {
  kind: 'floor',
  product: 'clt',
  grade: 'V1',
  layup: '5 x 1-3/8 in',
  spans: ['12 ft'],
  loads: { dead: '50 psf', live: '50 psf' },
  joint: JOINT,
};
export const WALL = {
  kind: 'wall',
  product: 'clt',
  grade: 'E1',
  layup: '5 x 1-3/8 in',
  height: '10 ft',
  loads: { dead: '4000 plf', live: '6000 plf' },
  joint: JOINT,
};
export const LUMBER = {
  product: 'nlt',
  species: 'SPF',
  grade: 'No.2',
  size: '2x8',
  layup: undefined,
  sheathing: '1/2 in',
};

/** One route of an element that needs an hour, unless it says otherwise. */
export async function routeOf(element, id = 'nds', options = {}) {
  const result = await evaluate(
    JSON.parse(JSON.stringify({ charline: 1, elements: [{ id: 'E', rating: '1 h', ...element }] })),
    options,
  );
  return result.elements[0]!.routes.find((route) => route.id === id)!;
}

export const checkIn = (route, id) => route.checks.find((check) => check.id === id);
