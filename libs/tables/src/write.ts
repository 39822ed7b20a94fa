import { TABLE_LIMITS } from './sheet';

export type OutputCell = string | number | undefined;
export type OutputRows = readonly (readonly OutputCell[])[];

export interface OutputSheet {
  readonly name: string;
  /** The first holds the headings. */
  readonly rows: OutputRows;
  /** Long text runs on within its cell, for a sheet that is read through. */
  readonly wrapped?: boolean;
}

const COLUMN_WIDTH = { least: 8, most: 60, padding: 2 };
const LONGEST_SHEET_NAME = 31;

/** CSV that Excel opens as UTF-8. Text that a spreadsheet would compute gets a leading apostrophe. */
export async function writeCsv(rows: OutputRows): Promise<string> {
  const { stringify } = await import('csv-stringify/sync');
  const inert = (cell: OutputCell) =>
    typeof cell === 'string' && /^(?:\s*|'+)[=+@-]/.test(cell) ? `'${cell}` : cell;
  return stringify(
    rows.map((row) => row.map(inert)),
    // Some locales split on semicolons or tabs, which would start a new cell inside this one.
    { bom: true, record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ },
  );
}

function widthsOf(rows: OutputRows): { width: number }[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach(
      (cell, at) => (widths[at] = Math.max(widths[at] ?? COLUMN_WIDTH.least, String(cell ?? '').length)),
    );
  return widths.map((width) => ({ width: Math.min(width + COLUMN_WIDTH.padding, COLUMN_WIDTH.most) }));
}

/** Text is formatted as text, so that it is not computed even when someone edits it, and 3/4 is no date. */
function xlsxCell(cell: OutputCell, heading: boolean, wrapped = false) {
  if (typeof cell === 'number') return { value: cell, type: Number };
  if (cell === undefined) return null;
  const value = cell
    .replace(/[^\P{Cc}\t\n]|[\uFFFE\uFFFF]/gu, ' ')
    // A reader takes _x0041_ for the letter A, unless its underscore is escaped in turn (ECMA-376 part 1, 22.9.2.19).
    .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
    .slice(0, TABLE_LIMITS.cellCharacters);
  const layout = wrapped && { wrap: true, alignVertical: 'top' as const };
  return { value, type: String, format: '@', ...layout, ...(heading && { fontWeight: 'bold' as const }) };
}

/** A workbook whose sheets keep their headings in view. */
export async function writeXlsx(sheets: readonly OutputSheet[]): Promise<Uint8Array> {
  const { default: writeXlsxFile } = await import('write-excel-file/node');
  const taken = new Set<string>();
  return writeXlsxFile(
    sheets.map(({ name, rows, wrapped }, index) => {
      const legal = name
        .replace(/[\\/?*:[\]\p{Cc}]/gu, ' ')
        .slice(0, LONGEST_SHEET_NAME)
        .trim();
      const sheet =
        legal === '' || taken.has(legal.toLowerCase())
          ? `${legal.slice(0, LONGEST_SHEET_NAME - 4)} ${index + 1}`
          : legal;
      taken.add(sheet.toLowerCase());
      return {
        sheet,
        data: rows.map((row, at) => row.map((cell) => xlsxCell(cell, at === 0, wrapped))),
        columns: widthsOf(rows),
        stickyRowsCount: 1,
      };
    }),
  ).toBuffer();
}
