import { assemblyOf } from '../assembly';
import type { AssemblyPage, Facet } from '../shape';
import type { Matches } from '../store/backend';
import { cursorOf, type Query } from './query';
import { assemblyFilterSchema } from './request';
import { untag } from './words';

const MOST_FACET_VALUES = 50;

/** In the filter's order; within each, the commonest values first. */
function facetsOf(found: readonly Matches[]): Facet[] {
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

/** One page from the matches of several collections. */
export function pageOf(found: readonly Matches[], { sort, first, units }: Query): AssemblyPage {
  const documents = found
    .flatMap((matches) => matches.documents)
    .sort((one, other) => (one.order[sort] < other.order[sort] ? -1 : 1));
  const page = documents.slice(0, first);
  const last = page.at(-1);
  return {
    totalCount: found.reduce((sum, { totalCount }) => sum + totalCount, 0),
    nodes: page.map((document) => assemblyOf(document, units)),
    pageInfo: { hasNextPage: documents.length > first, endCursor: last && cursorOf(sort, last.order[sort]) },
    facets: facetsOf(found),
  };
}
