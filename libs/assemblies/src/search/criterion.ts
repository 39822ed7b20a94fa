import { measure, show, showRating, showSize, type UnitSystem } from '@charline/result';
import type { StoredAssembly } from '../store/document';
import { tag, untag } from './words';

type Range = Partial<Record<'$gte' | '$lte', number>>;
type RangeFilter = Partial<Record<'ratingMinutes' | 'minutes' | 'thicknessInches', Range>>;

/** What a user typed is only ever a value in these, never an operator or a pattern. */
export interface Clauses {
  /** A match has at least one term of each list. */
  readonly terms: readonly (readonly string[])[];
  /** A match has a term that starts with each. */
  readonly prefixes: readonly string[];
  /** MongoDB filters, all of which a match passes. */
  readonly ranges: readonly RangeFilter[];
}

/** One thing that a search asks for. */
export interface Criterion extends Partial<Clauses> {
  /** A field of the filter, or `word`. */
  readonly about: string;
  /** How it was understood. */
  readonly reading: string;
  /** What a record that fails it has instead. */
  differs(document: StoredAssembly): string;
}

export const clausesOf = (criteria: readonly Criterion[]): Clauses => ({
  terms: criteria.flatMap(({ terms = [] }) => terms),
  prefixes: criteria.flatMap(({ prefixes = [] }) => prefixes),
  ranges: criteria.flatMap(({ ranges = [] }) => ranges),
});

function statedAs(name: string, { facets }: StoredAssembly): string {
  const values = facets.map(untag).flatMap((facet) => (facet.name === name ? facet.value : []));
  return values.length > 0 ? `${name} is ${values.join(', ')}` : `${name} not stated`;
}

/** Any of some values of a filter; or any of `words`, for a record that has the fact only in its name. */
export const anyValue = (
  name: string,
  values: readonly (string | number)[],
  words: readonly string[] = [],
): Criterion => ({
  about: name,
  reading: `${name} ${values.join(' or ')}`,
  terms: [[...values.map((value) => tag(name, value)), ...words]],
  differs: (document) => statedAs(name, document),
});

export const byMaker = (words: readonly string[]): Criterion => ({
  about: 'manufacturer',
  reading: `manufacturer ${words.join(' ')}`,
  terms: words.length === 0 ? [[]] : [],
  prefixes: words.map((word) => tag('maker', word)),
  differs: (document) => statedAs('manufacturer', document),
});

/** The start of a word; the whole of one that ends in a digit. */
export const byWord = (word: string): Criterion => ({
  about: 'word',
  reading: `the word "${word}"`,
  ...(/\d$/.test(word) ? { terms: [[word]] } : { prefixes: [word] }),
  differs: () => `no "${word}"`,
});

export const byTime = (field: 'ratingMinutes' | 'minutes', least: number): Criterion => ({
  about: 'minRating',
  reading: `${field === 'minutes' ? 'rated or lasted' : 'rated'} at least ${showRating(least)}`,
  ranges: [{ [field]: { $gte: least } }],
  differs: ({ ratingMinutes, minutes }) =>
    ratingMinutes !== undefined
      ? `rated ${showRating(ratingMinutes)}`
      : minutes === undefined
        ? 'time not stated'
        : `not rated, and lasted ${show(measure(minutes, 'min'))}`,
});

/** 175 mm and 6-7/8 in name the same panel. */
const THICKNESS_SLACK_INCHES = 0.03;

export const byThickness = (units: UnitSystem, least = 0, most = Number.MAX_SAFE_INTEGER): Criterion => ({
  about: 'thickness',
  reading: least === most ? `${showSize(least, units)} thick` : 'within a range of thickness',
  ranges: [
    { thicknessInches: { $gte: least - THICKNESS_SLACK_INCHES, $lte: most + THICKNESS_SLACK_INCHES } },
  ],
  differs: ({ thicknessInches }) =>
    thicknessInches === undefined ? 'thickness not stated' : `${showSize(thicknessInches, units)} thick`,
});
