import { unlessMisspelt } from '@charline/input';
import { plainText, readQuantity } from '@charline/project';
import { isPlaceholder } from './cell';
import type { Column, Header } from './header';
import { filledCells, type Row } from './sheet';

/** A caption is a group's heading, or a note. */
type RowRole = 'record' | 'caption' | 'total';

/** Total, Level 2 subtotal, or Revit's footer with a count: `Level 2: 14`. */
const TOTAL = /^(?:grand |sub-? ?)?totals?\b|\b(?:sub)?totals?:?(?: \d+)?$|^(?:sum|count):?$|: \d+$/i;
const COUNT = /^\d+(?: [a-z]+)?$/i;
const MARK = /^[a-z]{1,4}[-_.]?\d[\w.-]*$/i;
/** RFEM follows a member's rows with its own extremes, and the table's with those of all members. */
const EXTREME = /^(?:extremes?|max\/min|max|min)$/i;
const SUMMARY = /^total(?: max\/min.*)?$/i;
const TOTAL_TOLERANCE = 0.005;

const textAt = (row: Row, { index }: Column): string | undefined => {
  const text = row.cells[index]?.text;
  return text === undefined || isPlaceholder(text) ? undefined : text;
};

/** B12 and B7 are both B#. */
const shapeOf = (mark: string): string => mark.toLowerCase().replace(/\d+/g, '#');

function amountIn(row: Row, column: Column): number {
  const text = plainText(textAt(row, column) ?? '');
  const typed = /\d$/.test(text) ? `${text} ${column.unit}` : text;
  return unlessMisspelt(() => readQuantity(typed, column.field?.dimensions ?? []).value) ?? 0;
}

/** Whether each of a row's amounts is the sum of those in `above`. */
const sums = (row: Row, columns: readonly Column[], above: readonly Row[]): boolean =>
  above.length > 0 &&
  columns.every((column) => {
    const total = amountIn(row, column);
    const sum = above.reduce((running, other) => running + amountIn(other, column), 0);
    return total > 0 && Math.abs(total - sum) <= TOTAL_TOLERANCE * total;
  });

/** The rows with what their dialect writes once, such as a member's name, on each row of figures beneath it too. */
export function carriedDown(rows: readonly Row[], { columns, dialect }: Header): readonly Row[] {
  const carried = columns.filter(({ field }) => dialect?.carriedDown?.includes(field?.key ?? ''));
  if (carried.length === 0) return rows;
  const amounts = columns.filter(({ field }) => field?.type === 'quantity' || !field);
  let above: Row | undefined;
  let summing = false;
  return rows.map((row) => {
    const cells = [...row.cells];
    const marks = carried
      .filter(({ field }) => field?.key === 'id')
      .flatMap((column) => textAt(row, column) ?? []);
    const figures = amounts.filter((column) => /^[+-]?\.?\d/.test(textAt(row, column) ?? '')).length > 1;
    if (marks.length > 0 || !figures)
      summing =
        filledCells(row).some(({ text }) => SUMMARY.test(text)) ||
        (summing && marks.every((mark) => EXTREME.test(mark)));
    if (summing) return { ...row, cells: [{ text: 'Total' }] };
    if (!figures) return row;
    for (const column of carried)
      if (!cells[column.index] || EXTREME.test(textAt(row, column) ?? ''))
        cells[column.index] = above?.cells[column.index];
    return (above = { ...row, cells });
  });
}

/** Tells the records under a header from the group and total rows among them. In doubt, a row is a record. */
export function rolesOf(rows: readonly Row[], { columns }: Header): RowRole[] {
  const read = columns.filter(({ field }) => field);
  const ids = read.filter(({ field }) => field?.key === 'id');
  const kindless = !read.some(({ field }) => field?.key === 'kind');
  const markOf = (row: Row) => ids.map((column) => textAt(row, column)).find(Boolean);
  const filledIn = (row: Row) => read.filter((column) => textAt(row, column) !== undefined);
  const shapes = new Set(rows.flatMap((row) => (filledIn(row).length > 1 ? shapeOf(markOf(row) ?? '') : [])));
  const records: Row[] = [];
  let groupStart = 0;

  function roleOf(row: Row): RowRole {
    const filled = filledIn(row);
    const mark = markOf(row);
    const first = row.cells.findIndex(Boolean);
    const others = filled.filter(({ index }) => index !== first);
    const amountsOnly = (some: readonly Column[]) => some.every(({ field }) => field?.type === 'quantity');
    const label = row.cells[first]?.text ?? '';
    const isCount = (column: Column) => /total/i.test(label) && COUNT.test(textAt(row, column) ?? '');
    if (TOTAL.test(label) && amountsOnly(others.filter((column) => !isCount(column)))) return 'total';
    const described = columns.some((column) => column.describes && textAt(row, column));
    if (described && filledCells(row).length > 1 && (filled.length > 0 || !row.cells[0])) return 'record';
    if (filled.length === 0) return 'caption';
    if (mark !== undefined) {
      // Where defaults give the kind, they may give all else too.
      const member = kindless && MARK.test(mark) && filledCells(row).length > 1;
      return filled.length > 1 || member || shapes.has(shapeOf(mark)) ? 'record' : 'caption';
    }
    if (!amountsOnly(filled))
      return first === 0 && row.cells.filter(Boolean).length === 1 ? 'caption' : 'record';
    const closing = row === rows.at(-1) ? records : [];
    return sums(row, filled, records.slice(groupStart)) || sums(row, filled, closing) ? 'total' : 'record';
  }

  return rows.map((row) => {
    const role = roleOf(row);
    if (role === 'record' && markOf(row) !== undefined) records.push(row);
    else groupStart = records.length;
    return role;
  });
}

/** Each record, with the heading of its group and the other captions beneath it. */
export function surroundingsOf(rows: readonly Row[], roles: readonly RowRole[]) {
  const places: { row: Row; group?: string; continued: Row[] }[] = [];
  let group: string | undefined;
  rows.forEach((row, at) => {
    const [first, second] = filledCells(row);
    if (roles[at] === 'record') places.push({ row, group, continued: [] });
    else if (roles[at] === 'caption' && row.cells[0] && !second) group = first?.text;
    else if (roles[at] === 'caption') places.at(-1)?.continued.push(row);
  });
  return places;
}
