import { type InputError, type Problem, quoted, refusal } from '@charline/input';
import { type CellReader, holdsNumbers, isUnavailable, mayList } from './cell';
import { reviewColumns, shiftedRows } from './column-review';
import { type DecimalMark, marksOf } from './decimal-mark';
import {
  type ColumnMapping,
  columnName,
  type Header,
  headerAt,
  type HeaderNeeds,
  type HeaderReader,
  lacksOnlyId,
} from './header';
import { readSheets } from './read-sheets';
import { readRecord, type TableRecord } from './record';
import { carriedDown, rolesOf, surroundingsOf } from './row-role';
import { columnLetter, filledCells, type Row, type Sheet, Tally } from './sheet';
import { type TableForm, vocabularyOf } from './vocabulary';

const MOST_LISTED = 100;
const MOST_QUOTED = 12;
const MOST_TITLE_ROWS = 30;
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
  /** Rows of sheets that were not read because the id is the only heading of theirs that is known. */
  readonly asides: TableRecord[];
  /** Headings, rows and cells that could be misread. The table must be refused if there are any. */
  readonly problems: Problem[];
  /** Each sheet, column and row that was passed over. */
  readonly warnings: string[];
}

/** A header and the rows under it. A sheet has several where tables are stacked, or a header is repeated. */
interface Block {
  readonly header: Header;
  readonly rows: Row[];
  readonly titles: readonly string[];
}

type Reader = HeaderReader & Pick<TableOptions, 'decimal'>;

const labelOf = (row: Row): string => filledCells(row)[0]?.text ?? '';

/** A header that is only repeated keeps its title; a new table takes the caption just above it. */
function titlesFor(header: Header, above: readonly Row[], previous?: Block): readonly string[] {
  if (!previous) return above.slice(-MOST_TITLE_ROWS).map(labelOf).reverse();
  const last = previous.rows.at(-1);
  const caption = last && filledCells(last).length === 1 ? [labelOf(last)] : [];
  const repeated = header.columns.every(
    ({ heading, index }) => heading === previous.header.columns[index]?.heading,
  );
  return repeated && caption.length === 0 ? previous.titles : caption;
}

