import { formula, shearCapacity } from '@charline/mechanics';
import { CHECKS, CLAUSES, compare, present, type Term, Topic, type WorkedCheck } from '../worksheet';
import type { CharredMember } from './residual-section';

const BOTH_WAYS = new Topic('Combined', CLAUSES.shearAndBearing);

/** Both shear stresses are greatest at the centroid, where they are at right angles. */
const resultant = formula('sqrt(rx^2 + ry^2)', 'rx', 'ry');

/** Shear on the section that is left, in its depth and across its width. NDS 3.4.2; FDS Table 3.3.2. */
export function shearChecks({ actions, timber, strength, area }: CharredMember): WorkedCheck[] {
  const check = (V: Term, Fv: Term, mark: string, label: string) => {
    const capacity = CHECKS.shear.work(`V'_f${mark}`, 'lb', label, shearCapacity, strength.shear, Fv, area);
    return compare('shear', V, capacity, mark);
  };
  const { shear, weakShear } = actions;
  const strong = shear && check(shear, timber.shear(), '', 'Shear capacity');
  const weak = weakShear && check(weakShear, timber.shearAcross(), 'y', 'Shear capacity across the width');
  if (!strong || !weak) return present([strong, weak]);
  const ratio = BOTH_WAYS.work('r_vv', '', 'Shear both ways', resultant, strong.ratio, weak.ratio);
  return [strong, weak, { id: 'combined', ratio }];
}
