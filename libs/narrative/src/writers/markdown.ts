import {
  type Block,
  contentsOf,
  type Figure,
  hasHeadings,
  headingText,
  type NarrativeDocument,
  type Particular,
  type Span,
  type Table,
  type Text,
} from '../document';
import { latex } from '../equations/latex';
import { printable } from '../markup';
import type { Writer } from './writer';

/** Whatever could start emphasis, code, HTML, mathematics, a link or a table cell. */
const escaped = (text: string): string =>
  printable(text).replace(/[\\`*_[\]<>|$#~^@{}]|&(?=[#\w])|:(?=\/\/)|(?<=www)\./gi, '\\$&');

/** A line that would otherwise open a list, a rule or a block of code. */
const opening = (line: string): string =>
  line
    .trim()
    .replace(/^[-+=:]/, '\\$&')
    .replace(/^(\d+)([.)])(?=\s|$)/, '$1\\$2');

function span({ text, style }: Span): string {
  if (style === undefined || style === 'citation' || text.trim() === '') return escaped(text);
  const mark = style === 'emphasis' ? '*' : '**';
  return `${mark}${escaped(text.trim())}${mark}`;
}

/** Neighbors of one style become one span, as two pairs of asterisks side by side would not close. */
const inline = (text: Text): string =>
  text
    .reduce<Span[]>((spans, next) => {
      const last = spans.at(-1);
      return last && last.style === next.style
        ? spans.with(-1, { ...last, text: last.text + next.text })
        : [...spans, next];
    }, [])
    .map(span)
    .join('');
const row = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;

const caption = ({ label, caption }: Table | Figure): string[] =>
  caption === undefined ? [] : [`**${label}.** ${escaped(caption)}`];

const named = (lines: readonly Particular[]): string =>
  lines.map(([name, value]) => `- **${escaped(name)}:** ${escaped(value)}`.trimEnd()).join('\n');

function table(block: Table): string {
  if (!hasHeadings(block))
    return block.rows.map(([name = [], value = []]) => `- **${inline(name)}:** ${inline(value)}`).join('\n');
  return [
    row(block.columns.map(({ title = '' }) => escaped(title))),
    row(block.columns.map(({ numeric }) => (numeric ? '--:' : '---'))),
    ...block.rows.map((cells) => row(cells.map(inline))),
  ].join('\n');
}

const imageName = ({ label = '' }: Figure): string => label.toLowerCase().replace(/\s/, '-');

function paragraphs(block: Block): string[] {
  switch (block.type) {
    case 'heading':
      return [`${'#'.repeat(block.level + 1)} ${escaped(headingText(block))}`];
    case 'paragraph':
      return [opening(inline(block.text))];
    case 'list':
      return [
        block.items
          .map((item, index) => `${block.ordered ? `${index + 1}.` : '-'} ${opening(inline(item))}`)
          .join('\n'),
      ];
    case 'table':
      return [...caption(block), table(block)];
    case 'figure':
      return [`![${escaped(block.drawing.description)}][${imageName(block)}]`, ...caption(block)];
    case 'calculation':
      return block.groups.flatMap(({ title, steps }) => [
        `**${escaped(title)}**`,
        ...steps.flatMap(({ label, citation, sides }) => [
          opening(escaped(citation ? `${label} (${citation}):` : `${label}:`)),
          `$$\n${sides.map(latex).join(' = ')}\n$$`,
        ]),
      ]);
    case 'seal':
      return [named(block.lines), `*${escaped(block.note)}*`];
  }
}

/** The drawings go at the end, where they do not interrupt someone who reads the source. */
const images = ({ blocks }: NarrativeDocument): string[] =>
  blocks
    .filter((block) => block.type === 'figure')
    .map(
      (figure) =>
        `[${imageName(figure)}]: data:image/svg+xml;base64,${Buffer.from(figure.drawing.svg).toString('base64')}`,
    );

export const writeMarkdown: Writer = (document) => {
  const draft = document.draft ? [`> **${escaped(document.draft)}**`] : [];
  const contents = contentsOf(document).map(
    (heading) => `${heading.level === 1 ? '' : '  '}- ${escaped(headingText(heading))}`,
  );
  const parts = [
    `# ${escaped(`${document.title}: ${document.project}`)}`,
    ...draft,
    opening(escaped(document.subtitle)),
    named(document.particulars),
    ...(contents.length > 0 ? ['## Contents', contents.join('\n')] : []),
    ...document.blocks.flatMap(paragraphs),
    '---',
    opening(escaped(document.footer)),
    ...draft,
    ...images(document),
  ];
  // Plain spaces, so that the source can be searched and compared.
  return { bytes: Buffer.from(`${parts.join('\n\n').replace(/[\u00a0\u2002]/g, ' ')}\n`) };
};
