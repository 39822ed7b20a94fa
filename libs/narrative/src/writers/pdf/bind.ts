import { PDFDict, PDFDocument, PDFNumber, type PDFPage } from '@cantoo/pdf-lib';
import type { BoundFile } from '../../document';
import { addBookmark, name, words } from './bookmarks';

/** Annotations that act, or lead to places in the other file. Stamps, signatures and markups stay. */
const ACTIVE = ['Link', 'Popup', 'FileAttachment', 'Screen', 'RichMedia', 'Movie', 'Sound', '3D'].map(name);

/** Entries that run a script, or would bring the rest of the other file's structure along. */
const TIES = ['AA', 'A', 'B', 'AF', 'P', 'Popup', 'IRT', 'StructParent', 'StructParents'].map(name);

/** Leaves a page only what is seen on it. */
function keepAppearance({ node }: PDFPage): void {
  const marks = (node.Annots()?.asArray() ?? []).filter((entry) => {
    const mark = node.context.lookup(entry);
    if (!(mark instanceof PDFDict) || ACTIVE.some((kind) => kind === mark.lookup(name('Subtype'))))
      return false;
    for (const key of [...TIES, name('Parent'), name('V')]) mark.delete(key);
    return true;
  });
  for (const key of TIES) node.delete(key);
  node.set(name('Annots'), node.context.obj(marks));
}

/** The document with each file's pages after its own, unaltered, and with a bookmark and page labels for each. */
export async function bind(document: Uint8Array, files: readonly BoundFile[]): Promise<Uint8Array> {
  const pdf = await PDFDocument.load(document, { updateMetadata: false });
  const labels = pdf.context.obj([0, { S: 'D' }]);
  for (const { label, title, bytes } of files) {
    const source = await PDFDocument.load(bytes, { updateMetadata: false });
    source.getPages().forEach(keepAppearance);
    labels.push(PDFNumber.of(pdf.getPageCount()));
    labels.push(pdf.context.obj({ S: 'D', P: words(`${label}-`) }));
    const pages = await pdf.copyPages(source, source.getPageIndices());
    for (const page of pages) pdf.addPage(page);
    if (pages[0]) addBookmark(pdf, `${label}. ${title}`, pdf.context.obj([pages[0].ref, 'Fit']));
  }
  pdf.catalog.set(name('PageLabels'), pdf.context.obj({ Nums: labels }));
  return pdf.save({ updateFieldAppearances: false });
}
