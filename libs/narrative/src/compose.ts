import type { Block, Column, Heading, Span, Table, Text } from './document';

/** Anything that running text is put together from. What is absent or false adds nothing. */
export type Words = string | Span | false | undefined | readonly Words[];

export function text(words: Words): Text {
  if (!words) return [];
  if (typeof words === 'string') return [{ text: words }];
  return 'text' in words ? [words] : words.flatMap(text);
}

/** Running text from a template, whose values may be spans. */
export const prose = (literals: TemplateStringsArray, ...values: readonly Words[]): Text =>
  text(literals.map((literal, index) => [literal, values[index]]));

export const joined = (parts: readonly Words[], separator = ' '): Text =>
  text(
    parts
      .map(text)
      .filter((part) => part.length > 0)
      .map((part, index) => [index > 0 && separator, part]),
  );

export const strong = (words: string): Span => ({ text: words, style: 'strong' });
export const emphasis = (words: string): Span => ({ text: words, style: 'emphasis' });

/** A cross-reference. It reads "Section 5.2" or "Table 3" once the document is numbered. */
export const see = (anchor: string): Span => ({ text: '', link: anchor });

// Each of these gives no block where it is given nothing to say.

export function paragraph(...sentences: readonly Words[]): Block[] {
  const words = joined(sentences);
  return words.length > 0 ? [{ type: 'paragraph', text: words }] : [];
}

export const list = (items: readonly Words[], ordered = false): Block[] =>
  items.length > 0 ? [{ type: 'list', items: items.map(text), ordered }] : [];

/** A list after the sentence that leads into it. */
export const introduced = (lead: Words, blocks: readonly Block[]): Block[] =>
  blocks.length > 0 ? [...paragraph(lead), ...blocks] : [];

export const headed = (heading: Omit<Heading, 'type'>, blocks: readonly Block[]): Block[] =>
  blocks.length > 0 ? [{ type: 'heading', ...heading }, ...blocks] : [];

const LONG_CELL = 100;
const WIDENING = 2.2;

/** Widths are in any proportion. A column that is empty in every row is left out. */
export function table(
  naming: Pick<Table, 'caption' | 'anchor'>,
  columns: readonly Column[],
  cells: readonly (readonly Words[])[],
): Block[] {
  const rows = cells.map((row) => row.map(text));
  const used = (_: unknown, column: number) => rows.some((row) => (row[column]?.length ?? 0) > 0);
  const filled = columns.map(used);
  const kept = <T>(entries: readonly T[]) => entries.filter((_, column) => filled[column]);
  const isLong = (cell: Text = []) => cell.some((span) => span.text.length > LONG_CELL);
  const sized = columns.map((column, at) =>
    column.ids && rows.some((row) => isLong(row[at]))
      ? { ...column, width: column.width * WIDENING }
      : column,
  );
  const total = kept(sized).reduce((sum, { width }) => sum + width, 0);
  const shares = kept(sized).map((column) => ({ ...column, width: column.width / total }));
  return rows.length > 0 ? [{ type: 'table', ...naming, columns: shares, rows: rows.map(kept) }] : [];
}

/** A table of names and values, without the values that are absent. */
export const particulars = (rows: readonly (readonly [string, Words])[]): Block[] =>
  table(
    {},
    [{ width: 3 }, { width: 7 }],
    rows.filter(([, value]) => text(value).length > 0),
  );
