import type { Commentary, NarrativePart } from '@charline/project';
import { headed, paragraph, strong } from '../compose';
import type { Block } from '../document';
import type { Subject } from './subject';

/** An empty line starts a paragraph, and so does a line that is typed as an item of a list. */
const PARAGRAPH_BREAK = /\n\s*\n|\n(?=[ \t]*(?:[-*•]|\(?\w{1,2}[.)]) )/;

/** Each entry is labeled, so that nobody takes the author's words for a finding. */
const blocksOf = (entries: readonly Commentary[]): Block[] =>
  entries.flatMap(({ element, text }) =>
    text
      .split(PARAGRAPH_BREAK)
      .flatMap((words, index) =>
        paragraph(
          index === 0 && strong(`Author's commentary${element === undefined ? '' : ` on ${element}`}.`),
          words.replace(/\s*\n\s*/g, ' ').trim(),
        ),
      ),
  );

export const commentaryOn = ({ project: { commentary = [] } }: Subject, ids: readonly string[]): Block[] =>
  blocksOf(commentary.filter(({ element }) => element !== undefined && ids.includes(element)));

export const commentaryIn = ({ project: { commentary = [] } }: Subject, wanted: NarrativePart): Block[] =>
  blocksOf(commentary.filter(({ element, part = 'summary' }) => element === undefined && part === wanted));

/** A part with the author's text before its first subsection or its seal. A part that is absent cannot lose the text. */
export function withCommentary(subject: Subject, part: NarrativePart, blocks: readonly Block[]): Block[] {
  const own = commentaryIn(subject, part);
  if (blocks.length === 0) return headed({ level: 1, title: `Commentary on the ${part}` }, own);
  const next = blocks.findIndex((block, index) => index > 0 && ['heading', 'seal'].includes(block.type));
  return blocks.toSpliced(next < 0 ? blocks.length : next, 0, ...own);
}
