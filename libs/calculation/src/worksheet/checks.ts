import type { Edition } from '@charline/project';
import { type Check, withinLimit } from '@charline/result';
import { cite, CLAUSES } from './clauses';
import { quantityOf, type Term, Topic } from './terms';

/** Each kind of check, with the part of the calculation that it is printed in and its clause. */
export const CHECKS = {
  bending: new Topic('Bending', CLAUSES.strength),
  shear: new Topic('Shear', CLAUSES.shearAndBearing),
  bearing: new Topic('Bearing', CLAUSES.shearAndBearing),
  compression: new Topic('Compression', CLAUSES.strength),
  tension: new Topic('Tension', CLAUSES.strength),
  combined: new Topic('Combined', CLAUSES.compressionAndBending),
  joint: new Topic('Joint', CLAUSES.joint),
  cover: new Topic('Cover', CLAUSES.connection),
};
export type CheckId = keyof typeof CHECKS;

/** A check as it is worked out. Its ratio is NaN where a fact is missing, and infinite where nothing can carry the demand. */
export interface WorkedCheck {
  readonly id: CheckId;
  readonly ratio: Term;
  readonly demand?: Term;
  readonly capacity?: Term;
  /** RB or le/d, where the member can buckle. */
  readonly slenderness?: number;
}

const RATIO_SYMBOLS = {
  bending: 'r_b',
  shear: 'r_v',
  bearing: 'r_p',
  compression: 'r_c',
  tension: 'r_t',
  joint: 'r_j',
  cover: 'r',
};

/** A failure whatever the loads. */
export const collapsed = (id: CheckId, from: readonly Term[]): Term =>
  CHECKS[id].given('r', '', 'Ratio', Infinity, { from });

/** Demand over capacity. `mark` ends the ratio's symbol, to tell apart checks of one kind. */
export function compare(
  id: Exclude<CheckId, 'combined'>,
  demand: Term,
  capacity: Term,
  mark = '',
  slenderness = 0,
): WorkedCheck {
  const ratio =
    capacity.value <= 0
      ? collapsed(id, [demand, capacity])
      : CHECKS[id].ratio(RATIO_SYMBOLS[id] + mark, 'Demand over capacity', demand, capacity);
  return { id, ratio, demand, capacity, slenderness };
}

export const isUnknown = (check: WorkedCheck): boolean => Number.isNaN(check.ratio.value);
export const fails = (check: WorkedCheck): boolean => !isUnknown(check) && !withinLimit(check.ratio.value);
export const ratiosOf = (checks: readonly WorkedCheck[]): Term[] => checks.map(({ ratio }) => ratio);

/** The greatest ratio that is known. */
export const worstRatio = (checks: readonly WorkedCheck[]): number =>
  checks.reduce((worst, { ratio }) => (ratio.value > worst ? ratio.value : worst), 0);

/** The worst of each kind of check that could be made. */
export function governing(checks: readonly WorkedCheck[]): WorkedCheck[] {
  const worst = new Map<CheckId, WorkedCheck>();
  for (const check of checks) {
    const rival = worst.get(check.id);
    if (!isUnknown(check) && (!rival || check.ratio.value > rival.ratio.value)) worst.set(check.id, check);
  }
  return [...worst.values()];
}

const known = (term: Term | undefined) =>
  term && Number.isFinite(term.value) ? quantityOf(term) : undefined;
const reported = ({ value }: Term): number | null => (Number.isFinite(value) ? value : null);

/** A check as a result gives it. `normal` is the same check at normal temperature. */
export const checkOf = (
  { id, demand, capacity, ratio }: WorkedCheck,
  edition: Edition,
  normal?: WorkedCheck,
): Check => ({
  id,
  demand: known(demand),
  capacity: known(capacity),
  ratio: reported(ratio),
  normalRatio: normal && reported(normal.ratio),
  citation: cite((ratio.topic ?? CHECKS[id]).clause, edition),
});
