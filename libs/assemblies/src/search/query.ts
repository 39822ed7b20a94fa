import { InputError, refusal, schemaProblems, unlessMisspelt } from '@charline/input';
import { plainText, readQuantity, withoutBlanks } from '@charline/project';
import type { UnitSystem } from '@charline/result';
import type { z } from 'zod';
import { type AssemblySort, PAGE_SIZE, searchSchema } from './request';
import { PLIES_UNSTATED, tag, wordsOf } from './words';

type Range = Partial<Record<'$gte' | '$lte', number>>;
type RangeFilter = Partial<Record<'ratingMinutes' | 'minutes' | 'thicknessInches', Range>>;

/** One search, for either store. What a user typed is only ever a value in it, never an operator or a pattern. */
export interface Query {
  /** A match has at least one term of each list. */
  readonly terms: readonly (readonly string[])[];
  /** A match has a term that starts with each. */
  readonly prefixes: readonly string[];
  /** MongoDB filters, all of which a match passes. */
  readonly ranges: readonly RangeFilter[];
  readonly sort: AssemblySort;
  /** The sort key after which the page starts. */
  readonly after: string;
  readonly first: number;
  readonly units: UnitSystem;
  /** Where the text counts plies: the same search among the records that do not. */
  readonly loosened?: Query;
}

interface Clauses {
  terms: string[][];
  prefixes: string[];
  ranges: RangeFilter[];
}

/** 175 mm and 6-7/8 in name the same panel. */
const THICKNESS_SLACK_INCHES = 0.03;
/** A length in the text within these is a panel's thickness, and not a board's or a span. */
const PANEL_INCHES = { least: 2.5, most: 24 };
const MOST_WORDS = 40;
const NUMBER_WORDS = 'one two three four five six seven eight nine'.split(' ');
const IDLE_WORDS = new Set(
  'a an and the of for with fire rated rating frr test tests tested assembly assemblies panel panels'.split(
    ' ',
  ),
);
const SYNONYMS = new Map([
  ['unprotected', 'exposed'],
  ['bare', 'exposed'],
  ['encapsulated', 'protected'],
  ['drywall', 'gypsum'],
  ['girder', 'beam'],
  ['splined', 'spline'],
  ['lapped', 'lap'],
]);

const NUMBER = String.raw`\d{1,4}(?:\.\d+|[ -]\d+/\d+)?|${NUMBER_WORDS.join('|')}`;
const MEASURE = new RegExp(
  String.raw`(?<![^\s,])(${NUMBER})[ -]?(hours?|hrs?|h|minutes?|mins?|ply|plies|mm|inch(?:es)?|in|")\.?(?![^\s,])`,
  'gi',
);

const thicknessRange = (least = 0, most = Number.MAX_SAFE_INTEGER): RangeFilter => ({
  thicknessInches: { $gte: least - THICKNESS_SLACK_INCHES, $lte: most + THICKNESS_SLACK_INCHES },
});

/** Takes `2 hour`, `5-ply` and `175 mm` for what they mean; says whether it did. */
function addMeasure(clauses: Clauses, typed: string, unit: string): boolean {
  const number = String(NUMBER_WORDS.indexOf(typed.toLowerCase()) + 1 || typed);
  if (/^pl/i.test(unit)) return clauses.terms.push([tag('plies', number)]) > 0;
  const read = unlessMisspelt(() => readQuantity(`${number} ${unit}`, ['time', 'length']));
  if (read?.dimension === 'time') return clauses.ranges.push({ minutes: { $gte: read.value } }) > 0;
  if (!read || read.value < PANEL_INCHES.least || read.value > PANEL_INCHES.most) return false;
  return clauses.ranges.push(thicknessRange(read.value, read.value)) > 0;
}

function addText(clauses: Clauses, text: string): void {
  // Punctuation alone is not a request for everything.
  if (wordsOf(text).length === 0) clauses.terms.push([]);
  const rest = plainText(text).replace(MEASURE, (whole, number: string, unit: string) =>
    addMeasure(clauses, number, unit) ? ' ' : whole,
  );
  const words = [...new Set(wordsOf(rest))].filter((word) => !IDLE_WORDS.has(word));
  if (words.length > MOST_WORDS)
    throw refusal(`Search for at most ${MOST_WORDS} words.`, { path: ['search'] });
  for (const word of words) {
    const synonym = SYNONYMS.get(word);
    if (synonym || /\d$/.test(word)) clauses.terms.push([word, synonym ?? word]);
    else clauses.prefixes.push(word.replace(/(?<=\p{L}{3})s$/u, ''));
  }
}

function addFilter(clauses: Clauses, filter: z.output<typeof searchSchema>['filter'] = {}): void {
  const { minRating, minThickness, maxThickness, manufacturer, ...tagged } = filter;
  if (minRating !== undefined) clauses.ranges.push({ ratingMinutes: { $gte: minRating } });
  if (minThickness ?? maxThickness) clauses.ranges.push(thicknessRange(minThickness, maxThickness));
  if (manufacturer !== undefined) {
    const words = wordsOf(manufacturer).slice(0, MOST_WORDS);
    if (words.length === 0) clauses.terms.push([]);
    clauses.prefixes.push(...words.map((word) => tag('maker', word)));
  }
  for (const [name, value] of Object.entries(tagged)) {
    const values = [value ?? []].flat();
    if (values.length > 0) clauses.terms.push(values.map((one) => tag(name, one)));
  }
}

export const cursorOf = (sort: AssemblySort, key: string): string =>
  `${sort}.${Buffer.from(key, 'hex').toString('base64url')}`;

function keyOf(cursor: string | undefined, sort: AssemblySort): string {
  if (cursor === undefined) return '';
  const key = Buffer.from(cursor.slice(sort.length + 1), 'base64url').toString('hex');
  if (key !== '' && cursorOf(sort, key) === cursor) return key;
  throw refusal(`This is not the endCursor of a search sorted by ${sort}.`, { path: ['after'] });
}

/** Checks a search, or throws an `InputError`. */
export function queryOf(request: unknown): Query {
  const input = withoutBlanks(request);
  const parsed = searchSchema.safeParse(input);
  if (!parsed.success) throw new InputError(schemaProblems(parsed.error.issues, input));
  const { search, filter, sort = 'rating', first = PAGE_SIZE.usual, after, units = 'us' } = parsed.data;
  const clauses: Clauses = { terms: [], prefixes: [], ranges: [] };
  if (search !== undefined) addText(clauses, search);
  const plies = clauses.terms.find(([term]) => term?.startsWith(tag('plies', '')));
  addFilter(clauses, filter);
  const query = {
    ...clauses,
    sort,
    after: keyOf(after, sort),
    first: Math.min(first, PAGE_SIZE.most),
    units,
  };
  const terms = clauses.terms.map((anyOf) => (anyOf === plies ? [PLIES_UNSTATED] : anyOf));
  return { ...query, loosened: plies && { ...query, terms } };
}

/** The whole query as a MongoDB filter. A prefix is a range of text, which an index can serve. */
export const filterOf = ({ terms, prefixes, ranges }: Query) => ({
  $and: [
    {},
    ...terms.map((anyOf) => ({ terms: { $in: anyOf } })),
    ...prefixes.map((prefix) => ({ terms: { $elemMatch: { $gte: prefix, $lt: `${prefix}\uffff` } } })),
    ...ranges,
  ],
});
