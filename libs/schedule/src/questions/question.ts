import { quoted, unlessMisspelt } from '@charline/input';
import { type Dimension, type Element, plainText, readQuantity } from '@charline/project';
import { type Column, columnLetter, isPlaceholder, type Row, type TableRecord } from '@charline/tables';

/** Something that a row states, that could bear on its verdict, and that was not used. */
export interface Question {
  readonly field: string;
  readonly question: string;
  /** It comes from a formula, a format, a title or another row, none of which a results file keeps. */
  readonly carried?: boolean;
}

/** A row and the element that it gave. */
export interface ReadRow {
  readonly record: TableRecord;
  readonly element: Element;
  /** The keys that defaults gave. */
  readonly filled: readonly string[];
}

export const MAP_IT = 'Map the column to a field, or to ignore, under schedule.columns.';
export const MEND_IT = 'Correct one of them, or map the column to ignore under schedule.columns.';

/** What a cell says, unless it is blank or a dash. */
export function textAt({ cells }: Row, { index }: Column): string | undefined {
  const text = cells[index]?.text;
  return text === undefined || isPlaceholder(text) ? undefined : text;
}

export const fieldOf = ({ heading, index }: Column): string =>
  heading.slice(0, 120) || `column ${columnLetter(index)}`;

/** `The schedule's column "M3" says "120"`, and then the rest. */
export function about(row: Row, column: Column, rest: string): Question {
  const { text = '', type } = row.cells[column.index] ?? {};
  const name = column.heading ? quoted(column.heading) : columnLetter(column.index);
  const says = type === 'unreadable' ? 'has a cell that cannot be read' : `says ${quoted(text)}`;
  return { field: fieldOf(column), question: `The schedule's column ${name} ${says}${rest}` };
}

/** A cell's quantity, in the unit that an element holds it in. Nothing where it cannot be told. */
export function amountAt(row: Row, column: Column, dimensions: readonly Dimension[]): number | undefined {
  const text = plainText(textAt(row, column) ?? '');
  const typed = /\d$/.test(text) && column.unit ? `${text} ${column.unit}` : text;
  return row.cells[column.index]?.doubt
    ? undefined
    : unlessMisspelt(() => readQuantity(typed, dimensions).value);
}

/** A heading as words in lower case, without its brackets: `Mu_maxKip (ft)` is `mu max kip`. */
export const wordsOf = (heading: string): string =>
  heading
    .slice(0, 120)
    .replace(/[([].*?[)\]]/g, ' ')
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

/** Matches any of these words or phrases, whole. Each is a pattern. */
export const anyOf = (...patterns: string[]): RegExp => new RegExp(`\\b(?:${patterns.join('|')})\\b`, 'i');
