// Plain words, read as the things that they ask for.
import { refusal, unlessMisspelt } from '@charline/input';
import { plainText, readQuantity } from '@charline/project';
import type { UnitSystem } from '@charline/result';
import { anyValue, byThickness, byTime, byWord, type Criterion } from './criterion';
import { meantBy } from './slips';
import { IDLE_WORDS, type Meaning, phraseAt, singular } from './trade-words';
import { tag, wordsOf } from './words';

export const MOST_WORDS = 40;

/** A length in the text within these is a panel's thickness, and not a board's or a span. */
const PANEL_INCHES = { least: 2.5, most: 24 };
const NUMBER_WORDS = 'one two three four five six seven eight nine'.split(' ');
const NUMBER = String.raw`\d{1,4}(?:\.\d+|[ -]\d+/\d+)?|\d/\d|${NUMBER_WORDS.join('|')}`;
const MEASURE = new RegExp(
  String.raw`(?<![^\s,(])(${NUMBER})[ -]?(hours?|hrs?|h|minutes?|mins?|ply|plies|mm|inch(?:es)?|in|")\.?(?![^\s,)])`,
  'gi',
);
const ITEM_NUMBER = /(?<![\w.-])(?:item )?(\d\d-\d\.\d\d?)(?!\w)/gi;

/** These are of other things: a beam's connection is no beam. */
const ATTACHED_KINDS = ['connection', 'penetration'];

/** What the records hold, which tells a slip from a rare word. */
export interface Known {
  readonly vocabularies: readonly (readonly string[])[];
  isId(text: string): boolean;
}

export interface ReadText {
  readonly criteria: readonly Criterion[];
  /** Each slip that was mended, in words. */
  readonly slips: readonly string[];
  /** The words that put a record higher by being in its name. */
  readonly words: readonly string[];
}

/** What `2 hour`, `5-ply` or `175 mm` asks for. */
function measureOf(typed: string, unit: string, units: UnitSystem): Criterion | undefined {
  const number = String(NUMBER_WORDS.indexOf(typed.toLowerCase()) + 1 || typed);
  if (/^pl/i.test(unit)) return anyValue('plies', [number]);
  const read = unlessMisspelt(() => readQuantity(`${number} ${unit}`, ['time', 'length']));
  if (read?.dimension === 'time') return byTime('minutes', read.value);
  if (!read || read.value < PANEL_INCHES.least || read.value > PANEL_INCHES.most) return undefined;
  return byThickness(units, read.value, read.value);
}

const byItem = (number: string): Criterion => ({
  ...byWord(number),
  reading: `item ${number}`,
  terms: [[tag('item', number)]],
});

const byBoard = (letter: string): Criterion => ({
  about: 'word',
  reading: `Type ${letter.toUpperCase()} board`,
  terms: [['type'], [letter]],
  differs: () => `no Type ${letter.toUpperCase()} board stated`,
});

function meaningsOf(words: readonly string[]): Meaning[] {
  const meanings: Meaning[] = [];
  for (let at = 0; at < words.length;) {
    const [word = '', phrase] = [words[at], phraseAt(words.slice(at))];
    if (phrase) meanings.push(phrase.meaning);
    else if (!IDLE_WORDS.has(word)) meanings.push({ name: 'word', values: [singular(word)] });
    at += phrase?.words.length ?? 1;
  }
  return meanings;
}

/** Several kinds, or several products, mean any of them. */
function criteriaOf(meanings: readonly Meaning[]): Criterion[] {
  return [...new Set(meanings.map(({ name }) => name))].flatMap((name) => {
    const values = [...new Set(meanings.flatMap((meaning) => (meaning.name === name ? meaning.values : [])))];
    if (name === 'word') return values.map(byWord);
    if (name === 'board') return values.map(byBoard);
    const attached = values.filter((value) => ATTACHED_KINDS.includes(value));
    return anyValue(name, attached.length > 0 ? attached : values, name === 'product' ? values : []);
  });
}

export function readText(text: string, known: Known, units: UnitSystem): ReadText {
  const all = wordsOf(text);
  if (new Set(all).size > MOST_WORDS)
    throw refusal(`Search for at most ${MOST_WORDS} words.`, { path: ['search'] });
  // Punctuation alone is not a request for everything.
  if (all.length === 0)
    return { criteria: [{ ...byWord(text), prefixes: [], terms: [[]] }], slips: [], words: [] };
  if (all.length > 1 && known.isId(text))
    return { criteria: [...new Set(all)].map(byWord), slips: [], words: all };
  const measures = new Map<string, Criterion>();
  const taken = (whole: string, criterion?: Criterion) =>
    criterion && measures.set(criterion.reading, criterion) ? ' ' : whole;
  const hasItem = (number: string) => known.vocabularies.some((terms) => terms.includes(tag('item', number)));
  const rest = plainText(text)
    .replace(ITEM_NUMBER, (whole, number: string) =>
      taken(whole, hasItem(number) ? byItem(number) : undefined),
    )
    .replace(MEASURE, (whole, number: string, unit: string) => taken(whole, measureOf(number, unit, units)));
  const typed = wordsOf(rest);
  const meant = new Map([...new Set(typed)].map((word) => [word, meantBy(word, known.vocabularies)]));
  const meanings = meaningsOf(typed.map((word) => meant.get(word) ?? word));
  return {
    criteria: [...measures.values(), ...criteriaOf(meanings)],
    slips: [...meant].flatMap(([word, mended]) => (mended ? `"${word}" taken as "${mended}"` : [])),
    words: [...new Set(meanings.flatMap(({ name, values }) => (name === 'word' ? values : [])))],
  };
}
