import { evaluate } from '@charline/evaluation';
import { sample } from './scenarios/samples';

export const BEAM = sample('worked-beam');
export const COLUMN = sample('worked-column');
export const TIE = sample('worked-tie');
export const FLOOR = sample('worked-floor');
export const WALL = sample('worked-wall');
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
