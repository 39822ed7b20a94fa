import { InternalHyperlink, type IParagraphOptions, Paragraph, type ParagraphChild, TextRun } from 'docx';
import { text, type Words } from '../../compose';
import type { Span } from '../../document';
import { printable } from '../../markup';
import { COLORS } from '../writer';

/** Word takes no hyphen in the name of a bookmark. */
export const bookmarkName = (anchor: string): string => anchor.replaceAll('-', '_');

function run({ text: words, style, link }: Span): ParagraphChild {
  const plain = style === undefined || style === 'emphasis' || style === 'citation';
  const set = new TextRun({
    text: printable(words),
    bold: plain ? undefined : true,
    italics: style === 'emphasis' || undefined,
    color: style === undefined || style === 'strong' || style === 'emphasis' ? undefined : COLORS[style],
  });
  return link ? new InternalHyperlink({ anchor: bookmarkName(link), children: [set] }) : set;
}

export const runs = (words: Words): ParagraphChild[] => text(words).map(run);

export const styled = (style: string, words: Words, options: IParagraphOptions = {}): Paragraph =>
  new Paragraph({ style, children: runs(words), ...options });
