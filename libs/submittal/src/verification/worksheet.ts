import { fold, inFile, InputError, type Problem, quoted, refusal } from '@charline/input';
import { isDay, type Verification } from '@charline/project';
import type { ProvisionItem } from '@charline/result';
import { writeCsv, writeXlsx } from '@charline/tables';
import { readSheets } from '@charline/tables/read-sheets';

export type WorksheetFormat = 'xlsx' | 'csv';

const HEADINGS = {
  book: 'Book',
  citation: 'Citation',
  holds: 'Holds',
  standing: 'Standing',
  verified: 'Verified',
  by: 'By',
  date: 'Date',
  printed: 'Printed value',
  note: 'Note',
  provision: 'Provision',
  digest: 'Digest',
} as const;
type Column = keyof typeof HEADINGS;
type Line = Readonly<Partial<Record<Column, string>>>;

const COLUMNS = Object.keys(HEADINGS) as Column[];
const ANSWERS = ['verified', 'by', 'date', 'printed', 'note'] as const;

const INSTRUCTIONS = [
  'How to complete this worksheet',
  'Open each book at the citation, and compare it with what Charline holds.',
  'Under Verified, write yes or disagrees. Leave a row blank until it is checked.',
  'Give your name under By, and the day under Date, as 2026-05-04.',
  'If a cell or limit of the IBC disagrees, give the printed value with its unit.',
  'Leave Provision and Digest as they are. Rows may be sorted or removed.',
  'To record it in a project: charline verify PROJECT --from THIS-FILE',
  'To use it for any project: add --verifications THIS-FILE to check or report.',
];

const AGREES = ['yes', 'y', 'x', 'true', '1', 'ok', 'agrees', 'agree', 'verified', '✓', '✔', '☑'];
const DISAGREES = ['disagrees', 'disagree'];
const UNCHECKED = ['', 'no', 'n', 'false', '0'];

/** The rows under each heading row, in every sheet that has one. */
async function linesOf(content: Uint8Array | string): Promise<(Line & { row: number })[]> {
  const tables = (await readSheets(content)).flatMap(({ rows }) => {
    const placesIn = ({ cells }: (typeof rows)[number]) =>
      COLUMNS.map((column) => cells.findIndex((cell) => fold(cell?.text ?? '') === fold(HEADINGS[column])));
    const needed = (['provision', 'digest', 'verified'] as const).map((column) => COLUMNS.indexOf(column));
    const start = rows.findIndex((row) => needed.every((column) => placesIn(row)[column] !== -1));
    const heading = rows[start];
    return heading ? [{ places: placesIn(heading), rows: rows.slice(start + 1) }] : [];
  });
  if (tables.length === 0)
    throw refusal(
      'This is not a verification worksheet: no row has the headings Provision, Digest and Verified. charline verify PROJECT -o sheet.xlsx writes one.',
    );
  return tables.flatMap(({ places, rows }) =>
    rows.map(({ number, cells }) => ({
      ...Object.fromEntries(COLUMNS.map((column, at) => [column, cells[places[at] ?? -1]?.text])),
      row: number,
    })),
  );
}

function faultsOf(line: Line, answer: string): string[] {
  if (![...AGREES, ...DISAGREES].includes(answer))
    return [`Verified is ${quoted(answer)}. Write yes or disagrees, or leave it blank.`];
  const blank = (['provision', 'digest', 'by', 'date'] as const).filter((column) => !line[column]);
  return [
    blank.length > 0 && `A checked row needs its ${blank.map((column) => HEADINGS[column]).join(' and ')}.`,
    line.date && !isDay(line.date) && `${quoted(line.date)} is not a date. Give it as 2026-05-04.`,
    line.printed &&
      AGREES.includes(answer) &&
      'It gives a printed value, yet is marked as agreeing. Write disagrees, or move the value to Note.',
  ].filter((fault) => typeof fault === 'string' && fault !== '') as string[];
}

/** The checked rows of a worksheet, XLSX or CSV. Rejects with an `InputError` that names each row it cannot read. */
export const readWorksheet = (content: Uint8Array | string, file?: string): Promise<Verification[]> =>
  inFile(file ?? 'worksheet', async () => {
    const problems: Problem[] = [];
    const checked = (await linesOf(content)).flatMap((line): Verification[] => {
      const { provision = '', digest = '', by = '', date = '', printed, note, verified = '', row } = line;
      const answer = verified.toLowerCase();
      if (UNCHECKED.includes(answer)) return [];
      problems.push(
        ...faultsOf(line, answer).map((fault) => ({ path: [], message: `Row ${row}: ${fault}` })),
      );
      const more = {
        ...(DISAGREES.includes(answer) && { disagrees: true }),
        ...(printed && { printed }),
        ...(note && { note }),
      };
      return [{ provision, digest, by, date, ...more }];
    });
    if (problems.length > 0) throw new InputError(problems);
    return checked;
  });

function lineOf(item: ProvisionItem): Line {
  const { state, unconfirmed, by, date } = item;
  const standing = unconfirmed ? 'Unconfirmed †' : 'From a secondary source';
  if (state === 'unverified') return { ...item, verified: undefined, standing };
  if (state === 'changed')
    return {
      ...item,
      verified: undefined,
      by: undefined,
      date: undefined,
      standing: `Changed since ${by} checked it on ${date}`,
    };
  return { ...item, standing, verified: state === 'verified' ? 'yes' : 'disagrees' };
}

const isAnswered = (line: Line): boolean => ANSWERS.some((column) => line[column]);

/** The items, with all that was typed in an earlier worksheet: a row of another project, or of an old value, follows them. */
function merged(lines: readonly Line[], earlier: readonly Line[]): Line[] {
  const keyOf = ({ provision, digest }: Line) => `${provision} ${digest}`;
  const typed = new Map(earlier.filter(isAnswered).map((line) => [keyOf(line), line]));
  const own = lines.map((line) => {
    const kept = typed.get(keyOf(line));
    if (!kept || (line.verified && (!kept.verified || (line.date ?? '') > (kept.date ?? '')))) return line;
    return { ...line, ...Object.fromEntries(ANSWERS.map((column) => [column, kept[column]])) };
  });
  const listed = new Set(lines.map(keyOf));
  return [...own, ...earlier.filter((line) => isAnswered(line) && !listed.has(keyOf(line)))];
}

/** A worksheet to complete. Whatever was typed in `earlier`, a worksheet that it is to replace, is kept. */
export async function writeWorksheet(
  items: readonly ProvisionItem[],
  format: WorksheetFormat = 'xlsx',
  earlier?: Uint8Array | string,
): Promise<Uint8Array> {
  const lines = merged(items.map(lineOf), earlier?.length ? await linesOf(earlier) : []);
  const rows = [Object.values(HEADINGS), ...lines.map((line) => COLUMNS.map((column) => line[column]))];
  if (format === 'csv') return Buffer.from(await writeCsv(rows));
  return writeXlsx([
    { name: 'Verification', rows, wrapped: true },
    { name: 'Instructions', rows: INSTRUCTIONS.map((line) => [line]), wrapped: true },
  ]);
}
