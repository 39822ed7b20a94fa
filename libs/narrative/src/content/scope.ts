import { nearest, quoted, refusal } from '@charline/input';
import { type ElementResult, type Evaluation, someOf, type Status, worstStatus } from '@charline/result';
import type { NarrativeOptions } from '../options';

type Scope = Pick<NarrativeOptions, 'element' | 'departure'>;

const MOST_OFFERED = 12;

function named<T extends { readonly id: string }>(entries: readonly T[], id: string, option: keyof Scope): T {
  const entry = entries.find((each) => each.id === id);
  if (entry) return entry;
  const ids = entries.map((each) => each.id);
  const guess = nearest(id, ids);
  const hint = guess ? `Did you mean ${guess}?` : `The project has: ${someOf(ids, MOST_OFFERED) || 'none'}.`;
  throw refusal(`There is no ${option} ${quoted(id)}. ${hint}`, { path: [option] });
}

/** The elements of a document: all of them, a memo's one, or those of one departure. */
export function covered(
  { elements, departures = [] }: Evaluation,
  { element, departure }: Scope,
): readonly ElementResult[] {
  if (element !== undefined) return [named(elements, element, 'element')];
  if (departure === undefined) return elements;
  const ids = new Set(named(departures, departure, 'departure').covers);
  return elements.filter(({ id }) => ids.has(id));
}

/** What a verifier found to differ from the printed standard, and no amendment replaces. */
export const disputesOf = ({ verification }: Evaluation) =>
  verification?.items.filter(({ state }) => state === 'disagrees') ?? [];

/** A request stands alone if it covers all that it names. Nothing stands on a value that is disputed. */
export function statusOf(evaluation: Evaluation, scope: Scope): Status {
  const request = evaluation.departures?.find(({ id }) => id === scope.departure);
  const own: Status[] = request
    ? [request.unmatched.length > 0 ? 'undetermined' : 'needs-approval']
    : [...evaluation.findings, ...covered(evaluation, scope)].map(({ status }) => status);
  return worstStatus([...own, disputesOf(evaluation).length > 0 ? 'undetermined' : 'satisfied']);
}
