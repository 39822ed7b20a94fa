import { decodeText, InputError, LIMITS, type Problem, readDocument, refusal } from '@charline/input';

export const EXPORT_FORMAT = 1;

/** The most that Node reads as one file, and more than it could hold as records. */
const MOST_BYTES = 2 ** 31 - 1;

/** A file of records may be a backup, which has no size of its own but that of the store. */
export const BACKUP_LIMIT = {
  bytes: MOST_BYTES,
  check(bytes: number): void {
    if (bytes > MOST_BYTES) throw refusal('The file is larger than the limit of 2 GB.');
  },
};

/** JSON allows these in a text, and the reader of YAML and JSON would change or refuse them. */
const UNSAFE = /[\u007f-\u00a0\u2028\u2029\ufeff\ufffe\uffff]/g;
const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** The JSON export. It is written and read a record at a time, so no limit on one text or document binds it. */
export function writeBackup(records: readonly object[]): Uint8Array {
  const entries = records.map((record, index) =>
    `${index > 0 ? ',' : ''}\n${JSON.stringify(record, null, 2)}`
      .replaceAll('\n', '\n    ')
      .replace(UNSAFE, escaped),
  );
  const opening = `{\n  "charline": ${EXPORT_FORMAT},\n  "tests": [`;
  const closing = `${records.length > 0 ? '\n  ' : ''}]\n}\n`;
  return Buffer.concat([opening, ...entries, closing].map((text) => Buffer.from(text)));
}

const OPENING = new RegExp(`^\\uFEFF?\\s*\\{\\s*"charline":\\s*${EXPORT_FORMAT},\\s*"tests":\\s*(?=\\[)`);
const [QUOTE, BACKSLASH, OPEN, CLOSE, NEWLINE] = Buffer.from('"\\{}\n');

/** The bytes of one record, and the line on which they start. */
interface Piece {
  readonly bytes: Buffer;
  readonly line: number;
}

/** The records of the list at `from`; and the line at which the file stops being such a list, if it does. */
function split(file: Buffer, from: number): { pieces: Piece[]; brokenAt?: number } {
  const pieces: Piece[] = [];
  let line = file.toString('utf8', 0, from).split('\n').length;
  let [depth, quoted, start, startLine, end] = [0, false, from, line, from];
  for (let at = from; at < file.length; at++) {
    const byte = file[at];
    if (byte === NEWLINE) line++;
    else if (byte === QUOTE) quoted = !quoted;
    else if (quoted) at += Number(byte === BACKSLASH);
    else if (byte === OPEN && depth++ === 0) {
      if (file.toString('utf8', end, at).trim() !== (pieces.length > 0 ? ',' : '['))
        return { pieces, brokenAt: line };
      [start, startLine] = [at, line];
    } else if (byte === CLOSE && depth > 0 && --depth === 0) {
      end = at + 1;
      pieces.push({ bytes: file.subarray(start, end), line: startLine });
    }
  }
  const closed = file.length - end < 100 && /^\s*\]\s*\}\s*$/.test(file.toString('utf8', end));
  return { pieces, brokenAt: closed ? undefined : line };
}

/** A smaller file cannot pass the limit on a document's values, since each takes two bytes. */
const LARGE_BYTES = 2 * LIMITS.values;

/** The records of a large JSON export, each to be read when it is needed; nothing for any other file. */
export function splitBackup(content: string | Uint8Array) {
  if (content.length < LARGE_BYTES) return undefined;
  const file =
    typeof content === 'string'
      ? Buffer.from(content)
      : Buffer.from(content.buffer, content.byteOffset, content.length);
  const [opening] = OPENING.exec(file.toString('utf8', 0, 200)) ?? [];
  if (opening === undefined) return undefined;
  const { pieces, brokenAt } = split(file, Buffer.byteLength(opening));
  if (brokenAt === undefined) return pieces.map((piece) => () => readPiece(piece));
  // It may be a project file, or have been given comments.
  if (file.length <= LIMITS.fileBytes) return undefined;
  throw refusal('The export is cut short or damaged at or before this line.', { line: brokenAt });
}

function readPiece({ bytes, line }: Piece) {
  const inFile = (problems: readonly Problem[]) =>
    problems.map((problem) => ({ ...problem, line: line - 1 + (problem.line ?? 1) }));
  try {
    const { value, locate } = readDocument(decodeText(bytes));
    return { value, locate: (problems: readonly Problem[]) => inFile(locate(problems)) };
  } catch (error) {
    throw error instanceof InputError ? new InputError(inFile(error.problems)) : error;
  }
}
