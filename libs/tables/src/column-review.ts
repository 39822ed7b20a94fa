import { fold, nearest, type Problem, quoted } from '@charline/input';
import type { Dimension } from '@charline/project';
import { type Column, columnName, type Header, type UnreadColumn } from './header';
import { LONGEST_HEADING } from './heading';
import { columnLetter, type Row, type Sheet } from './sheet';
import type { TableField, Vocabulary } from './vocabulary';

const LOADS: readonly (Dimension | undefined)[] = [
  'areaLoad',
  'lineLoad',
  'force',
  'moment',
  'momentPerWidth',
];

const startsAndSizesAlike = (one: string, other: string): boolean =>
  one.startsWith(other.slice(0, 2)) && Math.abs(one.length - other.length) <= 2;

/** The field that a heading misspells or mentions, unless another column gives it. */
function resembled(
  { heading, doubted, dimension }: Column,
  taken: ReadonlySet<TableField | undefined>,
  vocabulary: Vocabulary,
) {
  const name = heading.slice(0, LONGEST_HEADING).replace(/[([].*/s, '');
  const free = (field: TableField) =>
    !taken.has(field) && (!dimension || field.dimensions?.includes(dimension) === true);
  if (doubted) return taken.has(doubted) ? undefined : doubted;
  const names = vocabulary.fields.filter(free).flatMap((field) => [field.name, field.title ?? field.name]);
  const words = dimension ? name.split(/[^\p{L}]+/u).filter((word) => word.length > 1) : [];
  // With no unit to bear a guess out, Level would pass for a misspelling of live.
  const alike = dimension ? names : names.filter((other) => startsAndSizesAlike(fold(other), fold(name)));
  return [...(fold(name).length > 3 ? [nearest(name, alike) ?? ''] : []), ...words]
    .flatMap((word) => vocabulary.meanings(word))
    .find(({ field, rank }) => rank === 0 && field.type !== 'group' && free(field))?.field;
}

/** Lists the columns that hold something and are not read. One that seems to hold a needed load is refused. */
export function reviewColumns(header: Header, rows: readonly Row[], vocabulary: Vocabulary) {
  const ignored: string[] = [];
  const unread: UnreadColumn[] = [];
  const taken = new Set(header.columns.map(({ field }) => field));
  const problems: Problem[] = [];
  for (const column of header.columns) {
    if (column.field || column.passedOver || !rows.some(({ cells }) => cells[column.index])) continue;
    const field = resembled(column, taken, vocabulary);
    const load = LOADS.includes(column.dimension);
    unread.push({ ...column, resembles: field });
    if (field && (load || column.doubted)) {
      const cause = column.doubted
        ? `${quoted(column.remark ?? '')} in this heading leaves in doubt whether it holds ${field.key}, or in what unit`
        : `This heading is not known, but looks like ${field.key}, and a load must not be lost`;
      const message = `${cause}. Rename the column, or map it to a field or to ignore under schedule.columns.`;
      problems.push({ row: header.row, column: columnName(column), path: [], message });
    } else {
      const hint = field ? ` (did you mean ${field.key}?)` : load ? ' (its loads are not applied)' : '';
      ignored.push(`${columnName(column)}${column.heading ? '' : ' (no heading)'}${hint}`);
    }
  }
  const width = header.columns.length;
  const beyond = new Set(
    rows.flatMap(({ cells }) => cells.slice(width).flatMap((cell, at) => (cell ? at : []))),
  );
  return {
    problems,
    unread: [...unread, ...[...beyond].map((at) => ({ index: width + at, heading: '', rank: 0 }))],
    ignored: [...ignored, ...[...beyond].map((at) => `${columnLetter(width + at)} (no heading)`)],
  };
}

/** Whether a row holds what may be the two halves of a number with a comma in it. */
const mayBeSplit = ({ cells }: Row, secondHalf: RegExp): boolean =>
  cells.some((cell, at) => /\d$/.test(cell?.text ?? '') && secondHalf.test(cells[at + 1]?.text ?? ''));

/**
 * Rows of a text file whose cells have slid to the right, as when 1,200 is not in quotes. One blank cell too many
 * is harmless where every row has it, unless every row may hold such a number.
 */
export function shiftedRows(header: Header, rows: readonly Row[], { delimiter }: Sheet): Row[] {
  const width = header.columns.length;
  const even = rows.every(({ cells }) => cells.length === rows[0]?.cells.length);
  const allSplit = rows.every((row) => mayBeSplit(row, /^\d{3}(?![\d.])/));
  return rows.filter(
    (row) =>
      delimiter !== undefined &&
      row.cells.length > width &&
      (row.cells.slice(width).some(Boolean) ||
        (delimiter === ',' && (even ? allSplit : mayBeSplit(row, /^\d/)))),
  );
}
