import type { Cell } from '../sheet';

/** How a stored number is to be read. Digits are never rounded to those on show. */
export type NumberFormat = (value: number) => Cell;

const DAY_MILLISECONDS = 86_400_000;
const LAST_SERIAL_DAY = 2_958_465;
/** Quoted text, an escaped character, a bracket, padding, or any one character. */
const TOKEN = /"[^"]*"|\\.|\[[^\]]*\]|[_*].|./gs;
const CONDITION = /^\[(<=|>=|<>|<|>|=) *([^\]]+)\]$/;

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

/** One part of a format code, between semicolons. */
interface Section {
  /** With § for each literal. */
  pattern: string;
  readonly literals: string[];
  holds?: (value: number) => boolean;
}

const meets = (operator: string, limit: number) => (value: number) =>
  operator.includes(value < limit ? '<' : value > limit ? '>' : '=');

function literalIn(token: string): string | undefined {
  if (token.length > 1 && token[0] === '"') return token.slice(1, -1);
  // A unit may be typed as a currency symbol: [$kN], or [$kN-409] with a locale.
  return /^\\(.)$/s.exec(token)?.[1] ?? /^\[\$(.*?)(?:-[\dA-F]+|-x-\w+)?\]$/.exec(token)?.[1];
}

function sectionsOf(code: string): Section[] {
  let section: Section = { pattern: '', literals: [] };
  const sections = [section];
  for (const token of code.match(TOKEN) ?? []) {
    const literal = literalIn(token);
    const [, operator, limit] = CONDITION.exec(token) ?? [];
    if (token === ';') sections.push((section = { pattern: '', literals: [] }));
    else if (operator) section.holds = meets(operator, Number(limit));
    else if (literal !== undefined) {
      section.literals.push(literal);
      section.pattern += '§';
    } else if (token.length === 1 || /^\[[hms]+\]$/i.test(token)) section.pattern += token.replace('§', '');
  }
  // A last section with @ is for text.
  return sections.filter(({ pattern }, at) => at === 0 || (at < 3 && !pattern.includes('@')));
}

/** The section that shows a value: by its condition, or else positive, negative, zero (ECMA-376 part 1, 18.8.31). */
function sectionAt(sections: readonly Section[], value: number): number {
  const [first, second, third] = sections;
  if (!first || !second) return 0;
  if (first.holds?.(value) ?? (third || second.holds ? value > 0 : value >= 0)) return 0;
  return !third || (second.holds?.(value) ?? value < 0) ? 1 : 2;
}

const SHOWN_OTHERWISE =
  'holds one value, and its number format shows another. Type the value that is meant, with its unit';

/** Nothing for a section that shows no digits, as the dash for zero does. */
function sectionFormat(section: Section, from1904: boolean): NumberFormat | undefined {
  const pattern = section.pattern.replace(/general|@/gi, '#');
  if (/[dmyhs]/i.test(pattern)) return dateFormat(from1904);
  const [, before = '', number = '', commas = '', after = ''] =
    /^([^#?0]*)(.*[#?\d])(,*)(.*)$/.exec(pattern) ?? [];
  if (!number) return undefined;
  const literals = [...section.literals];
  const [prefix = '', inside = '', suffix = ''] = [before, number, after].map((part) =>
    part.replace(/§/g, () => literals.shift() ?? ''),
  );
  if (/['"\p{L}]/u.test(inside.replace(/e[+-]/i, '')))
    return () => ({ text: 'Its number format puts text between the digits', type: 'unreadable' });
  const thousands = commas.length + (/,+(?=\.)/.exec(number)?.[0].length ?? 0);
  const factor = 100 ** (pattern.split('%').length - 1) / 1000 ** thousands;
  const [start, end] = [/\p{L}/u.test(prefix) ? prefix : '', /['"%#\p{L}]/u.test(suffix) ? suffix : ''];
  const least = /^0+$/.test(number) ? number.length : 0;
  // With no unit of its own, a scaled number leaves open which of the two the heading's unit is for.
  const altered = (!end && (factor !== 1 || /\d/.test(suffix))) || (!start && /\d/.test(prefix));
  return (value) => ({
    text: `${start}${digits(end ? value * factor : value).padStart(value < 0 ? 0 : least, '0')}${end}`.trim(),
    type: 'number',
    ...(altered && value !== 0 && { doubt: SHOWN_OTHERWISE }),
  });
}

/** Reads a format code, so that 50 shown as `50 psf` keeps its unit and 7 shown as `B007` is that mark. */
export function numberFormat(code: string, from1904: boolean): NumberFormat {
  const sections = sectionsOf(code);
  const formats = sections.map((section) => sectionFormat(section, from1904));
  const usual = formats.find(Boolean) ?? GENERAL;
  return (value) => {
    const at = sectionAt(sections, value);
    const cell = (formats[at] ?? usual)(value);
    const words = formats[at] ? '' : (sections[at]?.literals.join('') ?? '');
    const replaced =
      value !== 0 && /[\p{L}\d]/u.test(words) && !(value === 1 && /^(?:yes|true)$/i.test(words));
    return replaced ? { ...cell, doubt: SHOWN_OTHERWISE } : cell;
  };
}
