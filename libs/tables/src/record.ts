import { isRecord, type Path, type Problem, SpellingError, valueAt } from '@charline/input';
import { type CellReader, isPlaceholder, readCell } from './cell';
import { type Column, columnName, type Header, type UnreadColumn } from './header';
import type { Row } from './sheet';
import type { TableField } from './vocabulary';

/** One row, as a project file would spell it. Its schema has yet to check it. */
export interface TableRecord {
  readonly value: Record<string, unknown>;
  readonly sheet?: string;
  readonly row: Row;
  readonly header: Header;
  /** The text above its header, nearest first. */
  readonly titles: readonly string[];
  /** The heading of its group of rows, if it is in one. */
  readonly group?: string;
  /** The text of the rows of its table that were skipped as headings or notes. */
  readonly notes: readonly string[];
  /** The columns of its table that were not read. */
  readonly unread: readonly UnreadColumn[];
  /** Skipped rows just beneath it that may carry it on, with cells in unread columns alone. */
  readonly continued: readonly Row[];
  /** The column that gave each field, by dotted key. */
  readonly sources: Map<string, Column>;
  /** Cells that could not be read, and so are not in `value`. */
  readonly problems: readonly Problem[];
  /** Fallback columns that a better one overruled. */
  readonly overruled: readonly Column[];
}

const entriesOf = (list: unknown): unknown[] => (list === undefined ? [] : [list].flat());

/** `node` with a field set, and the groups and lists on the way to it made. `node` itself is not changed. */
function withField(node: unknown, [step, ...rest]: Path, value: unknown): unknown {
  if (step === undefined) return value;
  if (typeof step === 'string')
    return { ...(isRecord(node) && node), [step]: withField(valueAt(node, [step]), rest, value) };
  const entries = entriesOf(node);
  entries[step] = withField(entries[step], rest, value);
  return entries;
}

export function setField(root: Record<string, unknown>, [name = '', ...rest]: Path, value: unknown): void {
  root[name] = withField(root[name], rest, value);
}

/** The fields of a value one by one, through its groups. */
export const leavesOf = (value: unknown, path: Path = []): [Path, unknown][] =>
  isRecord(value)
    ? Object.entries(value).flatMap(([name, inner]) => leavesOf(inner, [...path, name]))
    : [[path, value]];

function idOf({ id }: Record<string, unknown>): Pick<Problem, 'id'> {
  return typeof id === 'string' ? { id } : {};
}

/** Reads a row's cells. `columns` come in order of rank, so that the surest column of a field is met first. */
export function readRecord(
  place: Pick<
    TableRecord,
    'sheet' | 'row' | 'header' | 'titles' | 'group' | 'notes' | 'unread' | 'continued'
  >,
  columns: readonly Column[],
  reader: CellReader,
): TableRecord {
  const value: Record<string, unknown> = {};
  const sources = new Map<string, Column>();
  const problems: Problem[] = [];
  const overruled: Column[] = [];

  const places = new Map<string, number>();

  /** The columns of one numbered entry go to one place in the list, after the entries already there. */
  function pathOf({ path, inList }: TableField, { entry = 1 }: Column): Path {
    if (!inList) return path;
    const list = path.slice(0, -1);
    const key = [...list, entry].join('.');
    const place = places.get(key) ?? entriesOf(valueAt(value, list)).length;
    places.set(key, place);
    return [...list, place, ...path.slice(-1)];
  }

  function take(path: Path, given: unknown, column: Column): void {
    const [held, source] = [valueAt(value, path), sources.get(path.join('.'))];
    if (held === undefined || (!source && !column.field?.list)) setField(value, path, given);
    else if (!source || (column.field?.list && column.entry !== undefined && column.entry !== source.entry))
      setField(value, path, [held, given].flat());
    else if (JSON.stringify(held) !== JSON.stringify(given))
      throw new SpellingError(
        `Column ${columnName(source)} gives this field too, and differs. Keep one, or map the other to ignore.`,
      );
    sources.set(path.join('.'), column);
  }

  for (const column of columns) {
    const { field, index, rank } = column;
    const cell = place.row.cells[index];
    if (!field || !cell || isPlaceholder(cell.text)) continue;
    if (rank > (sources.get(field.key)?.rank ?? rank)) {
      overruled.push(column);
      continue;
    }
    try {
      const given = readCell(cell, field, column, reader);
      const start = pathOf(field, column);
      if (field.list) take(start, given, column);
      else for (const [path, leaf] of leavesOf(given, start)) take(path, leaf, column);
    } catch (error) {
      if (!(error instanceof SpellingError)) throw error;
      const where = { sheet: place.sheet, row: place.row.number, column: columnName(column) };
      problems.push({ ...where, path: field.path, message: error.message });
    }
  }
  const named = problems.map((problem) => ({ ...problem, ...idOf(value) }));
  return { ...place, value, sources, overruled, problems: named };
}

/** Gives sheet, row and column to problems whose paths start at the record. A cell is reported once. */
export function placeProblems(record: TableRecord, problems: readonly Problem[]): Problem[] {
  const reported = new Set(record.problems.map(({ path }) => path.join('.')));
  return problems.flatMap((problem) => {
    const key = problem.path.filter((step) => typeof step === 'string').join('.');
    if (reported.has(key)) return [];
    const related = (other = '') => `${other}.`.startsWith(`${key}.`) || key.startsWith(`${other}.`);
    const column =
      record.sources.get(problem.path.join('.')) ??
      [...record.sources].find(([other]) => related(other))?.[1] ??
      record.header.columns.find(({ field }) => field && related(field.key));
    const place = { sheet: record.sheet, row: record.row.number, column: column && columnName(column) };
    return [{ ...problem, ...idOf(record.value), ...place }];
  });
}
