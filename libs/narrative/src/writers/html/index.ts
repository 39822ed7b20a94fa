import {
  type Block,
  type Calculation,
  CALCULATION_COLUMNS,
  type Column,
  contentsOf,
  type Figure,
  hasHeadings,
  headingText,
  type NarrativeDocument,
  type Span,
  type Table,
  type Text,
} from '../../document';
import { particulars } from '../../compose';
import { equated } from '../../equations/formula';
import { mathml } from '../../equations/mathml';
import { type Attributes, escapeXml, tag } from '../../markup';
import type { Writer } from '../writer';
import { styleSheet } from './style';

const plain = (name: string, text: string, attributes: Attributes = {}): string =>
  tag(name, attributes, escapeXml(text));

const lines = (name: string, attributes: Attributes, children: readonly string[]): string =>
  tag(name, attributes, `\n${children.filter(Boolean).join('\n')}\n`);

function span({ text, style, link }: Span): string {
  if (link) return plain('a', text, { href: `#${link}` });
  if (style === undefined) return escapeXml(text);
  if (style === 'strong' || style === 'emphasis') return plain(style === 'strong' ? 'strong' : 'em', text);
  return plain('span', text, { class: style });
}

const inline = (text: Text): string => text.map(span).join('');

const caption = (name: string, { label, caption }: Table | Figure): string =>
  caption === undefined ? '' : tag(name, {}, plain('strong', `${label}.`), ' ', escapeXml(caption));

const alignment = (column?: Column): Attributes => ({ class: column?.numeric ? 'numeric' : undefined });
const share = (column?: Column): Attributes => ({
  style: `width:${Math.round(100 * (column?.width ?? 0))}%`,
});

const headings = (columns: readonly Column[]): string =>
  tag(
    'thead',
    {},
    tag(
      'tr',
      {},
      ...columns.map((column) =>
        plain('th', column.title ?? '', { scope: 'col', ...alignment(column), ...share(column) }),
      ),
    ),
  );

/** A narrow screen scrolls a table by itself, by keyboard too. */
const scrolling = (table: string): string => tag('div', { class: 'scroll', tabindex: 0 }, table);

function table(block: Table): string {
  const headed = hasHeadings(block);
  const cell = (text: Text, column: number) =>
    headed || column > 0
      ? tag('td', alignment(block.columns[column]), inline(text))
      : tag('th', { scope: 'row', ...share(block.columns[0]) }, inline(text));
  const rows = block.rows.map((cells) => tag('tr', {}, ...cells.map(cell)));
  return scrolling(
    lines('table', { id: block.anchor }, [
      caption('caption', block),
      headed ? headings(block.columns) : '',
      lines('tbody', {}, rows),
    ]),
  );
}

function calculation({ groups }: Calculation): string {
  const bodies = groups.map(({ title, steps }) =>
    lines('tbody', {}, [
      tag('tr', {}, plain('th', title, { scope: 'rowgroup', colspan: CALCULATION_COLUMNS.length })),
      ...steps.map((step) =>
        tag(
          'tr',
          {},
          plain('td', step.label),
          tag('td', {}, ...equated(step.sides).map((line) => tag('div', {}, mathml(line)))),
          plain('td', step.citation, { class: 'citation' }),
        ),
      ),
    ]),
  );
  return scrolling(lines('table', { class: 'calculation' }, [headings(CALCULATION_COLUMNS), ...bodies]));
}

function element(block: Block): string {
  switch (block.type) {
    case 'heading':
      return plain(`h${block.level + 1}`, headingText(block), {
        id: block.anchor,
        class: block.appendix ? 'appendix' : undefined,
      });
    case 'paragraph':
      return tag('p', {}, inline(block.text));
    case 'list':
      return lines(
        block.ordered ? 'ol' : 'ul',
        {},
        block.items.map((item) => tag('li', {}, inline(item))),
      );
    case 'table':
      return table(block);
    case 'figure':
      return tag('figure', { id: block.anchor }, block.drawing.svg, caption('figcaption', block));
    case 'calculation':
      return calculation(block);
    case 'seal': {
      const blanks = block.lines.map(([name, value]) => plain('dt', name) + plain('dd', value));
      return tag('div', { class: 'seal' }, tag('dl', {}, ...blanks), plain('p', block.note));
    }
  }
}

const cover = (document: NarrativeDocument): string =>
  lines('header', { class: 'cover' }, [
    tag('h1', {}, plain('span', document.title), ' ', escapeXml(document.project)),
    plain('p', document.subtitle),
    ...particulars(document.particulars).map(element),
  ]);

function contents(document: NarrativeDocument): string {
  const entries = contentsOf(document).map((heading) =>
    tag(
      'li',
      { class: `level-${heading.level}` },
      span({ text: headingText(heading), link: heading.anchor }),
    ),
  );
  return entries.length > 0 ? lines('nav', {}, [plain('h2', 'Contents'), lines('ol', {}, entries)]) : '';
}

/** One file with no script and nothing to fetch. */
export const writeHtml: Writer = (document, paper) => {
  const head = lines('head', {}, [
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    plain('title', `${document.title}: ${document.project}`),
    tag('style', {}, styleSheet(document, paper)),
  ]);
  const body = lines('body', { class: document.form }, [
    document.draft ? plain('aside', document.draft, { class: 'draft' }) : '',
    cover(document),
    contents(document),
    lines('main', {}, document.blocks.map(element)),
    plain('footer', document.footer),
  ]);
  return { bytes: Buffer.from(`<!doctype html>\n${lines('html', { lang: 'en-US' }, [head, body])}\n`) };
};
