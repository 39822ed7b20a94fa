import { type Block, leadsOn, type Table, type Text } from '../../document';
import { LINE_CHARACTERS } from './typeset';

/** Typst takes about 4 MB for each page. A document of up to this many is set whole, and keeps its tags. */
const MOST_PAGES_WHOLE = 130;
const PAGES_IN_A_RUN = 80;

/** Lengths are estimated in lines of a table. */
const LINES_ON_A_PAGE = 62;
const LINES = { heading: 3, figure: 18, seal: 20, step: 3.5, padding: 0.8, ofBodyText: 1.3 };

const linesOf = (text: Text, share = 1): number =>
  Math.ceil(text.reduce((length, span) => length + span.text.length, 0) / (LINE_CHARACTERS * share));

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

const textLines = (text: Text): number => linesOf(text) * LINES.ofBodyText + LINES.padding;

const rowLines = ({ columns }: Table, row: readonly Text[]): number =>
  Math.max(...row.map((cell, column) => linesOf(cell, columns[column]?.width))) + LINES.padding;

/** The length of each piece of a block between which it may be cut. */
function pieces(block: Block): number[] {
  switch (block.type) {
    case 'paragraph':
      return [textLines(block.text)];
    case 'list':
      return block.items.map(textLines);
    case 'table':
      return block.rows.map((row) => rowLines(block, row));
    case 'calculation':
      return [sum(block.groups.map(({ steps }) => steps.length)) * LINES.step];
    default:
      return [LINES[block.type]];
  }
}

function sliced(block: Block, from: number, to?: number): Block {
  if (block.type === 'list') return { ...block, items: block.items.slice(from, to), start: from + 1 };
  if (block.type !== 'table') return block;
  const continued = from > 0 && { anchor: undefined, caption: block.caption && 'Continued.' };
  return { ...block, ...continued, rows: block.rows.slice(from, to) };
}

const staysWith = (block: Block | undefined, next: Block): boolean =>
  block?.type === 'heading' || (block?.type === 'paragraph' && leadsOn(block.text, next));

/** A document's blocks in runs that are short enough to typeset at one go. Each run starts a page. */
export function runsOf(blocks: readonly Block[]): (readonly Block[])[] {
  if (sum(blocks.flatMap(pieces)) <= MOST_PAGES_WHOLE * LINES_ON_A_PAGE) return [blocks];
  const runs: Block[][] = [];
  let [run, lines]: [Block[], number] = [[], 0];
  for (const block of blocks) {
    let from = 0;
    for (const [at, length] of pieces(block).entries()) {
      if (lines > PAGES_IN_A_RUN * LINES_ON_A_PAGE && (at > 0 || !staysWith(run.at(-1), block))) {
        runs.push(at > 0 ? [...run, sliced(block, from, at)] : run);
        [run, lines, from] = [[], 0, at];
      }
      lines += length;
    }
    run.push(sliced(block, from));
  }
  return [...runs, run];
}
