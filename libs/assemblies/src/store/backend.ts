import { quoted } from '@charline/input';
import { ConflictError } from '../errors';
import type { Query } from '../search/query';
import type { StoreHealth } from '../shape';
import type { StoredAssembly } from './document';

export interface Matches {
  readonly totalCount: number;
  /** In order, from the cursor on; one more than the page holds, where there are more. */
  readonly documents: readonly StoredAssembly[];
  /** The number of matches with each facet. */
  readonly facets: ReadonlyMap<string, number>;
}

export interface Change {
  readonly id: string;
  /** The stamp of the document that it replaces; absent where there must be none. */
  readonly replaces?: number;
  /** Absent to delete. */
  readonly document?: StoredAssembly;
}

/** Where a firm's own records are kept. Any call may reject with a `StoreUnavailableError`. */
export interface Backend {
  readonly kind: StoreHealth['kind'];
  /** A folder, or hosts and database. */
  readonly location: string;
  find(query: Query): Promise<Matches>;
  get(id: string): Promise<StoredAssembly | undefined>;
  /** Those of the ids that a document has. */
  taken(ids: readonly string[]): Promise<string[]>;
  /** Every document. It is the same array for as long as nothing changes. */
  all(): Promise<readonly StoredAssembly[]>;
  /** Makes every change, or rejects with a `ConflictError`. */
  commit(changes: readonly Change[]): Promise<void>;
  writable(): Promise<boolean>;
  close(): Promise<void>;
}

export const changedMeanwhile = (id?: string): ConflictError =>
  new ConflictError(
    `${id === undefined ? 'A record' : `The record ${quoted(id)}`} was written by someone else at the same time. Read it again, and retry.`,
  );
