import { LIMITS } from './limits';
import { refusal } from './problems';
import { quoted } from './spelling';

/** Without a byte-order mark, UTF-16 shows in the zero byte beside each Latin letter. */
function utf16Of(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 400);
  const zeros = (parity: number) => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > start.length / 4) return 'utf-16le';
  return zeros(0) > start.length / 4 ? 'utf-16be' : undefined;
}

/** UTF-8's accents, symbols, quotes and fractions as Windows-1252 shows them: "Ã©" for é, "â€™" for ’. */
const GARBLED_UTF8 = /[ÂÃ][\u00A0-\u00BF]|â[€…]\P{ASCII}/u;

/** Western words have at most three accents in a row, and none uses a byte that Windows-1252 leaves unassigned. */
const isAnotherScript = (run: string): boolean =>
  /\p{Cc}/u.test(run) || (run.length > 3 && /\p{L}.*\p{L}/u.test(run.slice(0, 20)));

function notUtf8(text: string, index: number, cause: string): Error {
  const line = text.slice(0, index).split(/\r\n?|\n/).length;
  return refusal(`${cause} Save the file again as UTF-8.`, { line });
}

/** Any bytes are valid Windows-1252, so text that shows signs of being something else is refused. */
function decodeWindows1252(bytes: Uint8Array): string {
  // Unless it streams, Node 20 decodes this as Latin-1 and loses the curly quotes that mark feet and inches.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  if (text.includes('\0')) return text;
  if (text.startsWith('ï»¿') || GARBLED_UTF8.test(text)) {
    const utf8 = new TextDecoder().decode(bytes);
    throw notUtf8(
      utf8,
      utf8.indexOf('\uFFFD'),
      'This line has a character that is not UTF-8, unlike the rest.',
    );
  }
  for (const { 0: run, index } of text.matchAll(/[^\p{ASCII}\u00A0]+/gu))
    if (isAnotherScript(run))
      throw notUtf8(text, index, `${quoted(run)} seems to be in a code page other than Windows-1252.`);
  return text;
}

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeWindows1252(bytes);
  }
}

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    throw refusal(`The file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`);
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  checkFileSize(bytes.length);
  const text = decode(bytes);
  if (text.includes('\0')) throw refusal('This is not a text file in UTF-8, UTF-16 or Windows-1252.');
  return text;
}
