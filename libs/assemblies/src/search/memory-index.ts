import { LRUCache } from 'lru-cache';
import type { Matches } from '../store/backend';
import type { StoredAssembly } from '../store/document';
import type { Query } from './query';
import type { AssemblySort } from './request';

/** The positions of the documents that have each value. */
function postings<T>(documents: readonly StoredAssembly[], valuesOf: (one: StoredAssembly) => readonly T[]) {
  const positions = new Map<T, number[]>();
  documents.forEach((document, position) => {
    for (const value of valuesOf(document))
      if (!positions.get(value)?.push(position)) positions.set(value, [position]);
  });
  return positions;
}

/**
 * Documents in memory, with what MongoDB keeps as indexes: their terms, their measures and their orders.
 * mingo runs a query's filters once for each distinct set of measures.
 */
class MemoryIndex {
  private readonly terms;
  private readonly vocabulary;
  private readonly facets;
  private readonly measures;
  private readonly orders: Partial<Record<AssemblySort, number[]>> = {};

  constructor(private readonly documents: readonly StoredAssembly[]) {
    this.terms = postings(documents, ({ terms }) => terms);
    this.vocabulary = [...this.terms.keys()];
    this.facets = postings(documents, ({ facets }) => facets);
    this.measures = [
      ...postings(documents, (one) => [
        `${one.ratingMinutes} ${one.minutes} ${one.thicknessInches}`,
      ]).values(),
    ];
  }

  async find(query: Query): Promise<Matches> {
    const clauses = await this.clauses(query);
    const passed = new Uint16Array(this.documents.length);
    clauses.forEach((lists, index) => {
      for (const list of lists) for (const at of list) if (passed[at] === index) passed[at] = index + 1;
    });
    const count = (positions: readonly number[]) => {
      let matches = 0;
      for (const at of positions) if (passed[at] === clauses.length) matches++;
      return matches;
    };
    const order = this.order(query.sort);
    const documents: StoredAssembly[] = [];
    for (const at of order) {
      if (documents.length > query.first) break;
      const document = passed[at] === clauses.length && this.documents[at];
      if (document && document.order[query.sort] > query.after) documents.push(document);
    }
    const facets = new Map<string, number>();
    for (const [facet, positions] of this.facets) {
      const matches = count(positions);
      if (matches > 0) facets.set(facet, matches);
    }
    return { totalCount: count(order), documents, facets };
  }

  /** For each clause of the query, the lists of positions that pass it. */
  private async clauses({ terms, prefixes, ranges }: Query): Promise<number[][][]> {
    const starting = prefixes.map((prefix) => this.vocabulary.filter((term) => term.startsWith(prefix)));
    const clauses = [...terms, ...starting].map((anyOf) => anyOf.map((term) => this.terms.get(term) ?? []));
    if (ranges.length === 0) return clauses;
    const { Query: Filter } = await import('mingo');
    const filter = new Filter({ $and: [...ranges] });
    return [...clauses, this.measures.filter(([at = 0]) => filter.test({ ...this.documents[at] }))];
  }

  private order(sort: AssemblySort): number[] {
    const key = (at: number) => this.documents[at]?.order[sort] ?? '';
    return (this.orders[sort] ??= [...this.documents.keys()].sort((one, other) =>
      key(one) < key(other) ? -1 : 1,
    ));
  }
}

/** Indexing 10,000 records takes a hundred times as long as searching them. The key is the array, which never changes. */
const indexes = new LRUCache<readonly StoredAssembly[], MemoryIndex>({
  // The shipped records and a firm's, with room for a second store.
  max: 3,
  memoMethod: (documents) => new MemoryIndex(documents),
});

/** Searches documents in memory. */
export const findAmong = (documents: readonly StoredAssembly[], query: Query): Promise<Matches> =>
  indexes.memo(documents).find(query);
