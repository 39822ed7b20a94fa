import { fork } from 'node:child_process';
import { packagePath } from '@charline/knowledge';
import {
  type Block,
  CALCULATION_COLUMNS,
  headingText,
  leadsOn,
  type NarrativeDocument,
  type Text,
} from '../../document';
import { equated } from '../../equations/formula';
import { SHEET_WIDTH } from '../../figures/sheet';
import { printable } from '../../markup';
import type { Paper } from '../../options';
import { sansFontFiles } from '../fonts';
import { COLORS, PAGES } from '../writer';
import { TEMPLATE } from './template';
import type { Job, Typeset } from './typesetter';

/** About how many characters of a table fit across the page. */
export const LINE_CHARACTERS = 92;
/** On the cover, about this many characters fill a line. */
const LONGEST_WORD = 32;
/** A table with more text than this may not fit on one page. */
const LONG_TABLE = 1200;

/** In a run, a link to an anchor is an address with this scheme, until the runs are joined. */
export const ANCHOR_SCHEME = 'anchor:';

export interface Place {
  readonly anchor: string;
  /** Within its run, from 1. */
  readonly page: number;
  /** In points, from the top of the page. */
  readonly top: number;
}

export interface Pages {
  readonly bytes: Uint8Array;
  readonly count: number;
  /** Where each anchor fell. Only a run reports them. */
  readonly places: readonly Place[];
  /** The characters that no font has. */
  readonly lacking: readonly string[];
}

/** What is typeset at one go: a whole document, or one run of the pages of a long one. */
export interface Copy extends Omit<NarrativeDocument, 'attachments'> {
  /** Absent where there is no cover. Without a page, an entry's heading is among the blocks. */
  readonly contents?: readonly { text: string; level: number; anchor?: string; page?: number }[];
  /** Present for a run. */
  readonly firstPage?: number;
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

function inOwnProcess(job: Job): Promise<Typeset> {
  const child = fork(packagePath('dist', 'typesetter.js'), {
    execArgv: [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  return new Promise((resolve, reject) => {
    let reply: Typeset | { fault: string } | undefined;
    child.once('message', (message) => (reply = message as typeof reply));
    child.on('error', reject);
    // Waiting for its end keeps two from holding memory at once.
    child.once('close', (status, signal) => {
      if (reply && 'bytes' in reply) return resolve(reply);
      const cause = reply?.fault ?? `the typesetter stopped with ${signal ?? `status ${status}`}`;
      reject(new Error(`The PDF could not be typeset: ${cause}.`));
    });
    child.send(job);
  });
}

export async function typeset(copy: Copy, paper: Paper): Promise<Pages> {
  const doc = JSON.stringify({ ...copy, blocks: copy.blocks.map(laidOut) }, (key, value: unknown) =>
    typeof value === 'string' && !['svg', 'anchor', 'link'].includes(key)
      ? breakable(printable(value), LONGEST_WORD)
      : value,
  );
  const settings = JSON.stringify({
    sheet: { ...PAGES[paper], measure: SHEET_WIDTH },
    colors: COLORS,
    calculationColumns: CALCULATION_COLUMNS,
    unusual: [...new Set(doc.match(/[^ -ÿ]/gu))],
    anchorScheme: ANCHOR_SCHEME,
  });
  const { bytes, pages, found } = await inOwnProcess({
    source: TEMPLATE,
    inputs: { doc, settings },
    fontFiles: sansFontFiles(),
    tagged: copy.firstPage === undefined,
  });
  const [lacking, ...places] = found as [string[], ...Place[]];
  return { bytes, count: pages, places, lacking };
}
