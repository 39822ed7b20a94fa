import { posix } from 'node:path';
import { refusal } from '@charline/input';
import { type Cell, checkLimit, type Sheet, Tally, textCell } from '../sheet';
import { damaged, openArchive, type ReadPart } from './archive';
import { MOST_STYLES, readStyles, STRUCK } from './styles';
import { readWorksheet, type Shared } from './worksheet';
import { type Attributes, isSet, RichText, strikes, walkXml } from './xml';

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

function sharedStrings(xml: string | undefined): Shared['strings'] {
  const strings: (Cell | null)[] = [];
  const runs = new RichText();
  let struck = false;
  if (xml)
    walkXml(xml, {
      open(name, attributes) {
        struck = name !== 'si' && (struck || strikes(name, attributes));
      },
      close(name, text) {
        if (name !== 'si') return runs.close(name, text);
        const cell = textCell(runs.take()) ?? null;
        checkLimit('cells', strings.push(cell && struck ? { ...cell, doubt: STRUCK } : cell));
      },
    });
  return strings;
}

/** What the workbook's calculation settings (ECMA-376 part 1, 18.2.2) say of the results that it saved. */
function resultsOf(settings: Attributes = {}): Shared['results'] {
  const { calcMode, calcOnSave = '1', calcCompleted = '1', fullCalcOnLoad, forceFullCalc, calcId } = settings;
  if (!isSet(calcCompleted) || (calcMode === 'manual' && !isSet(calcOnSave))) return 'stale';
  return isSet(fullCalcOnLoad) || isSet(forceFullCalc) || calcId === '0' ? 'pending' : 'computed';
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
  const from1904 = isSet(elements(workbook, 'workbookPr')[0]?.date1904);
  const shared = {
    strings: sharedStrings(await partOf('sharedStrings')),
    styles: readStyles(await partOf('styles'), from1904),
    results: resultsOf(elements(workbook, 'calcPr')[0]),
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
