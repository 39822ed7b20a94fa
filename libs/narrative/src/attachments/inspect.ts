import { constants, inflateSync } from 'node:zlib';
import {
  EncryptedPDFError,
  PDFArray,
  PDFDocument,
  PDFName,
  type PDFPage,
  PDFRawStream,
  PDFStream,
} from '@cantoo/pdf-lib';

/** Readers look this far from each end for a PDF's first and last marks. */
const MARK_BYTES = 2_048;
/** Room for a full sheet scanned in color. */
const MOST_UNPACKED_BYTES = 256 * 2 ** 20;

const DAMAGED = 'is damaged. Export or print it to PDF again';
const ENCRYPTED =
  'is encrypted or protected by a password. Ask its issuer for a copy without protection, or print it to PDF';

/** Throws if a compressed stream does not unpack. */
function unpack({ dict, contents }: PDFRawStream): void {
  const filter = dict.lookup(PDFName.of('Filter'));
  const first = filter instanceof PDFArray ? filter.lookup(0) : filter;
  if (first === PDFName.of('FlateDecode') && contents.length > 0)
    inflateSync(contents, { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength: MOST_UNPACKED_BYTES });
}

/** A page whose content is lost would be bound in blank. Reading its size throws if it has none. */
function isWhole(page: PDFPage): boolean {
  const { node } = page;
  const contents = node.lookup(PDFName.of('Contents'));
  const streams =
    contents instanceof PDFArray ? contents.asArray().map((entry) => node.context.lookup(entry)) : [contents];
  const blank = !node.has(PDFName.of('Contents'));
  return page.getWidth() !== 0 && (blank || streams.every((stream) => stream instanceof PDFStream));
}

/** How many pages a PDF has, or why it cannot be bound in, in words that follow its name. */
export async function inspectPdf(bytes: Uint8Array): Promise<{ pages: number } | { fault: string }> {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (!file.subarray(0, MARK_BYTES).includes('%PDF-'))
    return { fault: 'is not a PDF. Save or print it as one' };
  if (!file.subarray(-MARK_BYTES).includes('%%EOF'))
    return { fault: 'is damaged: its end is missing. Copy or download it again' };
  try {
    const pdf = await PDFDocument.load(bytes, { updateMetadata: false, throwOnInvalidObject: true });
    for (const [, object] of pdf.context.enumerateIndirectObjects())
      if (object instanceof PDFRawStream) unpack(object);
    const pages = pdf.getPages();
    const whole = pages.length === pdf.catalog.Pages().Count().asNumber() && pages.every(isWhole);
    return whole && pages.length > 0 ? { pages: pages.length } : { fault: DAMAGED };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE')
      return { fault: 'holds an image that is too large to bind in. Save it at a lower resolution' };
    // Parts of an encrypted file fail to parse before the parser learns that it is one.
    return { fault: error instanceof EncryptedPDFError || file.includes('/Encrypt') ? ENCRYPTED : DAMAGED };
  }
}
