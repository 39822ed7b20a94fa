import { refusal } from '@charline/input';
import { CsvError, parse } from 'csv-parse/sync';
import { checkLimit, columnLetter, type Row, type Sheet, Tally, textCell } from './sheet';

const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_CHARACTERS = 20_000;

function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

/** The delimiter that divides the most lines alike. Decimal commas and prose divide them unevenly, or less. */
function delimiterOf(text: string): string {
  const lines = text
    .slice(0, SAMPLE_CHARACTERS)
    .replace(/(^|[\t;,|\n]) *"(?:[^"]|"")*"/g, '$1')
    .split('\n');
  const scores = DELIMITERS.map((delimiter) => {
    const totals = new Map<number, number>();
    for (const line of lines) {
      const count = occurrences(line, delimiter);
      totals.set(count, (totals.get(count) ?? 0) + count);
    }
    return Math.max(...totals.values());
  });
  const best = Math.max(...scores);
  return best > 0 ? (DELIMITERS[scores.indexOf(best)] ?? ',') : ',';
}

/** Spreadsheets save the empty rows of a formatted range too, up to a million of them. */
function withoutBlankEnd(text: string, delimiter: string): string {
  let end = text.length;
  while (end > 0 && `${delimiter} \n`.includes(text.charAt(end - 1))) end--;
  const lineEnd = text.indexOf('\n', end);
  return lineEnd < 0 ? text : text.slice(0, lineEnd);
}

const UNCLOSED_QUOTE =
  'A quotation mark opens a cell here and is not closed, which would hide the rows after it. Remove it, or close it.';

function readRow(fields: readonly string[], number: number, delimiter: string): Row {
  const swallowing = fields.findIndex(
    (field) => field.includes('\n') && occurrences(field, delimiter) >= Math.max(2, fields.length - 1),
  );
  if (swallowing >= 0) throw refusal(UNCLOSED_QUOTE, { row: number, column: columnLetter(swallowing) });
  // An apostrophe or ="..." is how a CSV file keeps a spreadsheet from computing a cell.
  return { number, cells: fields.map((field) => textCell(field.replace(/^'(?='*[=+@-])|^="(.*)"$/, '$1'))) };
}

/** CSV, TSV, or Revit's text export. */
export function readDelimited(typed: string): Sheet {
  const whole = typed
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
    // The fence of a Markdown code block, copied with its content.
    .replace(/^```\w* *$/gm, '');
  // Excel obeys a first line such as sep=; and does not number it.
  const [hint = '', declared] = /^"?sep=([\t;,|])"?[\t;,|]*\n/i.exec(whole) ?? [];
  const delimiter = declared ?? delimiterOf(whole);
  const text = withoutBlankEnd(whole.slice(hint.length), delimiter);
  checkLimit('rows', occurrences(text, '\n'));
  checkLimit('cells', occurrences(text, delimiter));
  const tally = new Tally();
  const rows: Row[] = [];
  let number = 0;
  try {
    parse(text, {
      delimiter,
      record_delimiter: '\n',
      // An inch mark need not be quoted.
      relax_quotes: true,
      relax_column_count: true,
      ltrim: delimiter !== '\t',
      on_record(fields: string[]) {
        const row = readRow(fields, ++number, delimiter);
        checkLimit('columns', row.cells.findLastIndex(Boolean) + 1);
        tally.addCells(fields.length);
        if (row.cells.some(Boolean)) rows.push(row);
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw refusal(UNCLOSED_QUOTE, { row: number + 1 });
  }
  return { delimiter, rows };
}
