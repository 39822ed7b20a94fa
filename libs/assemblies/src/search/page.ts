import type { UnitSystem } from '@charline/result';
import { assemblyOf } from '../assembly';
import type { AssemblyPage, Facet } from '../shape';
import type { Matches } from '../store/backend';
import type { StoredAssembly } from '../store/document';
import { cursorOf } from './query';
import { assemblyFilterSchema, type AssemblySort } from './request';
import { untag } from './words';

const MOST_FACET_VALUES = 50;

export interface Hit {
  /** Its place in the order. */
  readonly key: string;
  readonly document: StoredAssembly;
}

/** The matches of one collection. `hits` holds at least one more than a page, where there are more. */
export type Found = Omit<Matches, 'documents'> & { readonly hits: readonly Hit[] };

/** In the filter's order; within each, the commonest values first. */
function facetsOf(found: readonly Found[]): Facet[] {
  const counts = new Map<string, number>();
  for (const { facets } of found)
    for (const [facet, count] of facets) counts.set(facet, (counts.get(facet) ?? 0) + count);
  const ranked = [...counts]
    .sort(([one, many], [other, more]) => more - many || (one < other ? -1 : 1))
    .map(([facet, count]) => ({ ...untag(facet), count }));
  return Object.keys(assemblyFilterSchema.shape)
    .map((name) => ({
      name,
      values: ranked
        .filter((facet) => facet.name === name)
        .slice(0, MOST_FACET_VALUES)
        .map(({ value, count }) => ({ value, count })),
    }))
    .filter(({ values }) => values.length > 0);
}

export const byKey = (one: Hit, other: Hit): number => (one.key < other.key ? -1 : 1);

/** One page from the matches of several collections. */
export function pageOf(
  found: readonly Found[],
  sort: AssemblySort,
  first: number,
  units: UnitSystem,
): Omit<AssemblyPage, 'reading' | 'nearest'> {
  const hits = found.flatMap((matches) => matches.hits).sort(byKey);
  const page = hits.slice(0, first);
  const last = page.at(-1);
  return {
    totalCount: found.reduce((sum, { totalCount }) => sum + totalCount, 0),
    nodes: page.map(({ document }) => assemblyOf(document, units)),
    pageInfo: { hasNextPage: hits.length > first, endCursor: last && cursorOf(sort, last.key) },
    facets: facetsOf(found),
  };
}
