import { actualDimensions } from '@charline/knowledge';
import { GRAVITY_COMBINATIONS, variableLoad } from '@charline/mechanics';
import type { Element } from '@charline/project';

/** Among the lighter structural softwoods, so that what the wall carries is not understated. */
const TIMBER_PCF = 35;

/** Pounds a foot that a wall stated to be nonbearing is given to carry beyond its own weight. IBC 202. */
export function nonbearingLoad(element: Element): number {
  const { kind, loadBearing, loads = {}, forces, height = 0, density = TIMBER_PCF } = element;
  if (kind !== 'wall' || loadBearing !== false) return 0;
  const ownWeight = (density * (actualDimensions(element).depth ?? 0) * height) / 144;
  const dead = loads.superimposedDead ?? Math.max(0, (loads.dead ?? 0) - ownWeight);
  const variable = Math.max(...GRAVITY_COMBINATIONS.map((combination) => variableLoad(loads, combination)));
  return Math.max(dead + variable, (forces?.axial ?? 0) - ownWeight);
}
