import { fold, InputError, LIMITS, nearest, type Problem, quoted, refusal } from '@charline/input';
import { type Element, findUnit, parseProject, type Project } from '@charline/project';
import type { Note } from '@charline/result';
import {
  type ColumnMapping,
  maps,
  placeProblems,
  readTable,
  type TableRecord,
  type Vocabulary,
  vocabularyOf,
} from '@charline/tables';
import { defaultSets } from './defaults';
import { elementOf, type ScheduledElement } from './elements';
import { SCHEDULE_FORM } from './headings';
import { weighRows } from './questions/weigh';

const MOST_NAMED = 3;

export interface ScheduleOptions {
  /** The building, further elements, and under `schedule` the sheets, column mapping and defaults. */
  readonly project?: Project;
  /** What to call the schedule in messages. It is never opened. */
  readonly file?: string;
}

export interface Schedule {
  /** The project, with an element for each row after its own. */
  readonly project: Project;
  /** What was passed over or assumed; `evaluateProject` takes them as its option `warnings`. */
  readonly warnings: readonly Note[];
  /** The rows that the project's last elements came from. */
  readonly rows: readonly TableRecord[];
  /** By id, the open questions that a row's values alone would not raise again. A results file carries them. */
  readonly carried?: ReadonlyMap<string, Element['openQuestions']>;
}

function mappingsOf({ schedule }: Project, vocabulary: Vocabulary): ColumnMapping[] {
  const problems: Problem[] = [];
  const mappings = (schedule?.columns ?? []).map(({ heading, field: name, unit }, index) => {
    const refuse = (key: string, message: string) =>
      problems.push({ path: ['schedule', 'columns', index, key], message });
    const field = vocabulary.meanings(name).find(({ rank }) => rank === 0)?.field;
    if (!field && fold(name) !== 'ignore') {
      const guess = nearest(
        name,
        vocabulary.fields.map(({ key }) => key),
      );
      refuse(
        'field',
        `${quoted(name)} is not a field of an element. Give one such as ${guess ?? 'loads.live'}, or ignore.`,
      );
    }
    if (unit !== undefined && !findUnit(unit))
      refuse('unit', `${quoted(unit)} is not a known unit. Give one such as mm or plf.`);
    return { heading, field, unit };
  });
  if (problems.length > 0) throw new InputError(problems);
  return mappings;
}

/** A mapping or default that meets nothing is a misspelling, and what it was meant to give would be lost. */
function unmetSettings(
  rows: readonly TableRecord[],
  mappings: readonly ColumnMapping[],
  { schedule }: Project,
): Problem[] {
  const headers = new Set(rows.map(({ header }) => header));
  const headings = [...new Set([...headers].flatMap(({ columns }) => columns.map(({ heading }) => heading)))];
  const sheets = new Set(rows.map(({ sheet = '' }) => fold(sheet)));
  return [
    ...mappings.flatMap((mapping, index) =>
      !mapping.field || headings.some((heading) => maps(mapping, heading))
        ? []
        : {
            path: ['schedule', 'columns', index, 'heading'],
            message: `The schedule has no column ${quoted(mapping.heading)}. It has ${headings.filter(Boolean).map(quoted).join(', ')}.`,
          },
    ),
    ...(schedule?.defaults ?? []).flatMap(({ sheet }, index) =>
      sheet === undefined || sheets.has(fold(sheet))
        ? []
        : {
            path: ['schedule', 'defaults', index, 'sheet'],
            message: `No rows were read from a sheet ${quoted(sheet)}.`,
          },
    ),
  ];
}

function assumptionsOf(elements: readonly Pick<ScheduledElement, 'input' | 'assumed'>[]): string[] {
  const idsByNote = new Map<string, unknown[]>();
  for (const { input, assumed } of elements)
    for (const note of assumed) {
      const ids = idsByNote.get(note) ?? [];
      idsByNote.set(note, ids);
      ids.push(input.id);
    }
  return [...idsByNote].map(
    ([note, ids]) =>
      `${note} for ${ids.slice(0, MOST_NAMED).join(', ')}${ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : ''}.`,
  );
}

