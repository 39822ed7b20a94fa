import { Resvg } from '@resvg/resvg-js';
import {
  Bookmark,
  Document,
  type FileChild,
  Footer,
  Header,
  ImageRun,
  Packer,
  PageNumber,
  Paragraph,
  type ParagraphChild,
  Tab,
  TableOfContents,
  TextRun,
} from 'docx';
import { estimatePageNumbersWith } from 'docx/layout';
import { joined, particulars, strong, type Words } from '../../compose';
import {
  type Block,
  type Figure,
  headingText,
  leadsOn,
  type NarrativeDocument,
  type Table,
} from '../../document';
import { SHEET_WIDTH } from '../../figures/sheet';
import { printable } from '../../markup';
import { sansFontFiles } from '../fonts';
import { PAGES, type Writer } from '../writer';
import { bookmarkName, runs, styled } from './runs';
import { NUMBERING, stylesOf, twips } from './styles';
import { calculationTable, sealTable, wordTable } from './tables';

const PIXELS_PER_POINT = 96 / 72;
const BITMAP_ZOOM = 2;
const MEMO_SCALE = 0.75;

const bookmarked = (anchor: string | undefined, words: Words) =>
  anchor ? [new Bookmark({ id: bookmarkName(anchor), children: runs(words) })] : runs(words);

const caption = ({ type, anchor, label, caption }: Table | Figure): Paragraph[] =>
  caption === undefined
    ? []
    : [
        new Paragraph({
          style: 'Caption',
          keepNext: type === 'table',
          spacing: type === 'figure' ? { after: twips(12) } : undefined,
          children: bookmarked(anchor, [strong(`${label}.`), ` ${caption}`]),
        }),
      ];

/** The drawing as SVG, with the bitmap that older versions of Word show in its place. */
function picture({ drawing, label = '' }: Figure): Paragraph {
  const bitmap = new Resvg(drawing.svg, {
    fitTo: { mode: 'zoom', value: BITMAP_ZOOM },
    font: { loadSystemFonts: false, fontFiles: sansFontFiles() },
  });
  const image = new ImageRun({
    type: 'svg',
    data: Buffer.from(drawing.svg),
    fallback: { type: 'png', data: bitmap.render().asPng() },
    transformation: { width: drawing.width * PIXELS_PER_POINT, height: drawing.height * PIXELS_PER_POINT },
    altText: { name: label, title: label, description: printable(drawing.description) },
  });
  return new Paragraph({ children: [image], alignment: 'center', keepNext: true });
}

/** Word would join two tables that nothing stands between. */
const tableEnd = (): Paragraph => styled('TableEnd', '');

function parts(block: Block, index: number, blocks: readonly Block[]): FileChild[] {
  switch (block.type) {
    case 'heading':
      return [
        new Paragraph({
          heading: `Heading${block.level}`,
          pageBreakBefore: block.appendix,
          children: bookmarked(block.anchor, headingText(block)),
        }),
      ];
    case 'paragraph':
      return [styled('BodyText', block.text, { keepNext: leadsOn(block.text, blocks[index + 1]) })];
    case 'list': {
      const numbering = {
        reference: block.ordered ? 'numbers' : 'bullets',
        level: 0,
        instance: block.ordered ? index : 0,
      };
      return block.items.map((item) => styled('ListParagraph', item, { numbering }));
    }
    case 'table':
      return [...caption(block), wordTable(block), tableEnd()];
    case 'figure':
      return [picture(block), ...caption(block)];
    case 'calculation':
      return [calculationTable(block), tableEnd()];
    case 'seal':
      return [sealTable(block), tableEnd()];
  }
}

const reduced = (block: Block): Block =>
  block.type === 'figure'
    ? {
        ...block,
        drawing: {
          ...block.drawing,
          width: block.drawing.width * MEMO_SCALE,
          height: block.drawing.height * MEMO_SCALE,
        },
      }
    : block;

const titleBlock = (document: NarrativeDocument): FileChild[] => [
  styled('DocumentKind', document.title),
  new Paragraph({ heading: 'Title', children: runs(document.project) }),
  styled('Subtitle', document.subtitle),
  ...(document.form === 'memo'
    ? [
        styled(
          'Subtitle',
          joined(
            document.particulars.map(([name, value]) => [strong(`${name}: `), value]),
            '  ·  ',
          ),
        ),
      ]
    : particulars(document.particulars).flatMap(parts)),
];

const contents = (): FileChild[] => [
  styled('ContentsHeading', 'Contents'),
  new TableOfContents('Contents', { hyperlink: true, headingStyleRange: '1-2' }),
];

function running(left: Words, right: readonly ParagraphChild[]): { children: Paragraph[] } {
  const children = [...runs(left), new TextRun({ children: [new Tab()] }), ...right];
  return { children: [new Paragraph({ style: 'RunningText', children })] };
}

export const writeDocx: Writer = async (document, paper) => {
  const { draft, title, project, form } = document;
  const { width, height } = PAGES[paper];
  const [side, end] = [twips((width - SHEET_WIDTH) / 2), twips(form === 'memo' ? 48 : 68)];
  const section = (children: readonly FileChild[]) => ({
    properties: {
      page: {
        size: { width: twips(width), height: twips(height) },
        margin: { left: side, right: side, top: end, bottom: end, header: twips(32), footer: twips(32) },
      },
    },
    headers: {
      default: new Header(running(project, runs(draft ? { text: draft, style: 'not-satisfied' } : title))),
    },
    footers: {
      default: new Footer(
        running(document.footer, [
          new TextRun({ children: ['Page ', PageNumber.CURRENT, ' of ', PageNumber.TOTAL_PAGES] }),
        ]),
      ),
    },
    children,
  });
  const blocks = form === 'memo' ? document.blocks.map(reduced) : document.blocks;
  const [front, body] = [titleBlock(document), blocks.flatMap(parts)];
  const file = new Document({
    title: printable(`${title}: ${project}`),
    creator: printable(document.author ?? 'Charline'),
    lastModifiedBy: 'Charline',
    styles: stylesOf(document),
    numbering: NUMBERING,
    pageNumbers: estimatePageNumbersWith({ guess: true }),
    sections: (form === 'memo' ? [[...front, ...body]] : [[...front, ...contents()], body]).map(section),
  });
  return { bytes: await Packer.toBuffer(file) };
};
