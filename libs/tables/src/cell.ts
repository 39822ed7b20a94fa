import { fold, InputError, LIMITS, quoted, readDocument, SpellingError } from '@charline/input';
import { DIMENSIONS, type FieldDescription, findUnit, plainText } from '@charline/project';
import { type DecimalMark, type Marks, withPlainNumbers } from './decimal-mark';
import type { Column } from './header';
import { readPhrase } from './phrase';
import { type Cell, TABLE_LIMITS } from './sheet';
import type { TableField, TableForm } from './vocabulary';

export interface CellReader {
  readonly marks: Marks | DecimalMark;
  readonly form: TableForm;
}

const MONTH = '(?:jan|feb|m[aä]r|mrz|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*\\.?';
const DATE = new RegExp(
  `^(?:\\d{1,2}[-. /]+${MONTH}(?:[-. /]+\\d{2,4})?|${MONTH}[-. /]+\\d{1,4}|\\d{4}-\\d\\d-\\d\\d.*|\\d{1,2}([/.-])\\d{1,2}\\1(?:19|20)\\d\\d.*|\\d{1,2}/\\d{1,2}/\\d\\d)$`,
  'i',
);
/** The days from 2000 to 2063, as a spreadsheet counts them once the cell's date format is taken off. */
const DATE_SERIAL = /^(?:3[6-9]|[45]\d)\d{3}$/;
const BARE_NUMBER = /^[+-]?[\d\s.,/-]*\d\.?(?:e[+-]?\d+)?$/i;
const SPREADSHEET_ERROR = /^(?:#(?:REF!|VALUE!|DIV\/0!|NAME\?|N\/A|NUM!|NULL!|SPILL!|CALC!|#+)|Err:\d+)$/;
const STRUCTURED = /^[[{]/;
/** Text that is looked up in a table, and so is read in its plain form. */
const LOOKED_UP = ['grade', 'species'];

export const isUnavailable = (text: string): boolean => /^(?:n\/a|n\.a\.)$/i.test(text);

/** A dash, or n/a, is how a schedule says that a cell does not apply. */
export const isPlaceholder = (text: string): boolean => /^[-–—]+$/.test(text) || isUnavailable(text);

export const holdsNumbers = (field: TableField, { notations = [] }: TableForm): boolean =>
  ['quantity', 'number', 'integer', 'group'].includes(field.type) || notations.includes(field.key);

/** Whether a comma between digits might divide entries, as in 12,14 under Spans. */
export const mayList = ({ field, heading }: Column): boolean =>
  field?.type === 'quantity' && field.list && fold(heading).startsWith(fold(field.name));

const turnedToDate = (text: string): SpellingError =>
  new SpellingError(
    `${quoted(text)} is a date. A spreadsheet turns an entry such as 3/4 or 1-2 into one. Format the column as text and type it again, or type a decimal.`,
  );

function quantityOf(text: string, field: FieldDescription, unit?: string): string {
  if (!BARE_NUMBER.test(text)) return text;
  if (!unit) {
    const examples = field.dimensions?.map((name) =>
      name === 'length' ? 'in, ft, mm' : DIMENSIONS[name].unit,
    );
    throw new SpellingError(
      `${quoted(text)} has no unit. Put one (such as ${examples?.join(', ')}) in the cell, or in brackets in the heading.`,
    );
  }
  const { dimension, factor = 0 } = findUnit(unit) ?? {};
  if (dimension === 'length' && factor >= 1 && DATE_SERIAL.test(text)) throw turnedToDate(text);
  return `${text} ${unit}`;
}

function valueOf(text: string, field: FieldDescription, unit?: string): unknown {
  switch (field.type) {
    case 'quantity':
      return quantityOf(text, field, unit);
    case 'group':
      return readPhrase(text, field, unit);
    case 'integer':
    case 'number':
      return Number.isFinite(Number(text)) ? Number(text) : text;
    case 'flag':
      return /^(?:1|true|x|✓)$/i.test(text) ? true : /^(?:0|false)$/i.test(text) ? false : text;
    default:
      return text;
  }
}

/** How the entries of a list are set apart. Prose keeps its commas. */
const SEPARATORS: Partial<Record<FieldDescription['type'], RegExp>> = {
  quantity: /[;\n]|(?<!^|\de)\+|,(?!\d)/i,
  choice: /[;\n+,/&]| and /,
};

function structured(text: string): unknown {
  // Aliases can make a short text stand for a vast value.
  if (/[\s,:[{]&\S/.test(text) && /[\s,:[{]\*\S/.test(text))
    throw new SpellingError('A cell cannot hold YAML aliases. Write each value out.');
  try {
    return readDocument(text).value;
  } catch (error) {
    throw error instanceof InputError ? new SpellingError(error.problems[0]?.message) : error;
  }
}

/** A cell as a project file would spell its field. Throws a `SpellingError` where it could be misread. */
export function readCell(
  cell: Cell,
  field: TableField,
  column: Column,
  { marks, form }: CellReader,
): unknown {
  const { type, typed = cell.text } = cell;
  const prose = field.type === 'text' && !holdsNumbers(field, form) && !LOOKED_UP.includes(field.key);
  const text = prose || (STRUCTURED.test(typed) && typed.includes('"')) ? typed : cell.text;
  if (type === 'unreadable') throw new SpellingError(`This cell cannot be read. ${text}.`);
  const longest = field.list ? TABLE_LIMITS.cellCharacters : LIMITS.textCharacters;
  if (text.length > longest) throw new SpellingError(`The most that is accepted is ${longest} characters.`);
  if (SPREADSHEET_ERROR.test(text)) throw new SpellingError(`${text} is a spreadsheet error. Mend the cell.`);
  if ((field.list || field.type === 'group') && STRUCTURED.test(text)) return structured(text);
  const numeric = holdsNumbers(field, form);
  if (type === 'date' ? !/date/i.test(field.name) : numeric && DATE.test(text)) throw turnedToDate(text);
  if (mayList(column) && typeof marks !== 'string' && !marks.comma && /\d,\d{1,2}(?!\d)/.test(text))
    throw new SpellingError(
      `${quoted(text)} could be one number or a list. Join entries with +, as in 12 + 14.`,
    );
  const separator = SEPARATORS[field.type] ?? (form.markLists?.includes(field.key) ? /[;\n,]/ : /[;\n]/);
  const entries = (field.list ? text.split(separator) : [text])
    .map((entry) => entry.trim())
    .filter(Boolean)
    .map((entry) => {
      if (!numeric) return valueOf(entry, field);
      const plain = type ? entry : withPlainNumbers(plainText(entry), marks, column.unit);
      const unitless = field.type === 'text' && column.unit;
      return unitless
        ? plain.replace(/(?<=\d)(?= ?\+|$)/g, ` ${column.unit}`)
        : valueOf(plain, field, column.unit);
    });
  return entries.length === 1 ? entries[0] : entries;
}

/** Text from outside a table, such as a default, read as a cell of its field would be. */
export const readValue = (text: string, field: TableField, form: TableForm): unknown =>
  readCell(
    { text },
    field,
    { index: 0, heading: '', rank: 0, field },
    { marks: { point: true, comma: false }, form },
  );