function blocksOf({ rows }: Sheet, reader: Reader, needs?: HeaderNeeds): { above: Row[]; blocks: Block[] } {
  const above: Row[] = [];
  const blocks: Block[] = [];
  let next = 0;
  rows.forEach((row, at) => {
    if (at < next) return;
    const header = headerAt(rows, at, reader, needs);
    next = at + (header?.height ?? 1);
    if (header) blocks.push({ header, rows: [], titles: titlesFor(header, above, blocks.at(-1)) });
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
  const all = [...new Set(entries)];
  const more = all.length > MOST_LISTED ? ` and ${all.length - MOST_LISTED} more` : '';
  return all.length > 0 ? [`${label}: ${all.slice(0, MOST_LISTED).join(', ')}${more}.`] : [];
}

/** What reading a block passed over, besides what it gave. */
interface Reading {
  readonly records: TableRecord[];
  readonly problems: Problem[];
  readonly ignored: string[];
  readonly skipped: Row[];
}

function readBlock(
  { header, rows: given, titles }: Block,
  sheet: Sheet,
  reader: Reader,
  marks: CellReader['marks'],
  aside = false,
): Reading {
  const rows = carriedDown(given, header);
  const roles = aside ? rows.map(() => 'record' as const) : rolesOf(rows, header);
  const kept = rows.filter((_row, at) => roles[at] === 'record');
  const captions = rows.filter((_row, at) => roles[at] === 'caption');
  const { problems, ignored } = reviewColumns(header, kept, reader.vocabulary);
  const { unread } = reviewColumns(header, [...kept, ...captions], reader.vocabulary);
  const notes = captions.map((row) =>
    filledCells(row)
      .map(({ text }) => text)
      .join(' '),
  );
  const shifted = new Set(shiftedRows(header, kept, sheet));
  for (const { number, cells } of shifted) {
    const message = `This row has ${cells.length} cells under ${header.columns.length} headings. Put quotes around a value that holds the delimiter, as in "1,200", or add the heading.`;
    problems.push({ row: number, path: [], message });
  }
  const columns = header.columns
    .filter(({ field }) => field)
    .sort((one, other) => one.rank - other.rank || (one.entry ?? 0) - (other.entry ?? 0));
  const records = surroundingsOf(rows, roles)
    .filter(({ row }) => !shifted.has(row))
    .map((place) =>
      readRecord({ ...place, sheet: sheet.name, header, titles, notes, unread }, columns, {
        marks,
        form: reader.vocabulary.form,
      }),
    );
  return { records, problems, ignored, skipped: rows.filter((_row, at) => roles[at] !== 'record') };
}

/** n/a may mean not available as well as not applicable, so these cells are named. */
const unavailableCells = ({ header, row }: TableRecord): string[] =>
  header.columns
    .filter(({ field, index }) => field?.type === 'quantity' && isUnavailable(row.cells[index]?.text ?? ''))
    .map(({ index }) => `${columnLetter(index)}${row.number}`);

/** Only a schedule, which has dialects, has a project to map its columns in. */
const mapping = ({ vocabulary }: Reader, advice: string): string =>
  vocabulary.form.dialectOf ? `, ${advice} under schedule.columns` : '';

function headlessProblems(rows: readonly Row[], reader: Reader): Problem[] {
  const row = rows.slice(0, MOST_TITLE_ROWS).find((candidate) => lacksOnlyId(candidate, reader));
  const message = `No column names the rows. Add one headed Id or Mark${mapping(reader, 'map one to id')}, or leave this sheet out.`;
  return row ? [{ row: row.number, path: [], message }] : [];
}

/** Why a file gave no records: it has no rows, or none under headings that are known. */
function noRecords(sheets: readonly Sheet[], reader: Reader): InputError {
  for (const { name: sheet, rows } of sheets) {
    const top = rows.slice(0, MOST_TITLE_ROWS);
    const widest = Math.max(...top.map((row) => filledCells(row).length));
    const row = top.find((one) => filledCells(one).length === widest);
    if (!row || row === rows.at(-1)) continue;
    const [block] = blocksOf({ rows }, reader).blocks;
    if (block && block.rows.length === 0) continue;
    const headings = listed(
      'Its headings seem to be',
      filledCells(row)
        .slice(0, MOST_QUOTED)
        .map(({ text }) => quoted(text)),
    );
    const cause = block
      ? 'Every row under these headings reads as a heading, total or note. Give each row its Id or Mark and a value beside it.'
      : `Too few headings are known: a table needs an Id or Mark, and one field more. ${headings.join('')} Rename them${mapping(reader, 'or map them')}.`;
    return refusal(cause, { sheet, row: block?.header.row ?? row.number });
  }
  const hidden = sheets.filter(({ hidden }) => hidden).map(({ name = '' }) => quoted(name));
  return refusal(
    hidden.length > 0
      ? `No visible sheet has rows. Unhide ${hidden.join(' or ')}, or name it under schedule.sheets.`
      : 'No rows were found. A table needs a row of headings, Id or Mark among them, and rows under it.',
  );
}

/** `fewest` is what a table with no column of ids must name. */
function readSheet(sheet: Sheet, reader: Reader, fewest: number): Table {
  const marked = blocksOf(sheet, reader);
  const { above, blocks } =
    marked.blocks.length > 0 ? marked : blocksOf(sheet, reader, { fewest, unmarked: true });
  const marks = reader.decimal ?? marksOf(numericTexts(blocks, reader.vocabulary.form), sheet.delimiter);
  const readings = blocks.map((block) => readBlock(block, sheet, reader, marks));
  const records = readings.flatMap((reading) => reading.records);
  const problems = [
    ...(blocks.length > 0
      ? readings.flatMap((reading) => reading.problems)
      : headlessProblems(above, reader)
    ).map((problem) => ({ ...problem, sheet: sheet.name })),
    ...records.flatMap((record) => record.problems),
  ];
  const skipped = [
    ...above.filter((row) => filledCells(row).length > MOST_TITLE_CELLS),
    ...readings.flatMap((reading) => reading.skipped),
  ];
  const aside = blocks.length > 0 ? [] : blocksOf(sheet, reader, { fewest: 1 }).blocks;
  return {
    records,
    asides: aside.flatMap((block) => readBlock(block, sheet, reader, marks, true).records),
    problems,
    warnings: [
      ...listed(
        'Ignored columns',
        readings.flatMap(({ ignored }) => ignored),
      ),
      ...listed(
        'Ignored where a more exact column is filled',
        records.flatMap(({ overruled }) => overruled.map(columnName)),
      ),
      ...listed(
        'Rows skipped as headings, totals or notes',
        skipped.map((row) => `${row.number} ${quoted(labelOf(row))}`),
      ),
      ...listed('Cells read as blank because they say n/a', records.flatMap(unavailableCells)),
    ],
  };
}

/** Reads the rows of a CSV, TSV, Revit text or XLSX file as the records that `form` describes. */
export async function readTable(
  content: Uint8Array | string,
  form: TableForm,
  { sheets: names, mappings = [], decimal }: TableOptions = {},
): Promise<Table> {
  const reader = { vocabulary: vocabularyOf(form), mappings, decimal, tally: new Tally() };
  const sheets = (await readSheets(content, names)).filter(({ rows, hidden }) => hidden || rows.length > 0);
  const tables = sheets.map((sheet) => {
    // Beside other sheets, two headings and no id are more likely a legend than a table.
    const table = readSheet(sheet, reader, sheets.length > 1 ? 3 : 2);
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
  if (records.length === 0 && problems.length === 0) throw noRecords(sheets, reader);
  const asides = tables.flatMap((table) => table.asides);
  return { records, asides, problems, warnings: tables.flatMap((table) => table.warnings) };
}
