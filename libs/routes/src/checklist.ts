import type { Note, Status } from '@charline/result';
import type { Decision, Outcome } from '@charline/rules';

/** Worst first. Each is the type of a rule's event. */
const STATES = ['not-met', 'unknown', 'safer', 'met'] as const;

/** One point on which a design is compared with a test or a prescriptive item. */
export interface Point<Id> {
  readonly id: Id;
  readonly state: (typeof STATES)[number];
  /** The rule that settled it, or that would. */
  readonly note: Decision<unknown>['note'];
  readonly settled: boolean;
}

/** The worst that the rules say of each point, in the order of `ids`. One that no rule mentions does not apply. */
export function pointsOf<Id>({ fired, undecided }: Outcome<{ item?: Id }>, ids: readonly Id[]): Point<Id>[] {
  const said = [
    ...fired.map(({ type, params, note }) => ({ type, id: params.item, note, settled: true })),
    // An approval that might be needed is as open as a point that might not be met.
    ...undecided
      .filter(({ type }) => type !== 'warning')
      .map(({ params, note }) => ({ type: 'unknown', id: params.item, note, settled: false })),
  ];
  return ids.flatMap((id) => {
    const own = said.filter((entry) => entry.id === id);
    for (const state of STATES) {
      const entry = own.find(({ type }) => type === state);
      if (entry) return { id, state, note: entry.note, settled: entry.settled };
    }
    return [];
  });
}

/** A design that is only `safer` is not the one that was tested. */
export function statusOf(points: readonly Point<unknown>[], approvals: readonly Note[]): Status {
  if (points.length === 0) throw new Error('No rule of the checklist is for this element.');
  if (points.some(({ state }) => state === 'not-met' || state === 'safer')) return 'not-satisfied';
  if (points.some(({ state }) => state === 'unknown')) return 'undetermined';
  return approvals.length > 0 ? 'needs-approval' : 'satisfied';
}

export const notesOfType = ({ fired }: Outcome<unknown>, type: string): Decision<unknown>['note'][] =>
  fired.filter((decision) => decision.type === type).map(({ note }) => note);
