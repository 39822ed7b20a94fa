// A model as a schedule to complete, and a changed model written into the schedule that was completed.
import { fold, inFile, InputError, quoted, readDocument, refusal } from '@charline/input';
import {
  type Cell,
  columnLetter,
  type OutputCell,
  type OutputSheet,
  writeCsv,
  writeXlsx,
} from '@charline/tables';
import { readSheets } from '@charline/tables/read-sheets';
import type { Fields } from './fields';
import { globalIdOf, type ModelOptions, readModel } from './read-model';
import type { ModelImport } from './shape';

/** By field. Those that no model gives are there to be filled in. */
// prettier-ignore
const HEADINGS: Readonly<Record<string, string>> = {
  id: 'Mark', kind: 'Kind', 'ifc.type': 'IFC type', 'ifc.story': 'IFC story', product: 'Product', grade: 'Grade', width: 'Width', depth: 'Depth',
  layup: 'Layup', spans: 'Spans', 'cantilevers.left': 'Left cantilever', 'cantilevers.right': 'Right cantilever', height: 'Height',
  'loads.dead': 'Dead', 'loads.live': 'Live', rating: 'Rating', exposed: 'Exposed', carries: 'Carries', supports: 'Supports',
  loadBearing: 'Load-bearing', exterior: 'Exterior', 'ifc.proposed': 'Proposed from geometry', openQuestions: 'Open questions',
  'ifc.material': 'IFC material', 'ifc.length': 'IFC length', 'ifc.globalId': 'GlobalId', 'ifc.outline': 'IFC outline', 'ifc.digest': 'IFC digest',
};
const KEYS = new Map(
  Object.entries(HEADINGS).flatMap(([key, heading]) => [key, heading].map((name) => [fold(name), key])),
);

export interface ModelScheduleOptions extends ModelOptions {
  readonly format: 'csv' | 'xlsx';
  /** The schedule from an earlier import, as it has been completed since. */
  readonly earlier?: { readonly content: Uint8Array | string; readonly file?: string };
}

export interface ModelSchedule extends Omit<ModelImport, 'elements'> {
  /** The content of the file. */
  readonly schedule: string | Uint8Array;
}

/** A sheet that is being rewritten. `header` is the place of its row of headings, or -1 if it holds no members. */
interface Page {
  readonly name: string;
  readonly header: number;
  readonly rows: OutputCell[][];
}

const keyOf = (heading: OutputCell): string | undefined => KEYS.get(fold(String(heading ?? '')));

function cellOf(key: string, value: unknown): OutputCell {
  if (value === undefined || typeof value === 'string' || typeof value === 'number') return value;
  const entries: unknown[] = [value].flat();
  if (entries.some((entry) => typeof entry !== 'string')) return JSON.stringify(entries);
  return entries.join(key === 'spans' ? ' + ' : key === 'carries' ? '; ' : ', ');
}

function questionsIn(cell: OutputCell): unknown {
  try {
    return typeof cell === 'string' && /^[[{]/.test(cell) ? readDocument(cell).value : cell;
  } catch (error) {
    if (error instanceof InputError) return cell;
    throw error;
  }
}

function fieldsIn(headings: readonly OutputCell[], cells: readonly OutputCell[]): Fields {
  const entries = headings.map((heading, at) => [keyOf(heading) ?? '', cells[at]] as const).toReversed();
  const fields = Object.fromEntries(entries);
  return { ...fields, openQuestions: questionsIn(fields.openQuestions) };
}

async function pagesOf(content: Uint8Array | string): Promise<Page[]> {
  const sheets = await readSheets(content);
  const pages = sheets.map(({ name = '', hidden, rows }): Page => {
    if (hidden)
      throw refusal(`The sheet ${quoted(name)} is hidden, and would be lost. Show it, or delete it.`);
    const valueOf = (cell: Cell | undefined, row: number, at: number): OutputCell => {
      if (cell?.type === 'unreadable' || cell?.doubt || cell?.type === 'date')
        throw refusal('This cell cannot be kept as it is. Type its value as text.', {
          sheet: name,
          row,
          column: columnLetter(at),
        });
      return cell?.type === 'number' && Number.isFinite(Number(cell.text)) ? Number(cell.text) : cell?.text;
    };
    const values = rows.map(({ number, cells }) =>
      Array.from(cells, (cell, at) => valueOf(cell, number, at)),
    );
    return {
      name,
      rows: values,
      header: values.findIndex((cells) => cells.some((cell) => keyOf(cell) === 'ifc.globalId')),
    };
  });
  if (pages.every(({ header }) => header < 0))
    throw refusal(
      'This file has no GlobalId column, so it is not from an import, and nothing was written. Name another.',
    );
  return pages;
}

/** Writes fields into a row. A field gets a column where it has a value and none. */
function filled(headings: OutputCell[], cells: readonly OutputCell[], fields: Fields): OutputCell[] {
  const [row, before] = [[...cells], fieldsIn(headings, cells)];
  for (const [key, value] of Object.entries(fields)) {
    const at = headings.findIndex((heading) => keyOf(heading) === key);
    if (at >= 0) row[at] = cellOf(key, value);
    else if (value !== before[key]) row[headings.push(HEADINGS[key]) - 1] = cellOf(key, value);
  }
  return row;
}

function rewritten(pages: readonly Page[], members: ReadonlyMap<string, Fields>): OutputSheet[] {
  const unplaced = new Map(members);
  const sheets = pages.map(({ name, header, rows }) => {
    const headings = rows[header] ?? [];
    const kept = rows.flatMap((cells, at) => {
      const globalId =
        header >= 0 && at > header && keyOf(cells[0]) !== 'id' ? globalIdOf(fieldsIn(headings, cells)) : '';
      const fields = unplaced.delete(globalId) && members.get(globalId);
      return fields ? [filled(headings, cells, fields)] : !globalId || members.has(globalId) ? [cells] : [];
    });
    return { name, headings, rows: kept };
  });
  const home = sheets.find(({ headings }) => headings.length > 0);
  for (const fields of unplaced.values()) home?.rows.push(filled(home.headings, [], fields));
  return sheets.map(({ name, headings, rows }) => ({
    name,
    rows: rows.map((cells) =>
      Array.from({ length: Math.max(cells.length, headings.length) }, (_cell, at) => cells[at]),
    ),
  }));
}

/** As `importModel`, with the members as the content of a schedule. */
export async function modelSchedule(
  content: Uint8Array | string,
  options: ModelScheduleOptions,
): Promise<ModelSchedule> {
  const { format, earlier } = options;
  const pages = earlier
    ? await inFile(earlier.file, () => pagesOf(earlier.content))
    : [{ name: 'Members', header: 0, rows: [Object.values(HEADINGS)] }];
  const before = pages.flatMap(({ header, rows }) =>
    header < 0
      ? []
      : rows
          .slice(header + 1)
          .flatMap((cells) => (keyOf(cells[0]) === 'id' ? [] : [fieldsIn(rows[header] ?? [], cells)])),
  );
  const { rows, ...report } = await inFile(options.file, () => readModel(content, options, before));
  if (rows.size > 0 && before.some(globalIdOf) && !before.some((fields) => rows.has(globalIdOf(fields))))
    throw refusal('None of its rows is in this model, so nothing was written. Name another file.', {
      file: earlier?.file,
    });
  const sheets = rewritten(pages, rows);
  const schedule = await (format === 'csv'
    ? writeCsv(sheets.flatMap((sheet) => sheet.rows))
    : writeXlsx(sheets));
  return { ...report, schedule };
}
