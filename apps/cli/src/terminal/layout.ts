import { stripVTControlCharacters, styleText } from 'node:util';
import type { Status } from '@charline/result';

type Style = Parameters<typeof styleText>[0];

const coloured = (): boolean => process.stdout.isTTY && process.stdout.hasColors();

export const styled = (style: Style, text: string): string => (coloured() ? styleText(style, text) : text);

const STATUS_STYLES: Record<Status, Style> = {
  satisfied: 'green',
  'needs-approval': 'cyan',
  undetermined: 'yellow',
  'not-satisfied': 'red',
  'not-applicable': 'dim',
};

export const statusText = (status: Status): string => styled(STATUS_STYLES[status], status);

/** Users' text cannot move the cursor or change the colours. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

const widthOf = (text: string): number => stripVTControlCharacters(text).length;

/** Rows in aligned columns, the first of them a heading. */
export function table(rows: readonly (readonly string[])[], indent = ''): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(row[column] ?? '')), 0),
  );
  return rows.map((row, index) => {
    const line = row
      .map((cell, column) => cell + ' '.repeat((widths[column] ?? 0) - widthOf(cell)))
      .join('  ');
    return indent + (index === 0 ? styled('bold', line.trimEnd()) : line.trimEnd());
  });
}

/** `text` after `lead`, folded to the terminal's width and hanging under its first word. */
export function paragraph(lead: string, text: string): string[] {
  const hang = widthOf(lead);
  const room = Math.max(40, Math.min(process.stdout.columns || 100, 120) - hang);
  const lines: string[] = [];
  for (const word of printable(text).split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= room)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map((line, index) => (index === 0 ? lead : ' '.repeat(hang)) + line);
}

/** Items under a heading, after a blank line; nothing if there are none. */
export const listed = (heading: string, items: readonly string[]): string[] =>
  items.length > 0 ? ['', styled('bold', heading), ...items.flatMap((item) => paragraph('  - ', item))] : [];

export const print = (lines: readonly string[]): void => void process.stdout.write(`${lines.join('\n')}\n`);
