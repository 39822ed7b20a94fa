import type { AnyBulkWriteOperation, ClientSession, Connection, Model } from 'mongoose';
import { ConflictError, StoreUnavailableError } from '../errors';
import { filterOf, type Query } from '../search/query';
import { STORED_SORTS } from '../search/request';
import { tag } from '../search/words';
import { type Backend, type Change, changedMeanwhile, type Matches } from './backend';
import type { StoredAssembly } from './document';

const COLLECTION = 'assemblies';
const DUPLICATE_KEY = 11000;
const INDEXED = [
  'terms',
  'stamp',
  'ratingMinutes',
  'thicknessInches',
  ...STORED_SORTS.map((sort) => `order.${sort}`),
];
/** Each gives way to the same option in the URI. */
const DEFAULT_OPTIONS = { serverSelectionTimeoutMS: 3_000, connectTimeoutMS: 3_000, socketTimeoutMS: 30_000 };

interface Link {
  readonly connection: Connection;
  readonly model: Model<StoredAssembly>;
}

/** Hosts and database. A password may hold any character, so all before the last `@` goes. */
const placeOf = (uri: string): string =>
  /^mongodb(?:\+srv)?:\/\/(?:.*@)?((?:(?:[\w.-]+|\[[\da-f:]+\])(?::\d+)?,?){1,50}(?:\/[\w-]*)?)(?:\?[^@]*)?$/is.exec(
    uri.length < 2_000 ? uri : '',
  )?.[1] ?? 'MONGODB_URI';

/** Why a call failed, in words that cannot hold any part of the URI. */
function causeOf({ name, code, codeName }: Error & { code?: unknown; codeName?: string }): string {
  if (/Parse|URI|InvalidArgument|MissingCredentials|TypeError|APIError/.test(name))
    return 'the setting is not a connection string such as mongodb://user:password@host:27017/charline, with any of : / ? # [ ] @ in the password percent-encoded';
  if (code === 18 || code === 8000) return 'the user name or password was refused';
  if (code === 13) return 'the user is not allowed to do this';
  if (/Selection|Network|Timeout|PoolCleared/.test(name) || typeof code === 'string')
    return 'the server does not answer';
  return `it reported ${codeName ?? name}`;
}

async function connect(uri: string): Promise<Link> {
  const { default: mongoose } = await import('mongoose');
  const defaults = Object.entries(DEFAULT_OPTIONS).filter(
    ([name]) => !uri.toLowerCase().includes(`${name.toLowerCase()}=`),
  );
  const connection = mongoose.createConnection();
  // Each call reports its own failure.
  connection.on('error', () => undefined);
  try {
    await connection.openUri(uri, {
      ...Object.fromEntries(defaults),
      dbName: /\/[\w-]+$/.test(placeOf(uri)) ? undefined : 'charline',
      ignoreUndefined: true,
    });
  } catch (error) {
    await connection.destroy();
    throw error;
  }
  // The record's shape is the zod schema's to check.
  const schema = new mongoose.Schema<StoredAssembly>(
    { _id: String },
    {
      strict: false,
      versionKey: false,
      minimize: false,
      autoIndex: false,
      autoCreate: false,
      bufferCommands: false,
    },
  );
  for (const path of INDEXED) schema.index({ [path]: 1 });
  return { connection, model: connection.model('Assembly', schema, COLLECTION) };
}

function operationOf({ id, replaces, document }: Change): AnyBulkWriteOperation<StoredAssembly> {
  const filter = { _id: id, stamp: replaces };
  if (!document) return { deleteOne: { filter } };
  return replaces === undefined
    ? { insertOne: { document } }
    : { replaceOne: { filter, replacement: document } };
}

