// What the trade's words mean in a search.
import { PRODUCT_ALIASES, WOOD_PRODUCTS } from '@charline/project';
import { wordsOf } from './words';

/** A filter and its values; another `word` for the same thing; or the letter of a type of `board`. */
export interface Meaning {
  readonly name: 'kind' | 'product' | 'exposure' | 'evidence' | 'word' | 'board';
  readonly values: readonly string[];
}

type Row = readonly [Meaning['name'], values: readonly string[], phrases: string];

const MASS_TIMBER = WOOD_PRODUCTS.filter((product) => product !== 'light-frame');

const ROWS: readonly Row[] = [
  ['kind', ['floor'], 'floor, floor ceiling, slab'],
  ['kind', ['roof'], 'roof, roof ceiling'],
  ['kind', ['floor', 'roof'], 'horizontal assembly'],
  ['kind', ['wall'], 'wall, partition, shearwall, shear wall'],
  ['kind', ['beam'], 'beam, girder, purlin'],
  ['kind', ['column'], 'column, post'],
  ['kind', ['tie'], 'tie, tension member'],
  ['kind', ['connection'], 'connection, connector, hanger, beam to column, beam to girder, beam to beam'],
  ['kind', ['penetration'], 'penetration, through penetration, firestop, fire stop, firestopping'],
  ...WOOD_PRODUCTS.map((name): Row => ['product', [name], [name, ...(PRODUCT_ALIASES[name] ?? [])].join()]),
  ['product', ['clt'], 'cross laminated, cross lam, xlam, x lam, mass plywood'],
  ['product', ['nlt'], 'nail laminated, naillam'],
  ['product', ['dlt'], 'dowel laminated, dowel lam, dowellam'],
  ['product', ['glulam'], 'glued laminated, glue laminated, glue lam, gluelam, glu lam'],
  ['product', ['light-frame'], 'wood frame, wood framed, stick frame, stick built, wood stud, stud'],
  ['product', MASS_TIMBER, 'mass timber'],
  ['product', ['sawn', 'glulam', 'scl', 'decking'], 'heavy timber'],
  ['exposure', ['exposed'], 'exposed, unprotected, bare'],
  ['exposure', ['protected'], 'protected, encapsulated'],
  ['evidence', ['code-table'], 'prescriptive, code table'],
  ['evidence', ['listing'], 'listing, listed'],
  ['board', ['x'], 'type x, typex'],
  ['board', ['c'], 'type c, typec'],
  ['word', ['gypsum'], 'drywall, sheetrock, gwb, wallboard, plasterboard, gyp'],
  ['word', ['gypsum', 'concrete'], 'gypcrete'],
  ['word', ['spline'], 'splined'],
  ['word', ['lap'], 'lapped'],
  ['word', ['half', 'lap'], 'halflap'],
  ['word', ['tongue', 'groove'], 't g'],
  ['word', ['dca3'], 'dca 3'],
  ['word', ['e119'], 'e 119'],
  ['word', ['swri'], 'southwest research institute'],
];

export const singular = (word: string): string => word.replace(/(?<=\p{L}{2}[^\Ws])s$/u, '');

const PHRASES = ROWS.flatMap(([name, values, phrases]) =>
  phrases.split(',').map((phrase) => ({ words: wordsOf(phrase).map(singular), meaning: { name, values } })),
).sort((one, other) => other.words.length - one.words.length);

/** The longest phrase with which some words start. */
export const phraseAt = (words: readonly string[]) =>
  PHRASES.find((phrase) => phrase.words.every((word, index) => word === singular(words[index] ?? '')));

export const IDLE_WORDS = new Set(
  wordsOf(
    'a an and or the of for with on to fire rated rating resistance resistant resistive frr test tests tested assembly assemblies panel panels timber wood',
  ),
);

/** Every word that has a meaning of its own, in a fixed order. */
export const TRADE_WORDS = [...new Set([...PHRASES.flatMap(({ words }) => words), ...IDLE_WORDS])];
