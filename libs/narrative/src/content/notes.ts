import type { Note } from '@charline/result';
import { strong, type Words } from '../compose';
import { type Design, groupedBy, idsOf } from './groups';
import { applies, type Subject } from './subject';
import { cited, idList, idRuns } from './wording';

/** A note with the elements that it concerns: none, if it is about the building. */
export interface SharedNote {
  readonly note: Note;
  readonly ids: readonly string[];
}

/** So few ids are as short as any phrase for them. */
const BRIEF = 4;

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

/** Elements named as briefly as they can be without leaving one out. */
export function concerned({ designs }: Subject, ids: readonly string[]): string {
  if (idRuns(ids).length <= BRIEF) return idList(ids);
  if (ids.length === idsOf(designs).length) return 'All elements';
  const named = new Set(ids);
  const kinds = groupedBy(designs, ({ element }) => element.kind).map((like) => {
    const members = idsOf(like);
    const [included, others] = [
      members.filter((id) => named.has(id)),
      members.filter((id) => !named.has(id)),
    ];
    const runs = idRuns(included).length;
    if (runs <= BRIEF || idRuns(others).length > runs / 2) return idList(included);
    return `all ${like[0].element.kind}s${others.length > 0 ? ` (except ${idList(others)})` : ''}`;
  });
  return kinds.filter(Boolean).join(', ').replace(/^all /, 'All ');
}

/** Notes as items of a list, each after the elements that it concerns. */
export const noteItems = (subject: Subject, notes: readonly SharedNote[]): Words[] =>
  notes.map(({ note, ids }) => [
    !subject.memo && ids.length > 0 && [strong(`${concerned(subject, ids)}:`), ' '],
    cited(note),
  ]);
