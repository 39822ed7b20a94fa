import { type Problem, quoted } from '@charline/input';
import type { Project } from '@charline/project';
import { maps, type TableRecord } from '@charline/tables';
import { OTHER_CATEGORY } from '../headings';
import { namesOf, saysTimber } from '../questions/material';
import { textAt } from '../questions/question';
import { counted, matches, some } from '../wording';
import { cellsUnder, groupedBy, type MemberRow, partsOf, type Step } from './member';

type Filters = Pick<NonNullable<Project['schedule']>, 'only' | 'except'>;
type Filter = NonNullable<Filters['only']>[number];

const MOST_LISTED = 20;

/** Whether a member matches; nothing where its tables have no such column. */
function match(member: MemberRow, filter: Filter): boolean | undefined {
  const cells = partsOf(member).flatMap(({ header, row }) =>
    header.columns.filter(({ heading }) => maps(filter, heading)).map((column) => textAt(row, column) ?? ''),
  );
  return cells.length > 0
    ? cells.some((cell) => filter.values.some((value) => matches(value, cell)))
    : undefined;
}

/** The setting that leaves a member out, if one does. */
export function filterAgainst(member: MemberRow, { only = [], except = [] }: Filters): string | undefined {
  if (only.some((filter) => match(member, filter) === false)) return 'by schedule.only';
  return except.some((filter) => match(member, filter)) ? 'by schedule.except' : undefined;
}

/** A generic model or a stair may be a timber member all the same, and is then refused for its kind. */
function categoryAgainst(member: MemberRow): string | undefined {
  const category = cellsUnder(member, /^category$/).find((cell) => OTHER_CATEGORY.test(cell));
  const structural = /generic|truss|stair|specialty|parts|assembl/i.test(category ?? '');
  const stated = typeof member.value.kind === 'string' && member.value.kind !== category;
  if (!category || stated || (structural && namesOf(member).some(({ text }) => saysTimber(text))))
    return undefined;
  return `as ${quoted(category)}, which is not checked`;
}

/** A filter on a column that no table has would pass every row. */
export const unmetFilters = (records: readonly TableRecord[], filters: Filters): Problem[] =>
  (['only', 'except'] as const).flatMap((name) =>
    (filters[name] ?? []).flatMap((filter, index) =>
      records.some((record) => match(record, filter) !== undefined)
        ? []
        : {
            path: ['schedule', name, index, 'heading'],
            message: `The schedule has no column ${quoted(filter.heading)}.`,
          },
    ),
  );

/** Leaves out, and lists, the members that `against` gives a reason for. */
export function leaveOut(
  members: readonly MemberRow[],
  against: (member: MemberRow) => string | undefined,
): Step {
  const groups = groupedBy(members, against);
  return {
    members: groups.get(undefined) ?? [],
    warnings: [...groups].flatMap(([reason, rows]) => {
      const names = new Set(rows.map(({ value, row }) => value.id ?? `row ${row.number}`));
      return reason
        ? `Left out ${reason}, ${counted(rows.length, 'row')}: ${some([...names], MOST_LISTED)}.`
        : [];
    }),
  };
}

export const selectMembers = (members: readonly MemberRow[], filters: Filters): Step =>
  leaveOut(members, (member) => filterAgainst(member, filters) ?? categoryAgainst(member));
