import { PDFDocument } from '@cantoo/pdf-lib';

/** One empty page, to attach. */
export async function blankPdf() {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  pdf.addPage();
  return Buffer.from(await pdf.save());
}
