import { capitalized, isDecisive, type Note, type SharedNote, sharedNotes } from '@charline/result';
import { emphasis, joined, prose, see, text, type Words } from '../compose';
import type { Span, Text } from '../document';
import { type Design, type Family, groupedBy, idsOf } from './groups';
import { applies, type Subject } from './subject';
import { cited, idList, idRuns } from './wording';

/** So few ids are as short as any phrase for them. */
const BRIEF = 4;
/** More ids than this are better found in their section's table. */
const LONG = 6;

/** Each note once: the building's first, then the elements' in order. */
export function gathered(
  { designs }: Pick<Subject, 'designs'>,
  ofBuilding: readonly Note[],
  ofDesign: (design: Design) => readonly Note[],
): SharedNote[] {
  return sharedNotes([
    ...ofBuilding.map((note) => ({ note, ids: [] })),
    ...designs.flatMap((design) => ofDesign(design).map((note) => ({ note, ids: design.ids }))),
  ]);
}

export const findingsOf = ({ result }: Design) => result.findings.filter(applies);

/** Some of the elements of one kind: by id, as all of them, or by the sections that list them. */
function ofOneKind(families: readonly [Family, ...Family[]], named: ReadonlySet<string>): Words {
  const members = families.flatMap(({ ids }) => ids);
  const included = members.filter((id) => named.has(id));
  const plural = `${families[0].lead.element.kind}s`;
  if (idRuns(included).length <= BRIEF) return idList(included);
  if (included.length === members.length) return `all ${plural}`;
  const touched = families.filter(({ ids }) => ids.some((id) => named.has(id)));
  const whole = touched.every(({ ids }) => ids.every((id) => named.has(id)));
  if (!whole || idRuns(included).length <= LONG) return idList(included);
  return prose`the ${String(included.length)} ${plural} of ${joined(
    touched.map(({ anchor }) => see(anchor)),
    ', ',
  )}`;
}

/** Elements named as briefly as they can be without leaving one out. */
export function concerned({ designs, families }: Subject, ids: readonly string[]): Text {
  const named = new Set(ids);
  if (idRuns([...named]).length <= BRIEF) return text(idList([...named]));
  if (named.size === idsOf(designs).length) return text('All elements');
  if (named.size <= 2 * LONG) return text(idList([...named]));
  const kinds = groupedBy(families, ({ lead }) => lead.element.kind);
  const [first, ...rest] = joined(
    kinds.map((like) => ofOneKind(like, named)),
    '; ',
  );
  return first ? [{ ...first, text: first.text.replace(/^(all|the) /, capitalized) }, ...rest] : [];
}

/** A note is written of one element. */
const ofEach = (note: Note, ids: readonly string[]): Note =>
  ids.length > 1 ? { ...note, message: note.message.replace(/^It /, 'Each ') } : note;

export const ROUTINE = emphasis('(routine)');

/** Notes as items of a list, each after the elements that it concerns; those that a pass turns on first. */
export const noteItems = (subject: Subject, notes: readonly SharedNote[]): Words[] =>
  notes
    .toSorted((one, other) => Number(isDecisive(other.note)) - Number(isDecisive(one.note)))
    .map(({ note, ids }) => {
      const names = subject.memo || ids.length === 0 ? [] : [...concerned(subject, ids), { text: ':' }];
      return joined([
        names.map((span): Span => ({ ...span, style: 'strong' })),
        cited(ofEach(note, ids)),
        !isDecisive(note) && ROUTINE,
      ]);
    });
