import { type Problem, quoted, refusal } from '@charline/project';
import { holdsNumbers, mayList } from './cell';
import { reviewColumns, shiftedRows } from './column-review';
import { type DecimalMark, marksOf } from './decimal-mark';
import {
  type ColumnMapping,
  columnName,
  type Header,
  headerAt,
  type HeaderReader,
  lacksOnlyId,
} from './header';
import { readSheets } from './read-sheets';
import { readRecord, type TableRecord } from './record';
import { rolesOf } from './row-role';
import { filledCells, type Row, type Sheet } from './sheet';
import { type TableForm, vocabularyOf } from './vocabulary';

const MOST_LISTED = 30;
/** A row above the header with more cells than this may be more than a title. */
const MOST_TITLE_CELLS = 2;

export interface TableOptions {
  /** The sheets of a workbook to read; every visible one if absent. */
  readonly sheets?: readonly string[];
  readonly mappings?: readonly ColumnMapping[];
  readonly decimal?: DecimalMark;
}

export interface Table {
  readonly records: TableRecord[];
  /** Headings, rows and cells that could be misread. The table must be refused if there are any. */
  readonly problems: Problem[];
  /** Each sheet, column and row that was passed over. */
  readonly warnings: string[];
}

/** A header and the rows under it. A sheet has several where tables are stacked, or a header is repeated. */
interface Block {
  readonly header: Header;
  readonly rows: Row[];
}

type Reader = HeaderReader & Pick<TableOptions, 'decimal'>;

const labelOf = (row: Row): string => filledCells(row)[0]?.text ?? '';

function blocksOf({ rows }: Sheet, reader: Reader): { above: Row[]; blocks: Block[] } {
  const above: Row[] = [];
  const blocks: Block[] = [];
  let next = 0;
  rows.forEach((row, at) => {
    if (at < next) return;
    const header = headerAt(rows, at, reader);
    next = at + (header?.height ?? 1);
    if (header) blocks.push({ header, rows: [] });
    else (blocks.at(-1)?.rows ?? above).push(row);
  });
  return { above, blocks };
}

function* numericTexts(blocks: readonly Block[], form: TableForm): Iterable<string> {
  for (const { header, rows } of blocks)
    for (const column of header.columns)
      if (column.field && holdsNumbers(column.field, form))
        for (const { cells } of rows) {
          const cell = cells[column.index];
          if (cell && !cell.type && !/^[[{]/.test(cell.text))
            yield mayList(column) ? cell.text.replaceAll(',', ' ') : cell.text;
        }
}

function listed(label: string, entries: Iterable<string>): string[] {
  const all = [...entries];
  const more = all.length > MOST_LISTED ? ` and ${all.length - MOST_LISTED} more` : '';
  return all.length > 0 ? [`${label}: ${all.slice(0, MOST_LISTED).join(', ')}${more}.`] : [];
}

function readSheet(sheet: Sheet, reader: Reader): Table {
  const { above, blocks } = blocksOf(sheet, reader);
  const { form } = reader.vocabulary;
  const marks = reader.decimal ?? marksOf(numericTexts(blocks, form), sheet.delimiter);
  const records: TableRecord[] = [];
  const problems: Problem[] = [];
  const refuse = (row: Row, message: string) => problems.push({ row: row.number, path: [], message });
  const headless = above.find((row) => lacksOnlyId(row, reader));
  if (headless && blocks.length === 0)
    refuse(headless, 'No column names the rows. Add one headed Id or Mark.');
  const skipped = blocks.length > 0 ? above.filter((row) => filledCells(row).length > MOST_TITLE_CELLS) : [];
  const ignored = new Set<string>();
  let titles = above.slice(-MOST_LISTED).map(labelOf).reverse();
  let headings: string | undefined;
  let caption: string[] = [];
  for (const { header, rows } of blocks) {
    const own = header.columns.map(({ heading }) => heading).join();
    if (headings !== undefined && (own !== headings || caption.length > 0)) titles = caption;
    headings = own;
    const roles = rolesOf(rows, header);
    const kept = rows.filter((_row, at) => roles[at] === 'record');
    for (const [at, row] of rows.entries()) if (roles[at] !== 'record') skipped.push(row);
    caption = roles.at(-1) === 'caption' ? rows.slice(-1).map(labelOf) : [];
    const review = reviewColumns(header, kept, reader.vocabulary);
    problems.push(...review.problems);
    for (const column of review.ignored) ignored.add(column);
    const shifted = new Set(shiftedRows(header, kept, sheet));
    const columns = header.columns
      .filter(({ field }) => field)
      .sort((one, other) => one.rank - other.rank || (one.entry ?? 0) - (other.entry ?? 0));
    for (const row of kept)
      if (shifted.has(row))
        refuse(
          row,
          `This row has ${row.cells.length} cells under ${header.columns.length} headings. Put quotes around a value that holds the delimiter, as in "1,200", or add the heading.`,
        );
      else records.push(readRecord({ sheet: sheet.name, row, header, titles }, columns, { marks, form }));
  }
  const overruled = new Set(records.flatMap((record) => record.overruled.map(columnName)));
  return {
    records,
    problems: [
      ...problems.map((problem) => ({ ...problem, sheet: sheet.name })),
      ...records.flatMap((record) => record.problems),
    ],
    warnings: [
      ...listed('Ignored columns', ignored),
      ...listed('Ignored where a more exact column is filled', overruled),
      ...listed(
        'Rows skipped as headings, totals or notes',
        skipped.map((row) => `${row.number} ${quoted(labelOf(row))}`),
      ),
    ],
  };
}

/** Reads the rows of a CSV, TSV, Revit text or XLSX file as the records that `form` describes. */
export async function readTable(
  content: Uint8Array | string,
  form: TableForm,
  { sheets: names, mappings = [], decimal }: TableOptions = {},
): Promise<Table> {
  const reader = { vocabulary: vocabularyOf(form), mappings, decimal };
  const sheets = (await readSheets(content, names)).filter(({ rows, hidden }) => hidden || rows.length > 0);
  const tables = sheets.map((sheet) => {
    const table = readSheet(sheet, reader);
    const name = `Sheet ${quoted(sheet.name ?? '')}`;
    if (sheet.hidden) return { ...table, warnings: [`${name} is hidden, and was not read.`] };
    if (table.records.length === 0)
      return {
        ...table,
        warnings: [`${name} has no rows under a header with an Id or Mark, and was not read.`],
      };
    return sheets.length > 1
      ? { ...table, warnings: table.warnings.map((text) => `${name}. ${text}`) }
      : table;
  });
  const records = tables.flatMap((table) => table.records);
  const problems = tables.flatMap((table) => table.problems);
  if (records.length === 0 && problems.length === 0)
    throw refusal(
      'No rows were found. A table needs a row of headings, Id or Mark among them, and rows under it.',
    );
  return { records, problems, warnings: tables.flatMap((table) => table.warnings) };
}
