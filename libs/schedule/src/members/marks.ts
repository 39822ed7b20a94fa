import { fold } from '@charline/input';
import { leavesOf } from '@charline/tables';
import { namesOf } from '../questions/material';
import { kindByTitle } from '../titles';
import { counted, some } from '../wording';
import { cellsUnder, groupedBy, type MemberRow, sourceOf, type Step, storyOf } from './member';

const LOADS = ['loads', 'pointLoads', 'lateralLoad', 'forces'];

/** Whether a row says what its member is, and so does not just carry on the row above. */
const standsAlone = (member: MemberRow): boolean =>
  ['size', 'width', 'layup', 'template'].some((key) => member.value[key] !== undefined) ||
  namesOf(member).length > 0;

/** A row's fields that are loads, or those that are not. */
const leaves = ({ value }: MemberRow, loads: boolean) =>
  leavesOf(value).filter(([[name]]) => LOADS.includes(String(name)) === loads && name !== 'name');

/** Whether rows of one mark are so many members. Were they one member's loads, each would pass on a part of them. */
function areSeveral(rows: readonly [MemberRow, ...MemberRow[]]): boolean {
  const heading = fold(sourceOf(rows[0], 'id')?.column.heading ?? '');
  // Forces are gathered by story and combination, so those tell such members apart.
  if (rows.some(({ envelope }) => envelope))
    return (
      rows.every(({ envelope }) => envelope) &&
      groupedBy(rows, (row) => `${storyOf(row)} ${row.combination}`).size === rows.length
    );
  if (heading === 'id') return false;
  const filled = (row: MemberRow, loads: boolean) =>
    leaves(row, loads)
      .map(([path]) => path.join('.'))
      .sort()
      .join();
  if (!rows.every(standsAlone) && groupedBy(rows, (row) => filled(row, false)).size > 1) return false;
  const places = groupedBy(rows, (row) =>
    JSON.stringify([
      storyOf(row),
      cellsUnder(row, /guid|global ?id/),
      row.value.ifc,
      row.value.kind ?? kindByTitle(row)?.kind,
    ]),
  );
  return [...places.values()].every((here) => {
    const alike = groupedBy(here, (row) => JSON.stringify(leaves(row, false)));
    const sameLoads = (same: readonly MemberRow[]) =>
      groupedBy(same, (row) => JSON.stringify(leaves(row, true))).size === 1;
    return (
      groupedBy(here, (row) => filled(row, true)).size === 1 &&
      (heading === 'typemark' || [...alike.values()].every(sameLoads))
    );
  });
}

/** Gives an id to each row that has no mark, or shares one: its place in the file. */
export function nameMembers(members: readonly MemberRow[]): Step {
  const sheets = new Set(members.map(({ sheet }) => sheet));
  const placeOf = ({ sheet, row }: MemberRow) =>
    `${sheets.size > 1 && sheet ? `${sheet} ` : ''}row ${row.number}`;
  const ids = new Map<MemberRow, string>();
  const [unmarked, repeated]: [string[], unknown[]] = [[], []];
  for (const [mark, rows] of groupedBy(members, ({ value }) => value.id))
    if (mark === undefined)
      for (const row of rows) {
        const marked = row.header.columns.some(({ field }) => field?.key === 'id');
        const unreadable = row.problems.some(({ path }) => path[0] === 'id');
        if (row.envelope || unreadable || !(standsAlone(row) || (!marked && row.value.kind))) continue;
        ids.set(row, placeOf(row));
        unmarked.push(placeOf(row));
      }
    else if (rows.length > 1 && areSeveral(rows)) {
      const stories = new Set(rows.map(storyOf));
      const byStory = rows[0].envelope
        ? stories.size > 1
        : stories.size === rows.length && !stories.has(undefined);
      for (const row of rows) {
        const apart = [byStory ? storyOf(row) : !row.envelope && placeOf(row), row.combination];
        ids.set(row, `${String(mark)} (${apart.filter(Boolean).join(', ')})`);
      }
      if (byStory || !rows[0].envelope) repeated.push(mark);
    }
  return {
    members: members.map((member) =>
      ids.has(member)
        ? { ...member, value: { ...member.value, id: ids.get(member) }, renamed: true }
        : member,
    ),
    warnings: [
      unmarked.length > 0 &&
        `With no mark, ${counted(unmarked.length, 'member')} took the number of the row as id: ${some(unmarked)}.`,
      repeated.length > 0 &&
        `Marks that repeat are so many members, told apart by story or row: ${some(repeated)}.`,
    ].flatMap((warning) => warning || []),
  };
}
