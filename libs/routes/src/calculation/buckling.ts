import { amplifiedShare, axialShare, columnStability, END_CONDITIONS, leastOf } from '@charline/mechanics';
import type { Element } from '@charline/project';
import type { Unit } from '@charline/result';
import type { Actions } from './actions';
import { CLAUSES } from './clauses';
import { SPANS } from './spanning';
import { assuming, constant, LOADS, present, type Term, Topic, ZERO } from './term';
import { type CheckId, CHECKS, collapsed, type Trial } from './trial';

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

export const hangerLength = ({ kind, height }: Element) => (kind === 'tie' ? height : undefined);

/** The longest length between supports; a cantilever counts twice, as it mirrors half a span. */
export function longestSpan(element: Element): Term {
  const { spans, cantilevers: { left = 0, right = 0 } = {} } = element;
  const longest = spans ? Math.max(...spans, 2 * left, 2 * right) : hangerLength(element);
  return LOADS.asked('L', 'ft', 'Span', longest, SPANS);
}

export function effectiveHeight({ endConditions }: Element, height: Term, symbol: string): Term {
  if (!endConditions) return assuming(height, PINNED);
  if (endConditions === 'pinned-pinned') return height;
  const Ke = LENGTHS.given('K_e', '', 'Effective length factor', END_CONDITIONS[endConditions].Ke, {
    assumption: HELD,
  });
  return LENGTHS.product(symbol, 'ft', 'Effective length', Ke, height);
}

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
): Trial {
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

/** The checks of a section that has burnt away. */
export function burntAway(actions: Actions, tie: boolean, from: readonly Term[]): Trial[] {
  const { sagging, hogging, shear, axial } = actions;
  const lost = (id: CheckId, demand: Term | undefined): Trial | undefined =>
    demand && {
      id,
      ratio: collapsed(id, [demand, ...from]),
      demand,
      capacity: constant('', demand.unit, 0),
      slenderness: 0,
    };
  return present([
    lost('bending', sagging ?? hogging),
    lost('shear', shear),
    lost(tie ? 'tension' : 'compression', axial),
  ]);
}
