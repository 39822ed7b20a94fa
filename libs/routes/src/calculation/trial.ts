import type { Edition } from '@charline/project';
import { type Check, type Missing, withinLimit } from '@charline/result';
import { CLAUSES, cite } from './clauses';
import { lineage, quantityOf, type Term, Topic } from './term';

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
export interface Trial {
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

export function compare(
  id: Exclude<CheckId, 'combined'>,
  demand: Term,
  capacity: Term,
  mark = '',
  slenderness = 0,
): Trial {
  const ratio =
    capacity.value <= 0
      ? collapsed(id, [demand, capacity])
      : CHECKS[id].ratio(RATIO_SYMBOLS[id] + mark, 'Demand over capacity', demand, capacity);
  return { id, ratio, demand, capacity, slenderness };
}

export const isUnknown = (trial: Trial): boolean => Number.isNaN(trial.ratio.value);
export const fails = (trial: Trial): boolean => !isUnknown(trial) && !withinLimit(trial.ratio.value);

/** The greatest ratio that is known. */
export function worstRatio(trials: readonly Trial[]): number {
  let worst = 0;
  for (const { ratio } of trials) if (ratio.value > worst) worst = ratio.value;
  return worst;
}

/** The worst trial of each check that could be made. */
export function governing(trials: readonly Trial[]): Trial[] {
  const worst: Trial[] = [];
  for (const trial of trials) {
    if (isUnknown(trial)) continue;
    const index = worst.findIndex(({ id }) => id === trial.id);
    if (index < 0) worst.push(trial);
    else if (trial.ratio.value > (worst[index]?.ratio.value ?? 0)) worst[index] = trial;
  }
  return worst;
}

export const reported = ({ ratio }: Trial): number | null =>
  Number.isFinite(ratio.value) ? ratio.value : null;

const known = (term: Term | undefined) =>
  term && Number.isFinite(term.value) ? quantityOf(term) : undefined;

export const checkOf = (trial: Trial, edition: Edition, normalRatio?: number | null): Check => ({
  id: trial.id,
  demand: known(trial.demand),
  capacity: known(trial.capacity),
  ratio: reported(trial),
  normalRatio,
  citation: cite((trial.ratio.topic ?? CHECKS[trial.id]).clause, edition),
});

/** What must be known before the terms can be worked out, one question a field. */
export function questionsOf(terms: readonly Term[]): Missing[] {
  const questions = new Map<string, Missing>();
  for (const { origin: { missing } = {} } of lineage(terms))
    if (missing) questions.set(missing.field, { field: missing.field, question: missing.question });
  return [...questions.values()];
}
