import { type PDFArray, PDFDict, PDFDocument, type PDFPage, type PDFRef, PDFString } from '@cantoo/pdf-lib';
import { addBookmark, name } from './bookmarks';
import { ANCHOR_SCHEME, type Copy, type Pages } from './typeset';

function resolveLinks({ node }: PDFPage, targets: ReadonlyMap<string, PDFArray>): void {
  for (const entry of node.Annots()?.asArray() ?? []) {
    const link = node.context.lookup(entry, PDFDict);
    const address = link.lookupMaybe(name('A'), PDFDict)?.lookupMaybe(name('URI'), PDFString)?.decodeText();
    const target = targets.get(address?.slice(ANCHOR_SCHEME.length) ?? '');
    link.delete(name('A'));
    if (target) link.set(name('Dest'), target);
  }
}

/** Runs of pages as one PDF, with the links between them and a bookmark for each entry of the contents. */
export async function join(runs: readonly Pages[], contents: Copy['contents'] = []): Promise<Uint8Array> {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const targets = new Map<string, PDFArray>();
  for (const { bytes, places } of runs) {
    const run = await PDFDocument.load(bytes, { updateMetadata: false });
    const [title, author] = [run.getTitle(), run.getAuthor()];
    if (title) pdf.setTitle(title);
    if (author) pdf.setAuthor(author);
    const pages = (await pdf.copyPages(run, run.getPageIndices())).map((page) => pdf.addPage(page));
    for (const { anchor, page: number, top } of places) {
      const page = pages[number - 1];
      if (page) targets.set(anchor, pdf.context.obj([page.ref, 'XYZ', 0, page.getHeight() - top, null]));
    }
  }
  for (const page of pdf.getPages()) resolveLinks(page, targets);
  let section: PDFRef | undefined;
  for (const { text, level, anchor = '' } of contents) {
    const target = targets.get(anchor);
    const added = target && addBookmark(pdf, text, target, level > 1 ? section : undefined);
    if (level === 1) section = added;
  }
  pdf.setLanguage('en-US');
  return pdf.save();
}
