import { LIMITS, refusal } from '@charline/input';

/** Bounds on a table, each well above what a real schedule brings. */
export const TABLE_LIMITS = {
  unpackedBytes: 64 * 2 ** 20,
  archiveParts: 5_000,
  sheets: 200,
  rows: 2.5 * LIMITS.elements,
  columns: 500,
  cells: 1_000_000,
  /** Counting each time that a header is repeated. */
  headings: 20_000,
  cellCharacters: 32_767,
} as const;

export interface Cell {
  readonly text: string;
  /** The text with its full-width characters as they were typed, where it has any. */
  readonly typed?: string;
  /** What a workbook holds, where that is not typed text. The text of an `unreadable` cell says why. */
  readonly type?: 'number' | 'date' | 'unreadable';
  /** Why the text may not be what the workbook means, and how to settle that. It follows the cell's address. */
  readonly doubt?: string;
  /** The last column of a cell that is merged across several. */
  readonly mergedTo?: number;
}

export interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  /** By column; a blank one is absent. */
  readonly cells: readonly (Cell | undefined)[];
}

export interface Sheet {
  /** A workbook's sheets have names; a text file has a delimiter. */
  readonly name?: string;
  readonly delimiter?: string;
  readonly hidden?: boolean;
  /** Blank rows are left out. */
  readonly rows: readonly Row[];
}

/** A, B, ... Z, AA. */
export const columnLetter = (index: number): string =>
  (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

export const filledCells = (row: Row): Cell[] => row.cells.filter((cell) => cell !== undefined);

/** Typed text without what cannot be seen; nothing where that leaves it blank. */
export function textCell(typed: string): Cell | undefined {
  const seen = /^[ -~]*$/.test(typed)
    ? typed.trim()
    : typed
        .normalize('NFC')
        .replace(/[\u200B\u200E\u200F\u2060\uFEFF]/g, '')
        .replace(/\r\n?/g, '\n')
        .replace(/[^\S\n]/g, ' ')
        .trim();
  const text = seen.replace(/[\uFF01-\uFF5E]/g, (fullWidth) => fullWidth.normalize('NFKC'));
  return text === '' ? undefined : { text, ...(text !== seen && { typed: seen }) };
}

export function checkLimit(what: 'sheets' | 'rows' | 'columns' | 'cells' | 'headings', count: number): void {
  if (count > TABLE_LIMITS[what])
    throw refusal(
      `The file has more than the limit of ${TABLE_LIMITS[what].toLocaleString('en-US')} ${what}.`,
    );
}

/** Counts a file's rows, cells and headings as they are read, and refuses it at the first past a limit. */
export class Tally {
  private rows = 0;
  private cells = 0;
  private headings = 0;
  private formatted = 0;

  addRow(): void {
    checkLimit('rows', ++this.rows);
  }

  addHeadings(count: number): void {
    checkLimit('headings', (this.headings += count));
  }

  /** Cells that an array formula or a conditional number format covers, counted for each. */
  addFormatted(count: number): void {
    checkLimit('cells', (this.formatted += count));
  }

  addCells(count: number): void {
    checkLimit('cells', (this.cells += count));
  }
}
