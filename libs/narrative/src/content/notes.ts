import type { Note } from '@charline/result';
import type { Words } from '../compose';
import { type Design, groupedBy } from './groups';
import { applies, type Subject } from './subject';
import { cited, idRuns, someIds } from './wording';

/** A note with the elements that it concerns: none, if it is about the building. */
export interface SharedNote {
  readonly note: Note;
  readonly ids: readonly string[];
}

const MOST_NAMED = 12;

/** Each note once: the building's first, then the elements' in order. */
export function gathered(
  { designs }: Pick<Subject, 'designs'>,
  ofBuilding: readonly Note[],
  ofDesign: (design: Design) => readonly (Note | undefined)[],
): SharedNote[] {
  const all = [
    ...ofBuilding.map((note) => ({ note, ids: [] as readonly string[] })),
    ...designs.flatMap((design) =>
      ofDesign(design).flatMap((note) => (note ? [{ note, ids: design.ids }] : [])),
    ),
  ];
  return groupedBy(all, ({ note }) => [note.message, note.citation]).map((like) => ({
    note: { ...like[0].note, unconfirmed: like.some(({ note }) => note.unconfirmed) },
    ids: [...new Set(like.flatMap(({ ids }) => ids))],
  }));
}

export const findingsOf = ({ result }: Design) => result.findings.filter(applies);

/** The elements that a note concerns, as briefly as they can be named without leaving one out. */
export function concerned({ designs }: Subject, ids: readonly string[]): string {
  const all = designs.flatMap((design) => design.ids);
  if (idRuns(ids).length <= 3) return idRuns(ids).join(', ');
  if (ids.length === all.length) return 'All elements';
  const named = new Set(ids);
  const kinds = groupedBy(designs, ({ element }) => element.kind).map((like) => {
    const members = like.flatMap((design) => design.ids);
    const [included, others] = [
      members.filter((id) => named.has(id)),
      members.filter((id) => !named.has(id)),
    ];
    const runs = idRuns(included);
    if (runs.length <= 3 || idRuns(others).length > Math.min(runs.length / 2, MOST_NAMED))
      return runs.join(', ');
    return `All ${like[0].element.kind}s${others.length > 0 ? ` except ${someIds(others, MOST_NAMED)}` : ''}`;
  });
  return kinds.filter(Boolean).join('; ');
}

/** Notes as items of a list, each followed by the elements that it concerns. */
export const noteItems = (subject: Subject, notes: readonly SharedNote[]): Words[] =>
  notes.map(({ note, ids }) => [
    cited(note),
    !subject.memo &&
      ids.length > 0 && [' ', { text: `[${concerned(subject, ids)}]`, style: 'emphasis' as const }],
  ]);
