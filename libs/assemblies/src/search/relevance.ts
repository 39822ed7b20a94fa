// The order of relevance. It is worked out from the records at each search, so it is the same on either store.
import { EVIDENCE } from '@charline/project';
import { standingOf } from '../standing';
import type { StoredAssembly } from '../store/document';
import { tag, wordsOf } from './words';

/** What ranks a record whatever is sought. The lower of each is the better. */
export interface Merit {
  readonly standing: number;
  readonly lightFrame: number;
  readonly evidence: number;
}

export function meritOf({ facets, ratingMinutes, record, product }: StoredAssembly): Merit {
  const evidence = EVIDENCE.find((kind) => facets.includes(tag('evidence', kind)));
  return {
    standing: standingOf({
      rated: ratingMinutes !== undefined,
      standard: String(record.standard ?? ''),
      evidence,
    }),
    lightFrame: Number(product === 'light-frame'),
    // A record that names no evidence is taken to be from its report.
    evidence: evidence ? EVIDENCE.indexOf(evidence) : 0,
  };
}

export const headlineOf = ({ _id, record }: StoredAssembly): string[] =>
  wordsOf([_id, record.name, record.manufacturer, record.report].join(' '));

const MOST_OF_A_PART = 99;
const SURPLUS_STEP_MINUTES = 15;

/** Eight digits. Standing comes first, so that no foreign or research test outranks a US rating. */
export function scoreOf({ standing, lightFrame, evidence }: Merit, unnamed: number, surplusMinutes: number) {
  const surplus = Math.min(Math.ceil(Math.max(surplusMinutes, 0) / SURPLUS_STEP_MINUTES), MOST_OF_A_PART);
  return (
    standing * 1e6 + lightFrame * 1e5 + Math.min(unnamed, MOST_OF_A_PART) * 1e3 + surplus * 10 + evidence
  );
}

export const SCORE_DIGITS = 8;

/** Text that is unique and ascends, as the keys of the stored orders do. */
export const relevanceKey = (score: number, { order }: StoredAssembly): string =>
  String(score).padStart(SCORE_DIGITS, '0') + order.rating;
