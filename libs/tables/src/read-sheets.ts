import { checkFileSize, decodeText, fold, quoted, refusal } from '@charline/input';
import type { Sheet } from './sheet';

const startsWith = (bytes: Uint8Array, ...signature: number[]): boolean =>
  signature.every((byte, index) => bytes[index] === byte);

async function readText(text: string): Promise<Sheet[]> {
  const { readDelimited } = await import('./delimited.js');
  return [readDelimited(text)];
}

/**
 * The sheets of a CSV, TSV, Revit text or XLSX file, whose format is told from its content. With `names`, a
 * workbook gives those sheets alone; without, it gives all, the hidden ones empty.
 */
export async function readSheets(content: Uint8Array | string, names?: readonly string[]): Promise<Sheet[]> {
  checkFileSize(content.length);
  if (typeof content === 'string') return readText(content);
  if (startsWith(content, 0xd0, 0xcf, 0x11, 0xe0))
    throw refusal(
      'This is an XLS workbook, or one with a password. Save it as XLSX with no password, or as CSV.',
    );
  if (!startsWith(content, 0x50, 0x4b, 3, 4)) return readText(decodeText(content));
  const { readWorkbook } = await import('./xlsx/workbook.js');
  if (!names) return readWorkbook(content, ({ hidden }) => !hidden);
  const isNamed = ({ name = '' }: Pick<Sheet, 'name'>) => names.some((other) => fold(other) === fold(name));
  const sheets = await readWorkbook(content, isNamed);
  const present = sheets.map(({ name = '' }) => name);
  const absent = names.filter((name) => !present.some((other) => fold(other) === fold(name)));
  if (absent.length > 0)
    throw refusal(
      `The workbook has no sheet ${absent.map(quoted).join(' or ')}. It has ${present.map(quoted).join(', ')}.`,
    );
  return sheets.filter(isNamed).map((sheet) => ({ ...sheet, hidden: false }));
}
