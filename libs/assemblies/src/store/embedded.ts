import { randomUUID } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { ConflictError, StoreUnavailableError } from '../errors';
import { findAmong } from '../search/memory-index';
import type { Query } from '../search/query';
import { type Backend, type Change, changedMeanwhile } from './backend';
import type { StoredAssembly } from './document';
import { checksum, DamageError, type Database, LmdbFile } from './lmdb-file';

const FILE = 'assemblies.mdb';
const HEAD = 'head';
const RECORDS = { start: 'record:', end: 'record;' };
const SUM_LENGTH = 8;

/** Written with each commit. */
interface Head {
  readonly revision: string;
  readonly count: number;
}

interface Snapshot {
  readonly revision?: string;
  readonly documents: readonly StoredAssembly[];
  readonly byId: ReadonlyMap<string, { readonly sum: string; readonly document: StoredAssembly }>;
}

const EMPTY: Snapshot = { documents: [], byId: new Map() };

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EISDIR: `${FILE} is a folder`,
  ENOTDIR: 'part of its path is not a folder',
  EEXIST: 'its path is not a folder',
};

/** Each value carries its checksum: one flipped bit must not turn a 1 h rating into 3 h. */
function encode(value: Head | StoredAssembly): string {
  const json = JSON.stringify(value);
  return checksum(json) + json;
}

function decode<T>(text: string | undefined): T | undefined {
  if (text === undefined) return undefined;
  const json = text.slice(SUM_LENGTH);
  if (!text.startsWith(checksum(json))) throw new DamageError('a record does not match its checksum');
  return JSON.parse(json) as T;
}

function snapshotOf(database: Database, before: Snapshot): Snapshot {
  const head = decode<Head>(database.get(HEAD));
  if (head && head.revision === before.revision) return before;
  const byId = new Map<string, { sum: string; document: StoredAssembly }>();
  for (const { key, value } of database.getRange(RECORDS)) {
    const sum = value.slice(0, SUM_LENGTH);
    const known = before.byId.get(key.slice(RECORDS.start.length));
    const document = (known?.sum === sum ? known.document : decode(value)) as StoredAssembly;
    byId.set(document._id, { sum, document });
  }
  if (byId.size !== (head?.count ?? 0)) throw new DamageError('records are missing');
  return { revision: head?.revision, byId, documents: [...byId.values()].map(({ document }) => document) };
}

/** Gives the head that it replaced. */
function apply(database: Database, changes: readonly Change[]): string | undefined {
  const head = database.get(HEAD);
  let count = decode<Head>(head)?.count ?? 0;
  for (const { id, replaces, document } of changes) {
    const key = RECORDS.start + id;
    const before = decode<StoredAssembly>(database.get(key));
    if (before?.stamp !== replaces) throw changedMeanwhile(id);
    if (document) database.putSync(key, encode(document));
    else database.removeSync(key);
    count += Number(document !== undefined) - Number(before !== undefined);
  }
  database.putSync(HEAD, encode({ revision: randomUUID(), count }));
  return head;
}

/** Records in one LMDB file, which any number of processes may share. Searches run on a copy in memory. */
export class EmbeddedBackend implements Backend {
  readonly kind = 'embedded';
  private readonly file: LmdbFile;
  private snapshot = EMPTY;
  /** The state of the file from which the snapshot was read. */
  private snapshotState?: string;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(readonly location: string) {
    this.file = new LmdbFile(join(location, FILE));
  }

  async find(query: Query) {
    return findAmong(await this.all(), query);
  }

  async get(id: string) {
    return (await this.read()).byId.get(id)?.document;
  }

  async taken(ids: readonly string[]) {
    const { byId } = await this.read();
    return ids.filter((id) => byId.has(id));
  }

  async all() {
    return (await this.read()).documents;
  }

  commit(changes: readonly Change[]) {
    return this.inTurn('written', async () => {
      if (!this.file.writable()) throw new Error('it is read-only');
      mkdirSync(this.location, { recursive: true });
      await this.file.use((database) => {
        const replaced = database.transactionSync(() => apply(database, changes));
        // lmdb may only print that a commit failed.
        database.resetReadTxn();
        if (database.get(HEAD) === replaced) throw new Error('the change did not reach the disk');
        this.file.markSound();
      });
    });
  }

  writable() {
    return Promise.resolve(this.file.writable());
  }

  async close() {
    await this.turn;
  }

  private read(): Promise<Snapshot> {
    return this.inTurn('read', async () => {
      if (!this.file.exists()) return EMPTY;
      const state = this.file.settledState();
      if (state === undefined || state !== this.snapshotState)
        this.snapshot = await this.file.use((database) => snapshotOf(database, this.snapshot));
      this.snapshotState = state;
      return this.snapshot;
    });
  }

  /** One call at a time, since each opens and closes the file. */
  private inTurn<T>(verb: string, work: () => Promise<T>): Promise<T> {
    const result = this.turn.then(work).catch((cause: NodeJS.ErrnoException) => {
      if (cause instanceof ConflictError) throw cause;
      const fault =
        cause instanceof DamageError || /^MDB_/.test(cause.message)
          ? `is damaged: ${cause.message}. Restore the folder from a backup, or move it aside and import your last export.`
          : `cannot be ${verb}: ${CAUSES[cause.code ?? ''] ?? cause.message}. CHARLINE_DATA_DIR sets its folder.`;
      throw new StoreUnavailableError(`The store of test records in ${this.location} ${fault}`, { cause });
    });
    this.turn = result.catch(() => undefined);
    return result;
  }
}
