import type { Problem } from '@charline/input';
import type { Element } from '@charline/project';
import { placeProblems } from '@charline/tables';
import { SECTIONS } from '../forces/programs';
import { namesOf } from '../questions/material';
import { kindByTitle } from '../titles';
import { groupedBy, type MemberRow, merged, partsOf, type Step, storyOf } from './member';

/** The fields that a member's table has, but for the id. */
const fieldsOf = ({ header }: MemberRow): string[] =>
  header.columns.flatMap(({ field }) => (field && field.key !== 'id' ? field.key : []));

function joined(first: MemberRow, others: readonly MemberRow[], problems: Problem[]): MemberRow {
  const all = [first, ...others];
  const { value, conflict } = merged(all.map(({ value }) => value));
  const message = `The tables that are joined by this id give ${conflict}. Correct one, or map its column to ignore.`;
  if (conflict) problems.push(...placeProblems(first, [{ path: ['id'], message }]));
  const { envelope, combination } = all.find((one) => one.envelope) ?? first;
  return { ...first, value, parts: all.flatMap(partsOf), envelope, combination };
}

const onOneStory = (one: MemberRow, other: MemberRow): boolean =>
  (storyOf(one) ?? storyOf(other)) === (storyOf(other) ?? storyOf(one));

/** Whether two tables tell of the same members. An analysis's ids are unique; a drawing's marks need not be. */
function complement(one: MemberRow, other: MemberRow, analysis: boolean): boolean {
  const kinds = [one, other].map((member) => kindByTitle(member)?.kind);
  if (!onOneStory(one, other) || (kinds[0] && kinds[1] && kinds[0] !== kinds[1])) return false;
  return analysis || !fieldsOf(one).some((key) => fieldsOf(other).includes(key));
}

/** The rows that share an id: joined, where each table but one has a single row for each of that one's. */
function joinedById(
  rows: readonly MemberRow[],
  analysis: boolean,
  problems: Problem[],
): readonly MemberRow[] {
  const tables = [
    ...groupedBy(rows, (row) => (row.envelope ? 'forces' : fieldsOf(row).sort().join())).values(),
  ];
  if (tables.length === 1) return rows;
  const main = tables.reduce((most, table) => (table.length > most.length ? table : most));
  const groups = main.map((row) =>
    tables.map((table) =>
      table === main ? [row] : table.filter((other) => complement(row, other, analysis)),
    ),
  );
  const taken = new Set(groups.flat(2));
  if (groups.flat().some((found) => found.length > 1) || taken.size < rows.length) return rows;
  return groups.flatMap((group) => {
    const [first, ...others] = group.flat();
    return first ? (others.length > 0 ? joined(first, others, problems) : first) : [];
  });
}

/** Gives each member the row that defines its section by name. */
function withSections(members: readonly MemberRow[], problems: Problem[]): MemberRow[] {
  const isSection = ({ header }: MemberRow) => header.dialect === SECTIONS;
  const sections = groupedBy(members.filter(isSection), ({ value }) => value.id);
  return members
    .filter((member) => !isSection(member))
    .map((member) => {
      const found = sections.size > 0 && namesOf(member).flatMap(({ text }) => sections.get(text) ?? []);
      return found && found.length > 0 ? joined(member, [...new Set(found)], problems) : member;
    });
}

/** Rows of one member are compared each with each, so more than this of one mark are left as they are. */
const MOST_JOINED = 500;

/** Joins the tables that tell of the same members by id, and a table of forces to the project's own elements. */
export function joinTables(rows: readonly MemberRow[], own: readonly Element[], analysis: boolean): Step {
  const problems: Problem[] = [];
  const byId = groupedBy(rows, (row) => (row.header.dialect === SECTIONS ? row : (row.value.id ?? row)));
  const places = new Map(rows.map(({ row }, at) => [row, at]));
  const members = [...byId.values()]
    .flatMap((same) =>
      same.length > 1 && same.length <= MOST_JOINED ? joinedById(same, analysis, problems) : same,
    )
    .sort((one, other) => (places.get(one.row) ?? 0) - (places.get(other.row) ?? 0));
  const inputs = new Map<unknown, Element['input']>(own.map(({ id, input }) => [id, input]));
  const isJoined = ({ parts = [], envelope }: MemberRow) =>
    parts.some(({ header }) => !envelope?.rows.some((row) => row.header === header));
  const tablesJoined = new Set(members.filter(isJoined).map(({ envelope }) => envelope?.rows[0]?.header));
  return {
    members: withSections(members, problems).map((member) => {
      if (!member.envelope) return member;
      const input = inputs.get(member.value.id);
      if (input)
        return {
          ...joined(member, [{ ...member, parts: [], value: input }], problems),
          ownId: String(member.value.id),
        };
      return { ...member, unjoined: !isJoined(member) && tablesJoined.has(member.header) };
    }),
    problems,
  };
}
