import type { UnitSystem } from '@charline/result';
import { assemblyOf } from '../assembly';
import type { AssemblyPage } from '../shape';
import type { Backend, Matches } from '../store/backend';
import type { StoredAssembly } from '../store/document';
import { clausesOf, type Criterion } from './criterion';
import { findAmong, indexOf, type MemoryIndex } from './memory-index';
import { byKey, type Found, pageOf } from './page';
import { filterCriteria, keyOf, type Paging, readSearch } from './query';
import { mostRelevant, nearestMisses, type Sought } from './ranking';
import { type AssemblySort, PAGE_SIZE, type SearchRequest } from './request';
import { readText } from './text';
import { PLIES_UNSTATED } from './words';

const MOST_NEAREST = 5;
const PLIES_UNSTATED_NOTE =
  'No record states all of that. These match the rest, and their sources do not say how many plies.';
const NEAREST_NOTE = 'No record matches all of that. These come nearest.';

/** A firm's records and the shipped ones. */
export interface Collections {
  readonly backend: Backend;
  catalogue(): Promise<readonly StoredAssembly[]>;
}

/** The store answers in an order that its documents hold. Relevance depends on the search, and is ranked here. */
async function find(
  { backend, catalogue }: Collections,
  indexes: readonly MemoryIndex[],
  sought: Sought,
  sort: AssemblySort,
  paging: Paging,
): Promise<Found[]> {
  if (sort === 'relevance') return Promise.all(indexes.map((index) => mostRelevant(index, sought, paging)));
  const query = { ...clausesOf(sought.criteria), ...paging, sort };
  const found: Matches[] = await Promise.all([
    backend.find(query),
    catalogue().then((all) => findAmong(all, query)),
  ]);
  return found.map(({ documents, ...counts }) => ({
    ...counts,
    hits: documents.map((document) => ({ key: document.order[sort], document })),
  }));
}

async function nearestOf(indexes: readonly MemoryIndex[], sought: Sought, units: UnitSystem) {
  const misses = await Promise.all(indexes.map((index) => nearestMisses(index, sought, MOST_NEAREST)));
  return misses
    .flat()
    .sort((one, other) => one.distance - other.distance || byKey(one, other))
    .slice(0, MOST_NEAREST)
    .map(({ document, failed }) => ({
      assembly: assemblyOf(document, units),
      differences: [...new Set(failed.map((criterion) => criterion.differs(document)))],
    }));
}

const amongUncounted = (criterion: Criterion): Criterion =>
  criterion.about === 'plies' ? { ...criterion, terms: [[PLIES_UNSTATED]] } : criterion;

/** One page of matches, with how the text was read; where there is none, the nearest records. */
export async function searchIn(collections: Collections, request: SearchRequest): Promise<AssemblyPage> {
  const {
    search,
    filter,
    sort = 'relevance',
    first = PAGE_SIZE.usual,
    after,
    units = 'us',
  } = readSearch(request);
  const paging = { after: keyOf(after, sort), first: Math.min(first, PAGE_SIZE.most) };
  const loadIndexes = async () =>
    (await Promise.all([collections.backend.all(), collections.catalogue()])).map(indexOf);
  const indexes = search !== undefined || sort === 'relevance' ? await loadIndexes() : [];
  const known = {
    vocabularies: indexes.map(({ vocabulary }) => vocabulary),
    isId: (text: string) =>
      !text.includes(' ') &&
      indexes.some(({ documents }) => documents.some(({ _id }) => _id.toLowerCase() === text.toLowerCase())),
  };
  const text = search === undefined ? { criteria: [], slips: [], words: [] } : readText(search, known, units);
  const soughtWith = (read: readonly Criterion[]): Sought => ({
    criteria: [...read, ...filterCriteria(filter, units)],
    typed: read,
    words: text.words,
  });
  const pageFor = async (read: readonly Criterion[]): Promise<AssemblyPage> => ({
    ...pageOf(await find(collections, indexes, soughtWith(read), sort, paging), sort, paging.first, units),
    reading: [...text.criteria.map(({ reading }) => reading), ...text.slips],
    nearest: [],
  });

  const page = await pageFor(text.criteria);
  if (page.totalCount > 0) return page;
  const countsPlies = text.criteria.some(({ about }) => about === 'plies');
  const uncounted = countsPlies ? await pageFor(text.criteria.map(amongUncounted)) : page;
  if (uncounted.totalCount > 0) return { ...uncounted, note: PLIES_UNSTATED_NOTE };
  const among = indexes.length > 0 ? indexes : await loadIndexes();
  const nearest = await nearestOf(among, soughtWith(text.criteria), units);
  return nearest.length > 0 ? { ...page, nearest, note: NEAREST_NOTE } : page;
}
