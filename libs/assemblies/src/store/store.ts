import { isDeepStrictEqual } from 'node:util';
import { quoted, refusal } from '@charline/input';
import type { TestInput } from '@charline/project';
import type { UnitSystem } from '@charline/result';
import { assemblyOf } from '../assembly';
import { shippedDocuments } from '../catalogue';
import { ConflictError, NotFoundError, StoreUnavailableError } from '../errors';
import { parseRecord, type TestRecord } from '../record';
import type { SearchRequest } from '../search/request';
import { searchIn } from '../search/search';
import type { Assembly, AssemblyPage, ImportReport, StoreHealth } from '../shape';
import type { Backend, Change } from './backend';
import { checkFormat, documentOf, type StoredAssembly, testOf } from './document';

const shipped = (id: string) => shippedDocuments().find(({ _id }) => _id === id);

export const shippedIdMessage = (id: string): string =>
  `${quoted(id)} is a shipped record, which cannot be changed. Give your own record another id.`;

function holds(document: StoredAssembly, { input, test }: TestRecord): boolean {
  if (isDeepStrictEqual(document.record, input)) return true;
  try {
    const stored: Record<string, unknown> = testOf(document);
    // An export by an earlier release lacks the facts that its shipped records have gained since.
    if (document.origin === 'shipped')
      return Object.entries(test).every(
        ([field, value]) => JSON.stringify(value) === JSON.stringify(stored[field]),
      );
    return JSON.stringify(stored) === JSON.stringify(test);
  } catch {
    // An import repairs a record that cannot be read.
    return false;
  }
}

/** The shipped catalogue and a firm's own records, as one. Bad input rejects with an `InputError`. */
export class AssemblyStore {
  constructor(private readonly backend: Backend) {}

  /** A folder, or the hosts and database without the password. */
  get location(): string {
    return this.backend.location;
  }

  search(request: SearchRequest = {}): Promise<AssemblyPage> {
    return searchIn({ backend: this.backend, catalogue: () => this.catalogue() }, request);
  }

  async get(id: string, units?: UnitSystem): Promise<Assembly | undefined> {
    const document = (await this.backend.get(id)) ?? shipped(id);
    return document && assemblyOf(document, units);
  }

  /** Rejects with a `ConflictError` if the id is taken. */
  async create(input: TestInput): Promise<Assembly> {
    const record = parseRecord(input);
    const { id } = record.test;
    if (shipped(id)) throw new ConflictError(shippedIdMessage(id));
    if (await this.backend.get(id))
      throw new ConflictError(`There is already a record ${quoted(id)}. Update it, or give another id.`);
    return this.write(record);
  }

  /** Replaces a record whole. Rejects with a `ConflictError` unless `version` is still its version. */
  async update(id: string, version: number, input: TestInput): Promise<Assembly> {
    const record = parseRecord(input);
    if (record.test.id !== id)
      throw refusal(`The id ${quoted(id)} cannot be changed. Create a new record.`, { path: ['id'] });
    return this.write(record, await this.current(id, version));
  }

  /** Rejects with a `ConflictError` unless `version` is still its version. */
  async delete(id: string, version: number): Promise<void> {
    await this.backend.commit([{ id, replaces: (await this.current(id, version)).stamp }]);
  }

  /** The firm's own documents; the same array for as long as nothing changes. */
  documents(): Promise<readonly StoredAssembly[]> {
    return this.backend.all();
  }

  /** The shipped documents, less any whose id a firm's record had before a release took it. */
  async catalogue(): Promise<readonly StoredAssembly[]> {
    const documents = shippedDocuments();
    const taken = await this.backend.taken(documents.map(({ _id }) => _id));
    return taken.length === 0 ? documents : documents.filter(({ _id }) => !taken.includes(_id));
  }

  /** Sorts records into new, changed and unchanged ones, and those that would alter a shipped record. */
  async plan(records: readonly TestRecord[]) {
    const stored = new Map(
      [...shippedDocuments(), ...(await this.backend.all())].map((one) => [one._id, one]),
    );
    const ids: Record<keyof Omit<ImportReport, 'dryRun' | 'warnings'> | 'shipped', string[]> = {
      created: [],
      updated: [],
      unchanged: [],
      shipped: [],
    };
    const changes: Change[] = [];
    for (const record of records) {
      const before = stored.get(record.test.id);
      if (before && holds(before, record)) ids.unchanged.push(record.test.id);
      else if (before?.origin === 'shipped') ids.shipped.push(record.test.id);
      else {
        ids[before ? 'updated' : 'created'].push(record.test.id);
        changes.push(changeOf(record, before));
      }
    }
    return { ids, commit: async () => (changes.length > 0 ? this.backend.commit(changes) : undefined) };
  }

  /** Never rejects for a fault of the store. */
  async health(): Promise<StoreHealth> {
    const { kind } = this.backend;
    try {
      const records = (await this.backend.all()).length;
      const writable = await this.backend.writable();
      return { kind, ok: true, writable, records, message: writable ? undefined : 'The store is read-only.' };
    } catch (error) {
      if (error instanceof StoreUnavailableError)
        return { kind, ok: false, writable: false, message: error.message };
      throw error;
    }
  }

  close(): Promise<void> {
    return this.backend.close();
  }

  private async current(id: string, version: number): Promise<StoredAssembly> {
    const document = await this.backend.get(id);
    if (!document && shipped(id)) throw new ConflictError(shippedIdMessage(id));
    if (!document) throw new NotFoundError(`There is no record ${quoted(id)}.`);
    if (document.version === version) return document;
    throw new ConflictError(
      `The record ${quoted(id)} is at version ${document.version}, not ${version}. Read it again, and retry.`,
    );
  }

  private async write(record: TestRecord, before?: StoredAssembly): Promise<Assembly> {
    const change = changeOf(record, before);
    await this.backend.commit([change]);
    return assemblyOf(change.document);
  }
}

function changeOf(record: TestRecord, before?: StoredAssembly) {
  if (before) checkFormat(before);
  const document = documentOf(record, 'user', (before?.version ?? 0) + 1);
  return { id: document._id, replaces: before?.stamp, document };
}
