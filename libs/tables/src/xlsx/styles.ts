import { damaged } from './archive';
import { builtInCode, type NumberFormat, numberFormat } from './number-format';
import { type Attributes, strikes, walkXml } from './xml';

/** Excel's own bounds. */
export const MOST_STYLES = 65_490;
const LONGEST_FORMAT = 255;

export const STRUCK =
  'is struck through, in whole or in part. Delete what no longer holds, or take the line off';

export interface Styles {
  readonly cells: readonly { readonly format: NumberFormat; readonly struck: boolean }[];
  /** The number format, if any, of each style that conditional formatting can put on a cell. */
  readonly conditional: readonly (NumberFormat | undefined)[];
}

/** What the styles of a workbook do to the meaning of a cell. */
export function readStyles(xml: string | undefined, from1904: boolean): Styles {
  const codes = new Map<string | undefined, string>();
  const cells: Attributes[] = [];
  const struckFonts = new Set<number>();
  const conditional: (string | undefined)[] = [];
  let [list, fonts] = ['', 0];
  if (xml)
    walkXml(xml, {
      open(name, attributes) {
        const code = attributes.formatCode?.slice(0, LONGEST_FORMAT) ?? '';
        if (['numFmts', 'fonts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(name)) list = name;
        else if (list === 'numFmts' && name === 'numFmt') codes.set(attributes.numFmtId, code);
        else if (list === 'fonts' && name === 'font') fonts++;
        else if (list === 'fonts' && strikes(name, attributes)) struckFonts.add(fonts - 1);
        else if (list === 'cellXfs' && name === 'xf') cells.push(attributes);
        else if (list === 'dxfs' && name === 'dxf') conditional.push(undefined);
        else if (list === 'dxfs' && name === 'numFmt') conditional.splice(-1, 1, code);
        if (Math.max(codes.size, cells.length, fonts, conditional.length) > MOST_STYLES) throw damaged();
      },
      close(name) {
        if (name === list) list = '';
      },
    });
  return {
    cells: cells.map(({ numFmtId, fontId = 0 }) => ({
      format: numberFormat(codes.get(numFmtId) ?? builtInCode(Number(numFmtId)), from1904),
      struck: struckFonts.has(Number(fontId)),
    })),
    conditional: conditional.map((code) => (code ? numberFormat(code, from1904) : undefined)),
  };
}
