import type { Cell } from '../sheet';

/** How a stored number is to be read. Digits are never rounded to those on show. */
export type NumberFormat = (value: number) => Cell;

const DAY_MILLISECONDS = 86_400_000;
const LAST_SERIAL_DAY = 2_958_465;
const LITERAL = /"[^"]*"|\\./g;

/** A spreadsheet holds 15 digits; the rest is binary noise. */
const digits = (value: number): string => String(Number(value.toPrecision(15)));

export const GENERAL: NumberFormat = (value) => ({ text: digits(value), type: 'number' });

function dateFormat(from1904: boolean): NumberFormat {
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return (serial) => ({
    text: new Date(epoch + Math.min(Math.abs(serial), LAST_SERIAL_DAY) * DAY_MILLISECONDS)
      .toISOString()
      .slice(0, 10),
    type: 'date',
  });
}

/** The built-in formats that change what a number means (ECMA-376 part 1, 18.8.30). */
export function builtInCode(id: number): string {
  if (id === 9 || id === 10) return '0%';
  const dated =
    (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
  return dated ? 'yyyy-mm-dd' : 'General';
}

/** Reads a format code, so that 50 shown as `50 psf` keeps its unit and 7 shown as `B007` is that mark. */
export function numberFormat(code: string, from1904: boolean): NumberFormat {
  const literals =
    code.match(LITERAL)?.map((text) => (text[0] === '"' ? text.slice(1, -1) : text.slice(1))) ?? [];
  const [pattern = ''] = code
    .replace(LITERAL, '§')
    .replace(/\[(?![hms]+\])[^\]]*\]|[_*][^§]/gi, '')
    .replace(/general|@/gi, '#')
    .split(';');
  if (/[dmyhs]/i.test(pattern)) return dateFormat(from1904);
  const [, before = '', number = '', scale = '', after = ''] =
    /^([^#?0]*)(.*[#?\d])(,*)(.*)$/.exec(pattern) ?? [];
  const [prefix = '', inside = '', suffix = ''] = [before, number, after].map((part) =>
    part.replace(/§/g, () => literals.shift() ?? ''),
  );
  if (/['"\p{L}]/u.test(inside.replace(/e[+-]/i, '')))
    return () => ({ text: 'Its number format puts text between the digits', type: 'unreadable' });
  const factor = (after.includes('%') ? 100 : 1) / 1000 ** scale.length;
  const [start, end] = [/\p{L}/u.test(prefix) ? prefix : '', /['"%#\p{L}]/u.test(suffix) ? suffix : ''];
  const least = /^0+$/.test(number) ? number.length : 0;
  return (value) => ({
    text: `${start}${digits(end ? value * factor : value).padStart(value < 0 ? 0 : least, '0')}${end}`.trim(),
    type: 'number',
  });
}
