import type { Problem } from '@charline/input';
import { placeProblems } from '@charline/tables';
import { groupedBy, type MemberRow, partsOf, sourceOf } from './members/member';
import { counted, some } from './wording';

const NO_KINDS =
  'No column says what kind of element each row is. Add one headed Kind (beam, column, floor, ...), or give kind under schedule.defaults in a project.';

/** The project's problems as those of the schedule's rows. A table with no kinds at all is told so once. */
export function rowProblems(
  problems: readonly Problem[],
  members: readonly MemberRow[],
  first: number,
): Problem[] {
  const told = new Set<MemberRow['header']>();
  return problems.flatMap((problem) => {
    const [list, index, ...path] = problem.path;
    const member = list === 'elements' && typeof index === 'number' ? members[index - first] : undefined;
    if (!member) return problem;
    const key = path.filter((step) => typeof step === 'string').join('.');
    const record = sourceOf(member, key)?.record ?? partsOf(member)[0] ?? member;
    const placed = placeProblems({ ...record, value: member.value }, [{ ...problem, path }]);
    if (path[0] !== 'kind' || placed.every(({ column }) => column)) return placed;
    if (told.has(member.header)) return [];
    told.add(member.header);
    return { sheet: member.sheet, row: member.header.row, path, message: NO_KINDS };
  });
}

/** The setting that mends a cause in every row at once, by the field and the message. */
const MENDS: readonly [RegExp, string][] = [
  [/has no unit/, 'Or give the column a field and a unit under schedule.columns.'],
  [
    /^id .*used twice/,
    "If these rows are one member's forces, set schedule.forces, and give ASD ones; if another column names the members, map it to id under schedule.columns.",
  ],
  [
    /^id .*is required/,
    'Give the row its mark, or its own type or size; or map another column to id under schedule.columns.',
  ],
  [
    /^kind .*is required/,
    'Give a kind under schedule.defaults, or leave such rows out under schedule.except.',
  ],
  [/^(?:kind|product) .*is not known/, 'To leave such rows out, list the value under schedule.except.'],
  [/^size /, 'Or give this name an entry under templates.'],
  [/^forces\.axial .*cannot be negative/, 'If compression is negative, set schedule.forces.compression.'],
];

const fieldOf = ({ path }: Problem): string => path.filter((step) => typeof step === 'string').join('.');

function inFileOrder(problems: readonly Problem[], sheets: readonly (string | undefined)[]): Problem[] {
  const letters = ({ column = '' }: Problem) => (column.split(' ')[0] ?? '').padStart(3);
  return problems.toSorted(
    (one, other) =>
      sheets.indexOf(one.sheet) - sheets.indexOf(other.sheet) ||
      (one.row ?? 0) - (other.row ?? 0) ||
      Number(letters(one) > letters(other)) - Number(letters(one) < letters(other)),
  );
}

/** Problems that differ only in the values that they quote have one cause. */
const causeOf = (problem: Problem): string =>
  JSON.stringify([
    problem.column?.replace(/^\w+ /, ''),
    fieldOf(problem),
    problem.message.replace(/".*"|[\d.,]*\d/g, ''),
  ]);

/** One problem for each cause, at its first row, with the count of the others and the setting that would mend it. */
export function byCause(problems: readonly Problem[], sheets: readonly (string | undefined)[]): Problem[] {
  const groups = groupedBy(inFileOrder(problems, sheets), (problem) =>
    problem.row ? causeOf(problem) : problem,
  );
  return [...groups.values()].map((same) => {
    const [first] = same;
    if (!first.row) return first;
    const mend = MENDS.find(([cause]) => cause.test(`${fieldOf(first)} ${first.message}`))?.[1];
    const rows = [
      ...new Set(same.map(({ row, sheet }) => (sheet === first.sheet ? row : `${row} of ${sheet}`))),
    ];
    const others = rows.length > 1 && `This holds for ${counted(rows.length, 'row')}: ${some(rows, 5)}.`;
    return { ...first, message: [first.message, mend, others].filter(Boolean).join(' ') };
  });
}
