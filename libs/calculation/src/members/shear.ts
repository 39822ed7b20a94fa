import { formula, shearCapacity } from '@charline/mechanics';
import { CHECKS, compare, present, type Term, type WorkedCheck } from '../worksheet';
import type { CharredMember } from './residual-section';

const SHEAR = CHECKS.shear;
const resultant = formula('sqrt(V^2 + Vy^2)', 'V', 'Vy');
/** Both stresses are greatest at the centroid, where they are at right angles, so their ratios add as vectors. */
const capacityBothWays = formula('Vr / sqrt(r^2 + ry^2)', 'Vr', 'r', 'ry');

/** Shear on the section that is left, in its depth and across its width. NDS 3.4.2; FDS Table 3.3.2. */
export function shearChecks({ actions, timber, strength, area }: CharredMember): WorkedCheck[] {
  const check = (V: Term, Fv: Term, mark: string, label: string) => {
    const capacity = SHEAR.work(`V'_f${mark}`, 'lb', label, shearCapacity, strength.shear, Fv, area);
    return compare('shear', V, capacity, mark);
  };
  const { shear, weakShear } = actions;
  const strong = shear && check(shear, timber.shear(), '', 'Shear capacity');
  const weak = weakShear && check(weakShear, timber.shearAcross(), 'y', 'Shear capacity across the width');
  if (!strong || !weak) return present([strong, weak]);
  const both = SHEAR.work('V_r', 'lb', 'Resultant shear', resultant, shear, weakShear);
  const label = 'Shear capacity along the resultant';
  const capacity = SHEAR.work("V'_fr", 'lb', label, capacityBothWays, both, strong.ratio, weak.ratio);
  return [strong, weak, compare('shear', both, capacity, 'r')];
}