async function apply(model: Link['model'], changes: readonly Change[], session?: ClientSession) {
  const conflict = changedMeanwhile(changes.length === 1 ? changes[0]?.id : undefined);
  const { insertedCount, matchedCount, deletedCount } = await model
    .bulkWrite(changes.map(operationOf), { session, ordered: true })
    .catch((error: { code?: unknown }) => {
      throw error.code === DUPLICATE_KEY ? conflict : error;
    });
  if (insertedCount + matchedCount + deletedCount !== changes.length) throw conflict;
}

/** Records in a MongoDB collection, which any number of servers may share. */
export class MongoBackend implements Backend {
  readonly kind = 'mongodb';
  readonly location: string;
  readonly #uri: string;
  #link?: Promise<Link>;
  private indexed = false;
  private snapshot?: { revision: string; documents: readonly StoredAssembly[] };

  constructor(uri: string) {
    this.#uri = uri;
    this.location = placeOf(uri);
  }

  find(query: Query): Promise<Matches> {
    const filter: object = filterOf(query);
    const key = `order.${query.sort}`;
    return this.use(async ({ model }) => {
      const [documents, counts] = await Promise.all([
        model
          .find({ ...filter, [key]: { $gt: query.after } })
          .sort({ [key]: 1 })
          .limit(query.first + 1)
          .lean<StoredAssembly[]>(),
        model.aggregate<{ _id: string; count: number }>([
          { $match: filter },
          { $unwind: '$facets' },
          { $group: { _id: '$facets', count: { $sum: 1 } } },
        ]),
      ]);
      const facets = new Map(counts.map(({ _id, count }) => [_id, count]));
      return { totalCount: facets.get(tag('origin', 'user')) ?? 0, documents, facets };
    });
  }

  get(id: string) {
    return this.use(async ({ model }) => (await model.findById(id).lean<StoredAssembly>()) ?? undefined);
  }

  taken(ids: readonly string[]) {
    return this.use(async ({ model }) =>
      (await model.find({ _id: { $in: ids } }, '_id').lean()).map(({ _id }) => _id),
    );
  }

  all() {
    return this.use(async ({ model }) => {
      const [totals] = await model.aggregate<{ count: number; stamps: number }>([
        { $match: { stamp: { $gte: 0 } } },
        { $group: { _id: null, count: { $sum: 1 }, stamps: { $sum: '$stamp' } } },
      ]);
      if (this.snapshot?.revision !== `${totals?.count ?? 0} ${totals?.stamps ?? 0}`) {
        const documents = await model.find().lean<StoredAssembly[]>();
        const stamps = documents.reduce((sum, { stamp }) => sum + stamp, 0);
        this.snapshot = { revision: `${documents.length} ${stamps}`, documents };
      }
      return this.snapshot.documents;
    });
  }

  commit(changes: readonly Change[]) {
    return this.use(async ({ connection, model }) => {
      if (!this.indexed) await model.createIndexes();
      this.indexed = true;
      const server = changes.length > 1 ? await connection.db?.command({ hello: 1 }) : undefined;
      // A server that is neither a replica set nor a sharded cluster has no transactions.
      if (!server?.setName && server?.msg !== 'isdbgrid') return apply(model, changes);
      await connection.transaction((session) => apply(model, changes, session));
    });
  }

  writable() {
    return this.use(async ({ connection }) => !(await connection.db?.command({ hello: 1 }))?.readOnly);
  }

  async close() {
    const link = await this.#link?.catch(() => undefined);
    this.#link = undefined;
    await link?.connection.destroy();
  }

  private async use<T>(work: (link: Link) => Promise<T>): Promise<T> {
    try {
      this.#link ??= connect(this.#uri).catch((error: unknown) => {
        this.#link = undefined;
        throw error;
      });
      return await work(await this.#link);
    } catch (error) {
      if (error instanceof ConflictError) throw error;
      // The driver's error is not kept as the cause: it may quote the URI.
      throw new StoreUnavailableError(
        `MongoDB at ${this.location} cannot be used: ${causeOf(error as Error)}.`,
      );
    }
  }
}
