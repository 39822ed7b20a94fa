import { contentsOf, headingText, type NarrativeDocument } from '../../document';
import type { Paper } from '../../options';
import type { Writer } from '../writer';
import { runsOf } from './runs';
import { type Copy, type Pages, typeset } from './typeset';

const MOST_NAMED = 12;

function lackingWarning(characters: readonly string[]): string {
  const named = characters.slice(0, MOST_NAMED).map((character) => {
    const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
    return `${character} (U+${code})`;
  });
  const more = characters.length > MOST_NAMED ? ` and ${characters.length - MOST_NAMED} more` : '';
  return `The PDF's fonts lack ${named.join(', ')}${more}; each prints as an empty box. DOCX and HTML keep them.`;
}

function copyOf(document: NarrativeDocument): Copy {
  const entries = contentsOf(document).map((heading) => ({
    text: headingText(heading),
    level: heading.level,
    anchor: heading.anchor,
  }));
  return { ...document, contents: document.form === 'narrative' ? entries : undefined };
}

/** Typst holds all that it lays out, so a long document is set a run at a time, and its cover and contents last. */
async function typesetInRuns(
  copy: Copy,
  runs: readonly Copy['blocks'][],
  paper: Paper,
  onProgress: Parameters<Writer>[2],
): Promise<Pick<Pages, 'bytes' | 'lacking'>> {
  const pageOf = new Map<string | undefined, number>();
  let pages = 0;
  const listed = () =>
    (copy.contents ?? []).map((entry) => ({ ...entry, page: pageOf.get(entry.anchor) ?? 0 }));
  const particulars = () => [...copy.particulars, ['Pages', String(pages)] as const];
  const front = async () =>
    copy.contents
      ? [
          await typeset(
            { ...copy, blocks: [], firstPage: 1, contents: listed(), particulars: particulars() },
            paper,
          ),
        ]
      : [];
  // The numbers in the contents do not change its length.
  pages = (await front())[0]?.count ?? 0;
  const body: Pages[] = [];
  for (const blocks of runs) {
    const run = await typeset({ ...copy, blocks, firstPage: pages + 1, contents: undefined }, paper);
    for (const { anchor, page } of run.places) pageOf.set(anchor, pages + page);
    pages += run.count;
    body.push(run);
    onProgress?.(body.length, runs.length);
  }
  const all = [...(await front()), ...body];
  const { join } = await import('./join.js');
  return { bytes: await join(all, listed()), lacking: [...new Set(all.flatMap(({ lacking }) => lacking))] };
}

export const writePdf: Writer = async ({ attachments = [], ...document }, paper, onProgress) => {
  const [copy, runs] = [copyOf(document), runsOf(document.blocks)];
  onProgress?.(0, runs.length);
  const { bytes, lacking } =
    runs.length > 1 ? await typesetInRuns(copy, runs, paper, onProgress) : await typeset(copy, paper);
  return {
    bytes: attachments.length > 0 ? await (await import('./bind.js')).bind(bytes, attachments) : bytes,
    warnings: lacking.length > 0 ? [lackingWarning(lacking)] : [],
  };
};
