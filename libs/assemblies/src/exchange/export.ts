import { InputError } from '@charline/input';
import { testSchema } from '@charline/project';
import { readSheets, tabulate, writeCsv, writeXlsx } from '@charline/tables';
import { testOf } from '../store/document';
import type { AssemblyStore } from '../store/store';
import { writeBackup } from './backup';

export const EXPORT_TYPES = ['json', 'csv', 'xlsx'] as const;
export type ExportType = (typeof EXPORT_TYPES)[number];

interface ExportOptions {
  readonly shipped?: boolean;
  /** Is told if a table passes a limit, so that it could not be imported again. */
  readonly warn?: (message: string) => void;
}

/** The firm's own records in order of id, as a file that `importAssemblies` reads back. */
export async function exportAssemblies(
  store: AssemblyStore,
  type: ExportType = 'json',
  { shipped = false, warn }: ExportOptions = {},
): Promise<Uint8Array> {
  const documents = [...(await store.documents()), ...(shipped ? await store.catalogue() : [])].sort(
    (one, other) => (one.order.id < other.order.id ? -1 : 1),
  );
  if (type === 'json') return writeBackup(documents.map(({ record }) => record));
  const rows = tabulate(
    testSchema,
    documents.map((document) => ({ ...document.record, sources: testOf(document).sources })),
  );
  const table = Buffer.from(await (type === 'csv' ? writeCsv(rows) : writeXlsx([{ name: 'Tests', rows }])));
  if (warn)
    await readSheets(table).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      warn(`This table cannot be imported again. ${error.message} For a backup, export JSON.`);
    });
  return table;
}
