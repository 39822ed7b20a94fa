import { type EurocodeProduct, eurocodeTable } from '@charline/knowledge';
import { interpolate } from './interpolation';

/** Density is dry mass per volume in kg/m3, and moisture a fraction of the dry mass. */
export interface WoodState {
  readonly density: number;
  readonly moisture: number;
}

/** Schaffer's charring rate, in mm/min. His regressions give its reciprocal. Wood Handbook Eq. 18-2. */
export const schafferRate = (
  { dry, moist, constant }: Readonly<Record<'dry' | 'moist' | 'constant', number>>,
  { density, moisture }: WoodState,
): number => 1 / ((dry + moist * moisture) * density + constant);

/** White's coefficient m, in min/mm^1.23. Wood Handbook Eq. 18-4. */
export const whiteCoefficient = (contraction: number, { density, moisture }: WoodState): number =>
  -0.147 + 0.000564 * density + 1.21 * moisture + 0.532 * contraction;

/** Char depth in mm, from t = m x^1.23. Wood Handbook Eq. 18-3. */
export const whiteCharDepth = (coefficient: number, minutes: number): number =>
  (minutes / coefficient) ** (1 / 1.23);

export interface EurocodeRates {
  /** mm/min. */
  readonly oneDimensional: number;
  /** mm/min, allowing for rounded corners and fissures. */
  readonly notional: number;
  /** kg/m3. The table gives no rate for lighter timber. */
  readonly leastDensity: number;
}

/** Design charring rates. A hardwood of unknown density takes the fastest. EN 1995-1-2 Table 3.1. */
export function eurocodeRates(
  product: EurocodeProduct,
  wood: 'softwood' | 'hardwood',
  density = 0,
): EurocodeRates {
  const { softwood, hardwood } = eurocodeTable();
  if (wood === 'softwood' || product === 'lvl') return softwood[product];
  const { light, dense } = hardwood;
  const between = (rate: 'oneDimensional' | 'notional') =>
    interpolate([light.leastDensity, dense.leastDensity], [light[rate], dense[rate]], density);
  return { ...light, oneDimensional: between('oneDimensional'), notional: between('notional') };
}

/** The layer of no strength behind the char, in mm; it grows for `onset` minutes. EN 1995-1-2 4.2.2. */
export const zeroStrengthLayer = (minutes: number, onset = 0): number =>
  7 * Math.min(1, minutes / Math.max(20, onset));