/** The project's problems as those of the schedule's rows. A table with no kinds at all is told so once. */
function rowProblems(problems: readonly Problem[], rows: readonly TableRecord[], first: number): Problem[] {
  const told = new Set<TableRecord['header']>();
  return problems.flatMap((problem) => {
    const [, index, ...path] = problem.path;
    const record = typeof index === 'number' ? rows[index - first] : undefined;
    if (!record) return problem;
    const placed = placeProblems(record, [{ ...problem, path }]);
    if (path[0] !== 'kind' || placed.every(({ column }) => column)) return placed;
    if (told.has(record.header)) return [];
    told.add(record.header);
    const message =
      'No column says what kind of element each row is. Add one headed Kind (beam, column, floor, ...), or give kind under schedule.defaults in a project.';
    return { sheet: record.sheet, row: record.header.row, path, message };
  });
}

function inFileOrder(problems: readonly Problem[], rows: readonly TableRecord[]): Problem[] {
  const sheets = [...new Set(rows.map(({ sheet }) => sheet))];
  const letters = ({ column = '' }: Problem) => (column.split(' ')[0] ?? '').padStart(3);
  return problems.toSorted(
    (one, other) =>
      sheets.indexOf(one.sheet) - sheets.indexOf(other.sheet) ||
      (one.row ?? 0) - (other.row ?? 0) ||
      Number(letters(one) > letters(other)) - Number(letters(one) < letters(other)),
  );
}

async function read(content: Uint8Array | string, project: Project): Promise<Schedule> {
  const vocabulary = vocabularyOf(SCHEDULE_FORM);
  const mappings = mappingsOf(project, vocabulary);
  const { sheets, decimal } = project.schedule ?? {};
  const { records: rows, ...table } = await readTable(content, SCHEDULE_FORM, { sheets, decimal, mappings });
  if (project.elements.length + rows.length > LIMITS.elements)
    throw refusal(`There are more than the limit of ${LIMITS.elements.toLocaleString('en-US')} elements.`);
  const defaults = defaultSets(project);
  const fields = new Map(vocabulary.fields.map((field) => [field.key, field]));
  const elements = rows.map((row) => elementOf(row, defaults, fields));
  let problems = [...table.problems, ...(rows.length > 0 ? unmetSettings(rows, mappings, project) : [])];
  try {
    const { schedule, ...rest } = project.input;
    const joined = (scheduled: readonly Pick<ScheduledElement, 'input'>[]) =>
      parseProject({ ...rest, elements: [...project.elements, ...scheduled].map(({ input }) => input) });
    const stated = joined(elements);
    if (problems.length === 0) {
      const parsed = stated.elements.slice(project.elements.length);
      const weighed = weighRows({ rows, asides: table.asides, defaults }, elements, parsed);
      const amended = weighed.some(({ input }, at) => input !== elements[at]?.input);
      const warnings = [...table.warnings, ...assumptionsOf([...elements, ...weighed])].map((text) => ({
        message: `Schedule: ${text}`,
      }));
      const carried = new Map(
        weighed.flatMap((row) =>
          row.carried.length > 0 ? [[String(row.input.id), row.carried] as const] : [],
        ),
      );
      return { project: amended ? joined(weighed) : stated, warnings, rows, carried };
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems = [...problems, ...rowProblems(error.problems, rows, project.elements.length)];
  }
  throw new InputError(inFileOrder(problems, rows));
}

/**
 * Reads a member schedule from the content of a CSV, TSV, Revit text or XLSX file. Rejects with an `InputError`
 * that gives the sheet, row and column of every problem.
 */
export async function readSchedule(
  content: Uint8Array | string,
  { project = parseProject({}), file }: ScheduleOptions = {},
): Promise<Schedule> {
  try {
    return await read(content, project);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A problem with the project's settings is not in this file.
    throw new InputError(
      error.problems.map((problem) => (problem.path[0] === 'schedule' ? problem : { ...problem, file })),
    );
  }
}
