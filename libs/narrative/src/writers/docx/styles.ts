import { BorderStyle, type INumberingOptions, type IStylesOptions, LevelFormat } from 'docx';
import type { NarrativeDocument } from '../../document';
import { SHEET_WIDTH } from '../../figures/sheet';
import { COLORS } from '../writer';

/** Word measures lengths in twentieths of a point, and type in halves. */
export const twips = (points: number): number => Math.round(20 * points);

export const MEASURE = twips(SHEET_WIDTH);
export const HAIRLINE = { style: BorderStyle.SINGLE, size: 4, color: COLORS.rule };
export const RULE = { style: BorderStyle.SINGLE, size: 6, color: COLORS.accent };

const sans = (points: number, more = {}) => ({ font: 'Arial', size: 2 * points, ...more });
const spaced = (before: number, after: number) => ({
  spacing: { before: twips(before), after: twips(after) },
});

const heading = (points: number, before: number, more = {}) => ({
  run: sans(points, { bold: true, color: COLORS.accent }),
  paragraph: { ...spaced(before, points / 2), keepNext: true, keepLines: true, ...more },
});

const named = (name: string, run: object, paragraph: object) => ({
  id: name.replace(' ', ''),
  name,
  run,
  paragraph,
});

/** Named styles, so that a firm can restyle the whole document from Word's own gallery. */
export function stylesOf({ form, compact }: NarrativeDocument): IStylesOptions {
  const memo = form === 'memo';
  const small = compact ? 7.5 : memo ? 8 : 8.5;
  const body = compact ? sans(8) : { font: 'Times New Roman', size: memo ? 19 : 22 };
  return {
    default: {
      document: { run: { ...body, language: { value: 'en-US' } } },
      title: { run: sans(memo ? 17 : 28, { bold: true, color: COLORS.accent }), paragraph: spaced(4, 6) },
      heading1: memo ? heading(10.5, 6) : heading(13, 20, { border: { bottom: { ...RULE, space: 3 } } }),
      heading2: heading(memo ? 9.5 : 10.5, 14),
      heading3: heading(9.5, 10),
      listParagraph: { paragraph: spaced(0, memo ? 1 : 4) },
    },
    paragraphStyles: [
      named('Body Text', {}, spaced(0, memo ? 3 : 7)),
      named(
        'Document Kind',
        sans(memo ? 9.5 : 15, { bold: true, color: COLORS.citation }),
        spaced(memo ? 0 : 150, 0),
      ),
      named('Subtitle', sans(memo ? 9 : 12), spaced(0, memo ? 6 : 26)),
      named('Contents Heading', sans(13, { bold: true, color: COLORS.accent }), {
        ...spaced(0, 8),
        pageBreakBefore: true,
      }),
      { ...named('toc 1', sans(9, { bold: true }), spaced(7, 0)), id: 'TOC1' },
      { ...named('toc 2', sans(9), { ...spaced(3, 0), indent: { left: twips(12) } }), id: 'TOC2' },
      named('Caption', sans(8.5), spaced(6, 5)),
      named('Table Text', sans(small), {}),
      named('Table Heading', sans(small, { bold: true }), { keepNext: true }),
      named('Table End', { size: 8 }, spaced(0, 3)),
      named('Equation', { size: 18 }, spaced(memo ? 0 : 1, memo ? 0 : 1)),
      named('Running Text', sans(7.5, { color: COLORS.citation }), {
        tabStops: [{ type: 'right', position: MEASURE }],
      }),
    ],
  };
}

const listLevel = (
  reference: string,
  format: (typeof LevelFormat)[keyof typeof LevelFormat],
  text: string,
) => ({
  reference,
  levels: [
    { level: 0, format, text, style: { paragraph: { indent: { left: twips(22), hanging: twips(18) } } } },
  ],
});

export const NUMBERING: INumberingOptions = {
  config: [listLevel('bullets', LevelFormat.BULLET, '•'), listLevel('numbers', LevelFormat.DECIMAL, '%1.')],
};
