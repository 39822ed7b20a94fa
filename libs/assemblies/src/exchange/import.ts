import {
  decodeText,
  InputError,
  isRecord,
  type Path,
  type Problem,
  quoted,
  readDocument,
  refusal,
  type SourceDocument,
} from '@charline/input';
import { testSchema } from '@charline/project';
import { placeProblems, readTable } from '@charline/tables';
import { parseRecord, type TestRecord } from '../record';
import type { ImportReport } from '../shape';
import { type AssemblyStore, shippedIdMessage } from '../store/store';
import { EXPORT_FORMAT, splitBackup } from './backup';

/** A file with this many bad records is not read to its end. */
const MOST_FAULTS = 50_000;

/** Headings that firms give these columns. */
const HEADINGS = {
  id: ['Test', 'Test id', 'Test no', 'Test number', 'Ref'],
  name: ['Title', 'Description', 'Assembly'],
  kind: ['Element', 'Element type', 'Assembly type'],
  manufacturer: ['Maker', 'Mfr', 'Supplier'],
  plyCount: ['Plies', 'No. of plies'],
  standard: ['Test standard'],
  rating: ['FRR', 'Fire rating', 'Fire resistance rating'],
  timeReached: ['Endurance', 'Failure time'],
  'joint.type': ['Joint'],
  'topping.material': ['Topping'],
  'loading.spans': ['Span', 'Test span'],
  'loading.total': ['Load', 'Test load'],
  'loading.percentOfAsd': ['% ASD', '% of ASD', 'Percent ASD', 'Load ratio'],
  laboratory: ['Lab', 'Test lab'],
  report: ['Report no', 'Report number'],
  date: ['Test date'],
  sources: ['Source'],
};

/** The problems of the entry at `index`. */
interface Fault {
  readonly index: number;
  readonly problems: readonly Problem[];
}

const under = (path: Path, problems: readonly Problem[]): Problem[] =>
  problems.map((problem) => ({ ...problem, path: [...path, ...problem.path] }));

/** What a file holds, not yet checked. */
interface Entries {
  readonly values: Iterable<unknown>;
  readonly problems: readonly Problem[];
  readonly warnings: readonly string[];
  /** Gives problems their place in the file. */
  place(faults: readonly Fault[]): Problem[];
}

async function tableEntries(content: string | Uint8Array): Promise<Entries> {
  const { records, problems, warnings } = await readTable(content, {
    schema: testSchema,
    aliases: HEADINGS,
    notations: ['size', 'layup', 'protection'],
  });
  return {
    values: records.map(({ value }) => value),
    problems,
    warnings,
    place: (faults) =>
      faults.flatMap(({ index, problems: found }) =>
        records[index] ? placeProblems(records[index], found) : found,
      ),
  };
}

/** An export, a project file with tests, a list of records, or one record. */
function documentEntries(text: string): Entries {
  const document = readDocument(text);
  const { value } = document;
  const wrapped = isRecord(value) && ('tests' in value || 'charline' in value);
  if (wrapped && (value.charline ?? EXPORT_FORMAT) !== EXPORT_FORMAT)
    throw refusal(`This release reads format version ${EXPORT_FORMAT}.`, { path: ['charline'] });
  const place: Entries['place'] = (faults) =>
    document.locate(
      faults.flatMap(({ index, problems }) => under(wrapped ? ['tests', index] : [index], problems)),
    );
  return { values: [wrapped ? (value.tests ?? []) : value].flat(), problems: [], warnings: [], place };
}

function backupEntries(readers: readonly (() => SourceDocument)[]): Entries {
  function* values() {
    for (const read of readers) yield read().value;
  }
  const place: Entries['place'] = (faults) =>
    faults.flatMap(({ index, problems }) =>
      under(['tests', index], readers[index]?.().locate(problems) ?? problems),
    );
  return { values: values(), problems: [], warnings: [], place };
}

const WORKBOOK_MARKS = ['504b0304', 'd0cf11e0'];
/** Comments, and the fence of a Markdown code block, may come before a document or a table. */
const DOCUMENT_START = /^(?:[ \t]*(?:#.*|```.*)?(?:\r\n|\r(?!\n)|\n))*\s*(?:[[{]|---|- |\/[/*]|\$?\w+:\s)/;

async function entriesOf(content: string | Uint8Array): Promise<Entries> {
  if (
    typeof content !== 'string' &&
    WORKBOOK_MARKS.includes(Buffer.from(content.subarray(0, 4)).toString('hex'))
  )
    return tableEntries(content);
  const backup = splitBackup(content);
  if (backup) return backupEntries(backup);
  const text = typeof content === 'string' ? content : decodeText(content);
  return DOCUMENT_START.test(text.slice(0, 2_000)) ? documentEntries(text) : tableEntries(content);
}

/**
 * Adds or replaces, by id, the records of a JSON, YAML, CSV or XLSX file. Nothing is written unless all are
 * valid: it rejects with an `InputError` that lists every problem.
 */
export async function importAssemblies(
  store: AssemblyStore,
  content: string | Uint8Array,
  { dryRun = false }: { readonly dryRun?: boolean } = {},
): Promise<ImportReport> {
  const entries = await entriesOf(content);
  const faults: Fault[] = [];
  const records: TestRecord[] = [];
  const positions = new Map<string, number>();
  const refuseId = (index: number, id: string, message: string) =>
    faults.push({ index, problems: [{ path: ['id'], id, message }] });
  let index = 0;
  for (const value of entries.values) {
    try {
      const record = parseRecord(value);
      const { id } = record.test;
      if (positions.has(id)) refuseId(index, id, `The id ${quoted(id)} is used twice. Give each its own.`);
      positions.set(id, index);
      records.push(record);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push({ index, problems: error.problems });
    }
    if (faults.length >= MOST_FAULTS) break;
    index++;
  }
  const { ids, commit } = await store.plan(records);
  const { shipped, ...outcome } = ids;
  for (const id of shipped) refuseId(positions.get(id) ?? 0, id, shippedIdMessage(id));
  const problems = [...entries.problems, ...(faults.length > 0 ? entries.place(faults) : [])];
  if (problems.length > 0)
    throw new InputError(
      problems.sort((one, other) => (one.row ?? one.line ?? 0) - (other.row ?? other.line ?? 0)),
    );
  if (!dryRun) await commit();
  return { dryRun, ...outcome, warnings: entries.warnings };
}
