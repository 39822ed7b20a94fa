import { testSchema } from '@charline/project';
import { tabulate, writeCsv, writeXlsx } from '@charline/tables';
import { testOf } from '../store/document';
import type { AssemblyStore } from '../store/store';

export const EXPORT_FORMAT = 1;
export const EXPORT_TYPES = ['json', 'csv', 'xlsx'] as const;
export type ExportType = (typeof EXPORT_TYPES)[number];

/** The firm's own records in order of id, as a file that `importAssemblies` reads back. */
export async function exportAssemblies(
  store: AssemblyStore,
  type: ExportType = 'json',
  { shipped = false }: { readonly shipped?: boolean } = {},
): Promise<Uint8Array> {
  const documents = [...(await store.documents()), ...(shipped ? await store.catalogue() : [])].sort(
    (one, other) => (one.order.id < other.order.id ? -1 : 1),
  );
  if (type === 'json') {
    const tests = documents.map(({ record }) => record);
    return Buffer.from(`${JSON.stringify({ charline: EXPORT_FORMAT, tests }, null, 2)}\n`);
  }
  const rows = tabulate(
    testSchema,
    documents.map((document) => ({ ...document.record, sources: testOf(document).sources })),
  );
  return Buffer.from(await (type === 'csv' ? writeCsv(rows) : writeXlsx([{ name: 'Tests', rows }])));
}
