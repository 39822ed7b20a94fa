import {
  type PDFArray,
  PDFDict,
  type PDFDocument,
  PDFHexString,
  PDFName,
  PDFNumber,
  PDFRef,
} from '@cantoo/pdf-lib';
import { printable } from '../../markup';

export const name = (key: string): PDFName => PDFName.of(key);
export const words = (text: string): PDFHexString => PDFHexString.fromText(printable(text));

function outlineOf({ catalog, context }: PDFDocument): PDFRef {
  const existing = catalog.get(name('Outlines'));
  const root = existing instanceof PDFRef ? existing : context.register(context.obj({ Type: 'Outlines' }));
  catalog.set(name('Outlines'), root);
  return root;
}

/** Adds a bookmark after the last one `within` another, or at the top level. */
export function addBookmark(pdf: PDFDocument, title: string, target: PDFArray, within?: PDFRef): PDFRef {
  const { context } = pdf;
  const parent = within ?? outlineOf(pdf);
  const list = context.lookup(parent, PDFDict);
  const last = list.get(name('Last'));
  const added = context.register(
    context.obj({ Title: words(title), Parent: parent, Prev: last, Dest: target }),
  );
  if (last) context.lookup(last, PDFDict).set(name('Next'), added);
  else list.set(name('First'), added);
  list.set(name('Last'), added);
  // A negative count shows a bookmark closed.
  const count = Math.abs(list.lookupMaybe(name('Count'), PDFNumber)?.asNumber() ?? 0) + 1;
  list.set(name('Count'), PDFNumber.of(within ? -count : count));
  return added;
}
