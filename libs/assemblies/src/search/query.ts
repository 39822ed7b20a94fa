import { InputError, refusal, schemaProblems } from '@charline/input';
import { withoutBlanks } from '@charline/project';
import type { UnitSystem } from '@charline/result';
import type { z } from 'zod';
import { anyValue, byMaker, byThickness, byTime, type Clauses, type Criterion } from './criterion';
import { type AssemblySort, searchSchema, type StoredSort } from './request';
import { MOST_WORDS } from './text';
import { wordsOf } from './words';

export interface Paging {
  /** The sort key after which the page starts. */
  readonly after: string;
  readonly first: number;
}

/** One search in an order that the documents hold, for either store. */
export interface Query extends Clauses, Paging {
  readonly sort: StoredSort;
}

export type Search = z.output<typeof searchSchema>;

/** Checks a search, or throws an `InputError`. */
export function readSearch(request: unknown): Search {
  const input = withoutBlanks(request);
  const parsed = searchSchema.safeParse(input);
  if (!parsed.success) throw new InputError(schemaProblems(parsed.error.issues, input));
  return parsed.data;
}

export function filterCriteria(filter: Search['filter'] = {}, units: UnitSystem): Criterion[] {
  const { minRating, minThickness, maxThickness, manufacturer, ...tagged } = filter;
  return [
    ...(minRating === undefined ? [] : [byTime('ratingMinutes', minRating)]),
    ...((minThickness ?? maxThickness) ? [byThickness(units, minThickness, maxThickness)] : []),
    ...(manufacturer === undefined ? [] : [byMaker(wordsOf(manufacturer).slice(0, MOST_WORDS))]),
    ...Object.entries(tagged).flatMap(([name, value]) => {
      const values = [value ?? []].flat();
      return values.length > 0 ? anyValue(name, values) : [];
    }),
  ];
}

export const cursorOf = (sort: AssemblySort, key: string): string =>
  `${sort}.${Buffer.from(key, 'hex').toString('base64url')}`;

export function keyOf(cursor: string | undefined, sort: AssemblySort): string {
  if (cursor === undefined) return '';
  const key = Buffer.from(cursor.slice(sort.length + 1), 'base64url').toString('hex');
  if (key !== '' && cursorOf(sort, key) === cursor) return key;
  throw refusal(`This is not the endCursor of a search sorted by ${sort}.`, { path: ['after'] });
}

/** The least text above all that start so. MongoDB orders by UTF-8, in which no one character added would be the last. */
const pastPrefix = (prefix: string): string =>
  prefix.replace(/.$/su, (last) => String.fromCodePoint((last.codePointAt(0) ?? 0) + 1));

/** The whole query as a MongoDB filter. A prefix is a range of text, which an index can serve. */
export const filterOf = ({ terms, prefixes, ranges }: Query) => ({
  $and: [
    {},
    ...terms.map((anyOf) => ({ terms: { $in: anyOf } })),
    ...prefixes.map((prefix) => ({ terms: { $elemMatch: { $gte: prefix, $lt: pastPrefix(prefix) } } })),
    ...ranges,
  ],
});
