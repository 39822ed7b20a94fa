import { readFileSync } from 'node:fs';
import type { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';
import { type Block, CALCULATION_COLUMNS, headingText, leadsOn, type Text } from '../../document';
import { equated } from '../../equations/formula';
import { SHEET_WIDTH } from '../../figures/sheet';
import { printable } from '../../markup';
import { sansFontFiles } from '../fonts';
import { COLORS, PAGES, type Writer } from '../writer';
import { TEMPLATE } from './template';

/** About how many characters of a table fit across the page. */
const LINE_CHARACTERS = 92;
/** On the cover, about this many characters fill a line. */
const LONGEST_WORD = 32;
/** A table with more text than this may not fit on one page. */
const LONG_TABLE = 1200;
const MOST_NAMED = 12;

let compiler: NodeCompiler | undefined;

async function typst(): Promise<NodeCompiler> {
  const { NodeCompiler } = await import('@myriaddreamin/typst-ts-node-compiler');
  return (compiler ??= NodeCompiler.create({
    fontArgs: [{ fontBlobs: sansFontFiles().map((file) => readFileSync(file)) }],
  }));
}

/** Lets a word that is wider than its column break, where Typst would run it over the next one. */
const breakable = (text: string, longest: number): string =>
  text.replace(/[^\s/\u200b-]{13,}/gu, (word) =>
    word.length > longest ? word.replace(/\P{M}\p{M}*/gu, '$&\u200b') : word,
  );

const inColumn = (cell: Text, share = 1): Text =>
  cell.map((span) => ({ ...span, text: breakable(span.text, LINE_CHARACTERS * share) }));

/** A block with what the template needs to lay it out. */
function laidOut(block: Block, index: number, blocks: readonly Block[]): object {
  switch (block.type) {
    case 'heading':
      return { ...block, text: headingText(block) };
    case 'paragraph':
      return { ...block, leads: leadsOn(block.text, blocks[index + 1]) };
    case 'table':
      return {
        ...block,
        rows: block.rows.map((row) =>
          row.map((cell, column) => inColumn(cell, block.columns[column]?.width)),
        ),
        long: block.rows.flat(2).reduce((length, { text }) => length + text.length, 0) > LONG_TABLE,
      };
    case 'calculation':
      return {
        ...block,
        groups: block.groups.map(({ title, steps }) => ({
          title,
          steps: steps.map(({ sides, ...step }) => ({ ...step, lines: equated(sides) })),
        })),
      };
    default:
      return block;
  }
}

function lackingWarning(characters: readonly string[]): string {
  const named = characters.slice(0, MOST_NAMED).map((character) => {
    const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
    return `${character} (U+${code})`;
  });
  const more = characters.length > MOST_NAMED ? ` and ${characters.length - MOST_NAMED} more` : '';
  return `The PDF's fonts lack ${named.join(', ')}${more}; each prints as an empty box. DOCX and HTML keep them.`;
}

export const writePdf: Writer = async ({ attachments = [], ...document }, paper) => {
  const doc = JSON.stringify({ ...document, blocks: document.blocks.map(laidOut) }, (key, value: unknown) =>
    typeof value === 'string' && key !== 'svg' ? breakable(printable(value), LONGEST_WORD) : value,
  );
  const settings = JSON.stringify({
    sheet: { ...PAGES[paper], measure: SHEET_WIDTH },
    colors: COLORS,
    calculationColumns: CALCULATION_COLUMNS,
    unusual: [...new Set(doc.match(/[^ -ÿ]/gu))],
  });
  const engine = await typst();
  try {
    const compiled = engine.compile({ mainFileContent: TEMPLATE, inputs: { doc, settings } });
    const { result } = compiled;
    if (!result) {
      const faults = (compiled.takeError()?.shortDiagnostics ?? []) as { message: string }[];
      throw new Error(`The PDF could not be typeset: ${faults.map(({ message }) => message).join('; ')}`);
    }
    const [lacking = []] = engine.query(result, { selector: '<lacking>', field: 'value' }) as string[][];
    const own = engine.pdf(result);
    const bytes = attachments.length > 0 ? await (await import('./bind.js')).bind(own, attachments) : own;
    return { bytes, warnings: lacking.length > 0 ? [lackingWarning(lacking)] : [] };
  } finally {
    // Typst keeps what it has laid out, which a server would pay for with each narrative.
    engine.evictCache(0);
  }
};
