import { governingRoute } from './checks';
import type { ElementResult, Evaluation } from './shape/evaluation';
import type { Note } from './shape/notes';
import type { Finding } from './shape/requirement';
import { passes } from './status';

/** What a verdict rests on, beyond the facts that were given. */
export interface Basis<Entry = Note> {
  readonly conditions: readonly Entry[];
  readonly assumptions: readonly Entry[];
}

/** A note with the elements that it concerns: none, if it is about the building. */
export interface SharedNote {
  readonly note: Note;
  readonly ids: readonly string[];
}

/** A note that nobody has marked counts, so that a new one cannot go unseen. */
export const isDecisive = ({ routine }: Note): boolean => !routine;

/** Each sentence once, with the citations and elements of all its sources. One about the building stays so. */
export function sharedNotes(sources: readonly SharedNote[]): SharedNote[] {
  const alike = new Map<string, [SharedNote, ...SharedNote[]]>();
  for (const source of sources) {
    const like = alike.get(source.note.message);
    if (like) like.push(source);
    else alike.set(source.note.message, [source]);
  }
  return [...alike.values()].map((like) => ({
    note: {
      ...like[0].note,
      citation: [...new Set(like.flatMap(({ note }) => note.citation ?? []))].join('; ') || undefined,
      unconfirmed: like.some(({ note }) => note.unconfirmed),
      routine: like.every(({ note }) => note.routine),
    },
    ids: like.some(({ ids }) => ids.length === 0) ? [] : [...new Set(like.flatMap(({ ids }) => ids))],
  }));
}

const applying = (findings: readonly Finding[]) =>
  findings.filter(({ status }) => status !== 'not-applicable');

const together = (parts: readonly (Partial<Basis> | undefined)[]): Basis => ({
  conditions: parts.flatMap((part) => part?.conditions ?? []),
  assumptions: parts.flatMap((part) => part?.assumptions ?? []),
});

/** What an element's status rests on: its requirement, its findings and its governing route. */
export const elementBasis = (element: ElementResult): Basis =>
  together([element.required, ...applying(element.findings), governingRoute(element)]);

export const buildingBasis = ({ conditions, findings }: Pick<Evaluation, 'conditions' | 'findings'>): Basis =>
  together([{ conditions }, ...applying(findings)]);

/** Every condition and assumption of a project once, the building's first. */
export function projectBasis(
  evaluation: Pick<Evaluation, 'conditions' | 'findings' | 'elements'>,
): Basis<SharedNote> {
  const sources = [
    { ids: [], basis: buildingBasis(evaluation) },
    ...evaluation.elements.map((element) => ({ ids: [element.id], basis: elementBasis(element) })),
  ];
  const gather = (kind: keyof Basis) =>
    sharedNotes(sources.flatMap(({ ids, basis }) => basis[kind].map((note) => ({ note, ids }))));
  return { conditions: gather('conditions'), assumptions: gather('assumptions') };
}

/** The part of a project's basis that its passes turn on. An element that does not pass has its own open items. */
export function decisiveBasis(evaluation: Evaluation): Basis<SharedNote> {
  const elements = evaluation.elements.filter(({ status }) => passes(status));
  const { conditions, assumptions } = projectBasis({ ...evaluation, elements });
  const decisive = (notes: readonly SharedNote[]) => notes.filter(({ note }) => isDecisive(note));
  return { conditions: decisive(conditions), assumptions: decisive(assumptions) };
}
