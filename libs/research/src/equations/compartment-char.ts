import { transferTable } from '@charline/knowledge';
import type { ENCLOSURES } from '@charline/project';
import { interpolate } from './interpolation';

/** Charring that is steady, then slows evenly to a stop. */
export interface NaturalCharring {
  /** The steady rate, in mm/min. */
  readonly rate: number;
  readonly steadyMinutes: number;
  readonly endMinutes: number;
}

/** Char depth in mm. This one curve is Hadvig's (White Eq. 18 and 19) and that of EN 1995-1-2 Annex A. */
export function naturalCharDepth(
  { rate, steadyMinutes, endMinutes }: NaturalCharring,
  minutes: number,
): number {
  const burning = Math.min(minutes, endMinutes);
  const slowing = burning - steadyMinutes;
  return rate * (slowing > 0 ? burning - slowing ** 2 / (2 * (endMinutes - steadyMinutes)) : burning);
}

/** A sqrt(H) / A_t in m^0.5, with H weighted by area. Areas are in m2 and heights in m. White Eq. 14. */
export function openingFactor(
  openings: readonly { area: number; height: number }[],
  surfaceArea: number,
): number {
  const area = openings.reduce((sum, opening) => sum + opening.area, 0);
  const height = openings.reduce((sum, opening) => sum + opening.area * opening.height, 0) / area;
  return (area * Math.sqrt(height)) / surfaceArea;
}

/** The k that turns a compartment into Hadvig's standard one. `fireLoad` is per m2 of surface. White Table 4-13.3. */
export function transferCoefficient(
  enclosure: (typeof ENCLOSURES)[number],
  geometricalFactor: number,
  fireLoad: number,
): number {
  const { openingFactors, enclosures, lightFireLoad, heavyFireLoad } = transferTable();
  const { coefficients, underHeavyFireLoad } = enclosures[enclosure];
  const listed = interpolate(openingFactors, coefficients, geometricalFactor);
  return interpolate([lightFireLoad, heavyFireLoad], [listed, underHeavyFireLoad ?? listed], fireLoad);
}

/** From the design opening factor and fire load. Plastics char half as fast again for half the time. White Eq. 16 and 17. */
export function hadvigCharring(factor: number, fireLoad: number, fuel: 'wood' | 'plastic'): NaturalCharring {
  const rate = 1.25 - 0.035 / (factor + 0.021);
  const endMinutes = (0.0175 * fireLoad) / factor;
  return fuel === 'wood'
    ? { rate, steadyMinutes: endMinutes / 3, endMinutes }
    : { rate: 1.5 * rate, steadyMinutes: endMinutes / 2, endMinutes: endMinutes / 2 };
}

/** How much deeper the narrow face of a member under 80 mm wide chars. White Eq. 20. */
export const narrowFaceFactor = (width: number): number => 1.35 - 0.0044 * width;

/** EN 1995-1-2 Annex A. `fireLoad` is in MJ per m2 of surface, and `inertia` in J/(m2 s^0.5 K). */
export function parametricCharring(
  notionalRate: number,
  factor: number,
  fireLoad: number,
  inertia: number,
): NaturalCharring {
  const rootGamma = factor / inertia / (0.04 / 1160);
  const steadyMinutes = (0.009 * fireLoad) / factor;
  const rate = (1.5 * notionalRate * (0.2 * rootGamma - 0.04)) / (0.16 * rootGamma + 0.08);
  return { rate, steadyMinutes, endMinutes: 3 * steadyMinutes };
}
