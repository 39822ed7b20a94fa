import { elementSchema } from '@charline/project';
import type { Evaluation } from '@charline/result';
import {
  type Column,
  type OutputCell,
  type OutputRows,
  type OutputSheet,
  type Row,
  tabulate,
  writeCsv,
  writeXlsx,
} from '@charline/tables';
import { RESULT_HEADINGS } from './headings';
import type { Schedule } from './read-schedule';
import { projectSheet, resultCells } from './result-cells';

type Source = Pick<Schedule, 'project' | 'rows' | 'carried'>;

/** Digits that mean the same whatever the file's decimal mark. */
const PLAIN_NUMBER = /^(?:0|[1-9]\d*)(?:\.\d?[1-9])?$/;

function cellAt({ cells }: Row, { index, field }: Column): OutputCell {
  const { text, type, typed = text } = cells[index] ?? {};
  if (text === undefined || type === 'unreadable') return undefined;
  const numeric =
    type === 'number' ? String(Number(text)) === text : field?.type === 'quantity' && PLAIN_NUMBER.test(text);
  return numeric ? Number(text) : typed;
}

/** Rows under different headings as one table, the results last. Columns with the same heading share one. */
function aligned(tables: readonly OutputRows[]): OutputCell[][] {
  const places = new Map<string, number>();
  const headings: OutputCell[] = [];
  const count = RESULT_HEADINGS.length;
  const placed = tables.map(([own = [], ...rows]) => {
    const seen = new Map<OutputCell, number>();
    const positions = own.slice(0, -count).map((heading) => {
      seen.set(heading, (seen.get(heading) ?? 0) + 1);
      const key = `${seen.get(heading)} ${heading}`;
      if (!places.has(key)) places.set(key, headings.push(heading) - 1);
      return places.get(key) ?? 0;
    });
    return { rows, positions };
  });
  return [
    [...headings, ...RESULT_HEADINGS],
    ...placed.flatMap(({ rows, positions }) =>
      rows.map((row) => {
        const cells: OutputCell[] = headings.map(() => undefined);
        positions.forEach((position, at) => (cells[position] = row[at]));
        return [...cells, ...row.slice(-count)];
      }),
    ),
  ];
}

/**
 * The rows of a schedule as they were given, sheet by sheet, each followed by its cells from `results`, which has
 * an entry for each of the project's elements. The project's own elements, and those made of several rows, get a
 * sheet first.
 */
function resultSheets({ project, rows, carried }: Source, results: OutputRows): OutputSheet[] {
  const own = project.elements.slice(0, project.elements.length - rows.length);
  const tables = new Map<string, Map<unknown, OutputCell[][]>>();
  const isOneRow = (at: number) => at >= own.length && !rows[at - own.length]?.parts;
  const renamed = new Set(rows.filter((row) => row.renamed).map(({ header }) => header));
  rows.forEach(({ sheet = 'Members', header, row, value }, at) => {
    if (!isOneRow(own.length + at)) return;
    // Formulas, formats and titles are not written, so the doubts that they raised must be.
    const questions = [value.openQuestions ?? [], carried?.get(String(value.id)) ?? []].flat();
    const asked = carried?.size ? [questions.length > 0 ? JSON.stringify(questions) : undefined] : [];
    const columns = header.columns.filter(
      ({ passedOver, field }) =>
        passedOver !== 'derived' && !(carried?.size && field?.path[0] === 'openQuestions'),
    );
    const id = renamed.has(header) ? [String(value.id)] : [];
    const blocks = tables.get(sheet) ?? new Map<unknown, OutputCell[][]>();
    // A kind that came from the table's title would be lost with that title.
    const kind = columns.some(({ field }) => field?.key === 'kind')
      ? []
      : [project.elements[own.length + at]?.kind];
    const block = blocks.get(header) ?? [
      [
        ...id.map(() => 'Id'),
        ...columns.map(({ heading }) => heading),
        ...kind.map(() => 'Kind'),
        ...asked.map(() => 'openQuestions'),
        ...RESULT_HEADINGS,
      ],
    ];
    block.push([
      ...id,
      ...columns.map((column) => cellAt(row, column)),
      ...kind,
      ...asked,
      ...(results[own.length + at] ?? []),
    ]);
    tables.set(sheet, blocks.set(header, block));
  });
  const spelt = project.elements.flatMap(({ input }, at) =>
    isOneRow(at) ? [] : { input, cells: results[at] },
  );
  const ownRows = tabulate(
    elementSchema,
    spelt.map(({ input }) => input),
  ).map((cells, at) => [...cells, ...(spelt[at - 1]?.cells ?? RESULT_HEADINGS)]);
  return [
    ...(spelt.length > 0 || rows.length === 0 ? [{ name: 'Elements', rows: ownRows }] : []),
    ...[...tables].map(([name, blocks]) => ({ name, rows: aligned([...blocks.values()]) })),
  ];
}

/** The content of a file that gives each element's row back with its result. CSV holds all sheets as one table. */
export function resultsFile(
  source: Source,
  evaluation: Evaluation,
  format: 'csv' | 'xlsx',
): Promise<string | Uint8Array> {
  const sheets = resultSheets(source, evaluation.elements.map(resultCells));
  return format === 'csv'
    ? writeCsv(aligned(sheets.map(({ rows }) => rows)))
    : writeXlsx([...sheets, projectSheet(evaluation)]);
}
