import { amplifiedShare, axialShare, columnStability, END_CONDITIONS, leastOf } from '@charline/mechanics';
import type { Element } from '@charline/project';
import type { Unit } from '@charline/result';
import {
  assuming,
  CHECKS,
  CLAUSES,
  collapsed,
  constant,
  LOADS,
  type Term,
  Topic,
  type WorkedCheck,
  ZERO,
} from '../worksheet';

// Buckling, and its interaction with bending, as columns and wall panels share them.

export const BUCKLING = new Topic('Compression', CLAUSES.columnStability);
const LENGTHS = new Topic('Loads', 'NDS Appendix G');

const PINNED = { message: 'Both ends are pinned and held against sway.' };
const HELD = {
  message: 'The ends keep their restraint throughout the fire, for an effective length factor of {}.',
  clause: 'NDS Appendix G',
  unconfirmed: true,
};

/** Past this ratio of buckling to crushing load the stability factor is 1, and its equation loses its digits. */
export const STOCKY = 1e6;

export function effectiveHeight({ endConditions }: Element, height: Term, symbol: string): Term {
  if (!endConditions) return assuming(height, PINNED);
  if (endConditions === 'pinned-pinned') return height;
  const Ke = LENGTHS.given('K_e', '', 'Effective length factor', END_CONDITIONS[endConditions].Ke, {
    assumption: HELD,
  });
  return LENGTHS.product(symbol, 'ft', 'Effective length', Ke, height);
}

/** The constant c of NDS 3.7.1.5. */
export const COLUMN_CONSTANT = { sawn: 0.8, engineered: 0.9 };

/** Crushing load times CP, from the least buckling load. */
export function columnCapacity(crushing: Term, buckling: readonly Term[], c: number, unit: Unit): Term {
  const least =
    buckling.length > 1
      ? BUCKLING.work('P_cE', unit, 'Least buckling load', leastOf(buckling.length), ...buckling)
      : buckling[0];
  const ratio = least && BUCKLING.ratio('alpha_c', 'Buckling over crushing load', least, crushing);
  const CP =
    !ratio || ratio.value > STOCKY
      ? undefined
      : BUCKLING.work('C_P', '', 'Column stability factor', columnStability, ratio, constant('c', '', c));
  return CHECKS.compression.product("P'_f", unit, 'Axial capacity', crushing, CP);
}

/** Bending about one axis of a member in compression. */
export interface Bent {
  readonly moment: Term | undefined;
  readonly eccentricity: Term;
  readonly capacity: Term;
  /** How near it is to buckling about this axis, where 1 is buckled. */
  readonly nearness: Term;
  readonly mark: string;
}

export const nearnessOf = (mark: string, axial: Term, buckling: Term | undefined): Term =>
  buckling ? CHECKS.combined.ratio(`q${mark}`, 'Load over buckling load', axial, buckling) : ZERO;

/** NDS 15.4.1. The buckling limits come first: past them the equation turns negative, and would pass. */
export function compressionWithBending(
  axial: Term,
  capacity: Term,
  axes: readonly Bent[],
  limits: readonly Term[],
): WorkedCheck {
  const { combined } = CHECKS;
  const buckled = limits.filter(({ value }) => value >= 1);
  if (buckled.length > 0) return { id: 'combined', ratio: collapsed('combined', buckled) };
  const shares = axes.map(({ moment = ZERO, eccentricity, nearness, capacity: resisting, mark }) =>
    combined.work(
      `r_M${mark}`,
      '',
      'Share of amplified bending',
      amplifiedShare,
      moment,
      axial,
      eccentricity,
      nearness,
      resisting,
    ),
  );
  const own = combined.work('r_P', '', 'Share of axial load', axialShare, axial, capacity);
  return { id: 'combined', ratio: combined.sum('r', '', 'Interaction', own, ...shares) };
}

/** The load's own eccentricity and the centroid's shift are taken to add, as the load may lie to either side. */
export function totalEccentricity(mark: string, given: number | undefined, shift: Term | undefined): Term {
  const own = given ? LOADS.given(`e_0${mark}`, 'in', 'Eccentricity of the load', given) : undefined;
  return CHECKS.combined.sum(`e_f${mark}`, 'in', 'Eccentricity in fire', own, shift);
}
