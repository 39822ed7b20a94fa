import { LRUCache } from 'lru-cache';
import type { Matches } from '../store/backend';
import type { StoredAssembly } from '../store/document';
import type { Clauses } from './criterion';
import type { Query } from './query';
import { headlineOf, type Merit, meritOf } from './relevance';
import type { StoredSort } from './request';

/** The positions of the documents that have each value. */
function postings<T>(documents: readonly StoredAssembly[], valuesOf: (one: StoredAssembly) => readonly T[]) {
  const positions = new Map<T, number[]>();
  documents.forEach((document, position) => {
    for (const value of valuesOf(document))
      if (!positions.get(value)?.push(position)) positions.set(value, [position]);
  });
  return positions;
}

/** Whether the document at a position passes. */
export type Passes = (at: number) => boolean;

/**
 * Documents in memory, with what MongoDB keeps as indexes: their terms, their measures and their orders.
 * mingo runs a query's filters once for each distinct set of measures.
 */
export class MemoryIndex {
  readonly vocabulary;
  private readonly terms;
  private readonly facets;
  private readonly measures;
  private readonly orders: Partial<Record<StoredSort, number[]>> = {};
  private headlines?: readonly { term: string; positions: number[] }[];
  private ownMerits?: readonly Merit[];

  constructor(readonly documents: readonly StoredAssembly[]) {
    this.terms = postings(documents, ({ terms }) => terms);
    this.vocabulary = [...this.terms.keys()];
    this.facets = postings(documents, ({ facets }) => facets);
    this.measures = [
      ...postings(documents, (one) => [
        `${one.ratingMinutes} ${one.minutes} ${one.thicknessInches}`,
      ]).values(),
    ];
  }

  get merits(): readonly Merit[] {
    return (this.ownMerits ??= this.documents.map(meritOf));
  }

  async passing({ terms, prefixes, ranges }: Clauses): Promise<Passes> {
    const starting = prefixes.map((prefix) => this.vocabulary.filter((term) => term.startsWith(prefix)));
    const clauses = [...terms, ...starting].map((anyOf) => anyOf.map((term) => this.terms.get(term) ?? []));
    if (ranges.length > 0) {
      const { Query: Filter } = await import('mingo');
      const filter = new Filter({ $and: [...ranges] });
      clauses.push(this.measures.filter(([at = 0]) => filter.test({ ...this.documents[at] })));
    }
    return this.inEach(clauses);
  }

  /** Whether a document's name, id or maker has a word that starts so. */
  naming(word: string): Passes {
    this.headlines ??= [...postings(this.documents, headlineOf)].map(([term, positions]) => ({
      term,
      positions,
    }));
    const lists = this.headlines
      .filter(({ term }) => term.startsWith(word))
      .map(({ positions }) => positions);
    return this.inEach([lists]);
  }

  counts(passes: Passes): Omit<Matches, 'documents'> {
    const count = (positions: readonly number[]) => {
      let matches = 0;
      for (const at of positions) if (passes(at)) matches++;
      return matches;
    };
    const facets = [...this.facets].map(([facet, positions]) => [facet, count(positions)] as const);
    return {
      totalCount: count(this.order('rating')),
      facets: new Map(facets.filter(([, many]) => many > 0)),
    };
  }

  order(sort: StoredSort): readonly number[] {
    const key = (at: number) => this.documents[at]?.order[sort] ?? '';
    return (this.orders[sort] ??= [...this.documents.keys()].sort((one, other) =>
      key(one) < key(other) ? -1 : 1,
    ));
  }

  /** A position passes if it is in some list of every clause. */
  private inEach(clauses: readonly (readonly number[][])[]): Passes {
    const passed = new Uint16Array(this.documents.length);
    clauses.forEach((lists, index) => {
      for (const list of lists) for (const at of list) if (passed[at] === index) passed[at] = index + 1;
    });
    return (at) => passed[at] === clauses.length;
  }
}

/** Indexing 10,000 records takes a hundred times as long as searching them. The key is the array, which never changes. */
const indexes = new LRUCache<readonly StoredAssembly[], MemoryIndex>({
  // The shipped records and a firm's, with room for a second store.
  max: 3,
  memoMethod: (documents) => new MemoryIndex(documents),
});

export const indexOf = (documents: readonly StoredAssembly[]): MemoryIndex => indexes.memo(documents);

/** Searches documents in memory. */
export async function findAmong(among: readonly StoredAssembly[], query: Query): Promise<Matches> {
  const index = indexOf(among);
  const passes = await index.passing(query);
  const documents: StoredAssembly[] = [];
  for (const at of index.order(query.sort)) {
    if (documents.length > query.first) break;
    const document = passes(at) && among[at];
    if (document && document.order[query.sort] > query.after) documents.push(document);
  }
  return { ...index.counts(passes), documents };
}
