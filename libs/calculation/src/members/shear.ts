import { shearCapacity } from '@charline/mechanics';
import { CHECKS, compare, type WorkedCheck } from '../worksheet';
import type { CharredMember } from './residual-section';

/** Shear on the section that is left. NDS 3.4.2, with the strength factor of FDS Table 3.3.2. */
export function shearChecks({ actions, timber, strength, area }: CharredMember): WorkedCheck[] {
  if (!actions.shear) return [];
  const [K, Fv] = [strength.shear, timber.shear()];
  const capacity = CHECKS.shear.work("V'_f", 'lb', 'Shear capacity', shearCapacity, K, Fv, area);
  return [compare('shear', actions.shear, capacity)];
}
