import { fold, unlessMisspelt } from '@charline/input';
import { type Dimension, DIMENSIONS, findUnit, plainText, readQuantity } from '@charline/project';
import type { Meaning, Vocabulary } from './vocabulary';

export const LONGEST_HEADING = 120;
const ANY_DIMENSION = Object.keys(DIMENSIONS) as Dimension[];

/** What a heading says. */
export interface Heading {
  readonly meanings: readonly Meaning[];
  readonly unit?: string;
  /** Words in brackets that are neither its one unit nor another name for the field, as in `Width (nominal)`. */
  readonly remark?: string;
  /** The 2 of `Span 2` or `Point load 2 live`. */
  readonly entry?: number;
}

/** `ft-in`, or `psf or plf`: the cells say which. */
const isUnitMix = (text: string): boolean => text.split(/ or |[ /&,-]+/).every((word) => findUnit(word));

/** The meanings of a name, or of a name with its symbol: `Span L`. */
function meaningsOf(name: string, vocabulary: Vocabulary): readonly Meaning[] {
  const whole = vocabulary.meanings(name);
  const [, words, symbol] = /^(.+)[ ,]+(\p{L}{1,3})$/u.exec(name) ?? [];
  if (whole.length > 0 || !words || !symbol) return whole;
  return vocabulary
    .meanings(words)
    .filter(({ field }) => vocabulary.meanings(symbol).some((other) => other.field === field));
}

/** Each way of reading a unit off the end of a heading: `Span, ft`, `span_ft`, `spanFt`, `Span"`. */
const unitSplits = (text: string): [string, string][] =>
  [...text.matchAll(/[ ,_/:-]+(?:in (?=\S))?|(?<=\p{Ll})(?=\p{Lu})|(?=['"]$)/gu)]
    .map(({ index, 0: gap }): [string, string] => [text.slice(0, index), text.slice(index + gap.length)])
    .filter(([, unit]) => findUnit(unit));

function named(name: string, vocabulary: Vocabulary): Heading {
  const meanings = meaningsOf(name, vocabulary);
  const [, before, entry, after] = /^(\D+)(\d{1,2})(\D*)$/.exec(name) ?? [];
  if (meanings.length > 0 || !entry) return { meanings };
  return {
    meanings: vocabulary
      .meanings(`${before} ${after}`)
      .filter(({ field, rank }) => (field.list || field.inList) && rank === 0),
    entry: Number(entry),
  };
}

export function readHeading(typed: string, vocabulary: Vocabulary): Heading {
  if (typed.length > LONGEST_HEADING) return { meanings: [] };
  const text = plainText(typed);
  const brackets = /[([{]([^)\]}]*)[)\]}]/g;
  const notes = [...text.matchAll(brackets)]
    .flatMap(([, note = '']) => note.split(/, ?/))
    .map((note) => note.trim());
  const name = text.replace(brackets, ' ').trim();
  const unit = notes.find((note) => findUnit(note));
  const readings: Heading[] = [
    ...(unit ? [] : unitSplits(name)).map(([before, after]) => ({
      ...named(before, vocabulary),
      unit: after,
    })),
    { ...named(name, vocabulary), unit },
  ];
  const heading = readings.find(({ meanings }) => meanings.length > 0) ?? {
    meanings: [],
    unit: readings[0]?.unit,
  };
  const restates = (note: string): boolean =>
    findUnit(note)
      ? findUnit(note)?.factor === findUnit(unit ?? '')?.factor
      : fold(note) === '' ||
        isUnitMix(note) ||
        vocabulary.meanings(note).some(({ field }) => heading.meanings.some((own) => own.field === field));
  const remark = notes.find((note) => !restates(note));
  return { ...heading, remark };
}

/** What a column measures, by its heading's unit or else by its first cell that has one. */
export function dimensionOf(unit: string | undefined, samples: readonly string[]): Dimension | undefined {
  if (unit) return findUnit(unit)?.dimension;
  for (const text of samples) {
    const measured = /^\d/.test(text) && unlessMisspelt(() => readQuantity(text, ANY_DIMENSION));
    if (measured) return measured.dimension;
  }
  return undefined;
}
