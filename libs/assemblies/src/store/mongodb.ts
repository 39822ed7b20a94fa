import type { AnyBulkWriteOperation, ClientSession } from 'mongoose';
import { ConflictError, StoreUnavailableError } from '../errors';
import { filterOf, type Query } from '../search/query';
import { tag } from '../search/words';
import { type Backend, type Change, changedMeanwhile, type Matches } from './backend';
import type { StoredAssembly } from './document';
import { connect, type Link, mayWrite, SilenceError, whileAnswering } from './mongodb-link';
import { placeOf } from './mongodb-uri';

const DUPLICATE_KEY = 11000;

/** Why a call failed, in words that cannot hold any part of the URI. */
function causeOf({ name, code, codeName }: Error & { code?: unknown; codeName?: string }): string {
  if (/Parse|URI|InvalidArgument|MissingCredentials|TypeError|APIError/.test(name))
    return 'the setting is not a connection string such as mongodb://user:password@host:27017/charline, with any of : / ? # [ ] @ % in the password percent-encoded';
  if (code === 18 || code === 8000) return 'the user name or password was refused';
  if (code === 13) return 'the user is not allowed to do this';
  if (codeName === 'NotWritablePrimary') return 'it is a secondary, which is read-only';
  if (
    /Selection|Network|Timeout|PoolCleared|Silence|Closed|NotConnected/.test(name) ||
    typeof code === 'string'
  )
    return 'the server does not answer';
  return `it reported ${codeName ?? name}`;
}

/**
 * A replacement that matches nothing is no error to MongoDB, which goes on to the next write. As an upsert it meets
 * the other writer's record as a duplicate, and that stops the rest.
 */
function operationOf(
  { id, replaces, document }: Change,
  upsert: boolean,
): AnyBulkWriteOperation<StoredAssembly> {
  const filter = { _id: id, stamp: replaces };
  if (!document) return { deleteOne: { filter } };
  return replaces === undefined
    ? { insertOne: { document } }
    : { replaceOne: { filter, replacement: document, upsert } };
}

async function apply(model: Link['model'], changes: readonly Change[], session?: ClientSession) {
  const piecemeal = !session && changes.length > 1;
  const { insertedCount, matchedCount, upsertedCount, deletedCount } = await model
    .bulkWrite(
      changes.map((change) => operationOf(change, piecemeal)),
      { session, ordered: true },
    )
    .catch((error: { code?: unknown; writeErrors?: { index: number }[] }) => {
      if (error.code !== DUPLICATE_KEY) throw error;
      const at = error.writeErrors?.[0]?.index ?? 0;
      const conflict = changedMeanwhile(changes[at]?.id);
      if (!piecemeal || at === 0) throw conflict;
      throw new ConflictError(
        `${conflict.message} This server has no transactions, so the changes before it were made (${at} of ${changes.length}), and none after.`,
      );
    });
  if (insertedCount + matchedCount + upsertedCount + deletedCount !== changes.length)
    throw changedMeanwhile(changes.length === 1 ? changes[0]?.id : undefined);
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
    return this.use(mayWrite);
  }

  async close() {
    const link = this.#link;
    this.#link = undefined;
    await (await link?.catch(() => undefined))?.connection.destroy();
  }

  private async use<T>(work: (link: Link) => Promise<T>): Promise<T> {
    try {
      this.#link ??= connect(this.#uri).catch((error: unknown) => {
        this.#link = undefined;
        throw error;
      });
      const link = await this.#link;
      return await whileAnswering(link, work(link));
    } catch (error) {
      if (error instanceof ConflictError) throw error;
      // Otherwise the driver would go on trying a write that has been reported as failed.
      if (error instanceof SilenceError) this.close().catch(() => undefined);
      // The driver's error is not kept as the cause: it may quote the URI.
      throw new StoreUnavailableError(
        `MongoDB at ${this.location} cannot be used: ${causeOf(error as Error)}.`,
      );
    }
  }
}
