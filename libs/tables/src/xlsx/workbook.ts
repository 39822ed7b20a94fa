import { posix } from 'node:path';
import { refusal } from '@charline/project';
import { checkLimit, type Sheet, Tally, textCell } from '../sheet';
import { damaged, openArchive, type ReadPart } from './archive';
import { builtInCode, type NumberFormat, numberFormat } from './number-format';
import { readWorksheet } from './worksheet';
import { type Attributes, RichText, walkXml } from './xml';

/** Excel's own bounds. */
const MOST_STYLES = 65_490;
const LONGEST_FORMAT = 255;

interface Relationship {
  readonly id?: string;
  readonly type: string;
  readonly part: string;
}

function elements(xml: string | undefined, tag: string): Attributes[] {
  const found: Attributes[] = [];
  if (xml)
    walkXml(xml, {
      open(name, attributes) {
        if (name === tag && found.push(attributes) > MOST_STYLES) throw damaged();
      },
    });
  return found;
}

async function relationshipsOf(part: string, read: ReadPart): Promise<Relationship[]> {
  const { dir, base } = posix.parse(part);
  const xml = await read(posix.join(dir, '_rels', `${base}.rels`));
  return elements(xml, 'Relationship').map(({ Id, Type = '', Target = '' }) => ({
    id: Id,
    type: posix.basename(Type),
    part: posix.resolve('/', dir, Target).slice(1),
  }));
}

function sharedStrings(xml: string | undefined): string[] {
  const strings: string[] = [];
  const runs = new RichText();
  if (xml)
    walkXml(xml, {
      close(name, text) {
        if (name === 'si') checkLimit('cells', strings.push(textCell(runs.take())?.text ?? ''));
        else runs.close(name, text);
      },
    });
  return strings;
}

/** The number format of each cell style. */
function styleFormats(xml: string | undefined, from1904: boolean): NumberFormat[] {
  const codes = new Map<string | undefined, string>();
  const ids: (string | undefined)[] = [];
  let list = '';
  if (xml)
    walkXml(xml, {
      open(name, attributes) {
        if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(name)) list = name;
        else if (list === 'numFmts' && name === 'numFmt') {
          const { numFmtId, formatCode = '' } = attributes;
          codes.set(numFmtId, formatCode.slice(0, LONGEST_FORMAT));
        } else if (list === 'cellXfs' && name === 'xf') ids.push(attributes.numFmtId);
        if (Math.max(codes.size, ids.length) > MOST_STYLES) throw damaged();
      },
    });
  return ids.map((id) => numberFormat(codes.get(id) ?? builtInCode(Number(id)), from1904));
}

/** The worksheets of an XLSX file, in order. Those not `wanted` are named, but not unpacked. */
export async function readWorkbook(
  bytes: Uint8Array,
  wanted: (sheet: Omit<Sheet, 'rows'>) => boolean,
): Promise<Sheet[]> {
  const read = await openArchive(bytes);
  const main = (await relationshipsOf('', read)).find(({ type }) => type === 'officeDocument')?.part;
  const workbook = main?.endsWith('.xml') ? await read(main) : undefined;
  const listed = elements(workbook, 'sheet');
  if (!main || listed.length === 0) throw refusal('This is not an XLSX workbook. Save it as XLSX or CSV.');
  checkLimit('sheets', listed.length);
  const related = await relationshipsOf(main, read);
  const partOf = (type: string) => read(related.find((entry) => entry.type === type)?.part ?? '');
  const from1904 = /^(1|true)$/.test(elements(workbook, 'workbookPr')[0]?.date1904 ?? '');
  const shared = {
    strings: sharedStrings(await partOf('sharedStrings')),
    formats: styleFormats(await partOf('styles'), from1904),
    tally: new Tally(),
  };
  const sheets: Sheet[] = [];
  for (const attributes of listed) {
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
    const target = related.find((entry) => entry.id === id);
    if (target && target.type !== 'worksheet') continue;
    const sheet = { name: attributes.name ?? '', hidden: /hidden/i.test(attributes.state ?? '') };
    if (!wanted(sheet)) {
      sheets.push({ ...sheet, rows: [] });
      continue;
    }
    const xml = target && (await read(target.part));
    if (!xml) throw damaged();
    sheets.push({ ...sheet, rows: readWorksheet(xml, shared) });
  }
  return sheets;
}
