import { quoted, SpellingError } from '@charline/input/spelling';
import { type Dimension, DIMENSIONS, findUnit } from './units';

export interface Measured {
  /** In the dimension's own unit; see `DIMENSIONS`. */
  readonly value: number;
  readonly dimension: Dimension;
}

const LONGEST_QUANTITY = 80;
const LARGEST_VALUE = 1e12;
const FRACTION = String.raw`(?:\d+[ -]+)?\d+ ?/ ?\d+`;
const DECIMAL = String.raw`(?:\d{1,3}(?: \d{3})+(?:[.,]\d+)?|[\d.,]*\d\.?)(?:e[+-]?\d+| ?[x*] ?10\^\d+)?`;
const NUMBER = `(?:${FRACTION}|${DECIMAL})`;
const FEET_AND_INCHES = new RegExp(
  `^(\\d+) ?(?:'|ft\\.?|feet|foot) ?-? ?(${NUMBER}) ?(?:"|in\\.?|inch|inches)?$`,
  'i',
);
const HOURS_AND_MINUTES = /^(\d+) ?(?:h|hrs?|hours?) ?(\d+) ?(?:min|mins|minutes?)$/i;
const NUMBER_AND_UNIT = new RegExp(`^(${NUMBER})[ -]?(.*)$`, 'i');
// 3,600 m is a span in a decimal-comma country, and more than two miles in the United States.
const COMMA_BEFORE_THREE_DIGITS = /^[1-9]\d{0,2},\d{3}$/;
const LARGE_METRIC_UNIT = /^(m|met(er|re)s?|kpa|kn ?\/ ?m(\^?2|²)?)$/i;

/** Typed text with a word processor's quotes, dashes, spaces and fractions in their plain forms. */
export const plainText = (text: string): string =>
  text
    .replace(/[¼½¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize('NFKD')}`)
    .replace(/⁄/g, '/')
    .replace(/[‘’′´`]/g, "'")
    .replace(/[“”″]|''/g, '"')
    .replace(/[‐-―−]/g, '-')
    .replace(/×/g, 'x')
    .replace(/\s+/g, ' ')
    .trim();

function readDecimal(text: string): number {
  const [, digits = '', power = '0'] = /^(.*?)(?:(?:e| ?[x*] ?10\^)([+-]?\d+))?$/i.exec(text) ?? [];
  const packed = digits.replace(/ /g, '');
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(packed)) return Number(`${packed.replace(/,/g, '')}e${power}`);
  // A comma that cannot be a thousands separator is a decimal comma.
  if (/^\d*[.,]?\d*$/.test(packed)) return Number(`${packed.replace(',', '.')}e${power}`);
  if (/^[1-9]\d{0,2}(\.\d{3})+,\d+$/.test(packed))
    return Number(`${packed.replace(/\./g, '').replace(',', '.')}e${power}`);
  throw new SpellingError(`${quoted(text)} is not a number. Write it as 1,200 or 1200.5.`);
}

/** A whole number, decimal or fraction: `1,200`, `2.4`, `6-7/8`, `1.8e6`. */
export function readNumber(text: string): number {
  const fraction = /^(?:(\d+)[ -]+)?(\d+) ?\/ ?(\d+)$/.exec(text);
  if (!fraction) return readDecimal(text);
  const [numerator, denominator] = [Number(fraction[2]), Number(fraction[3])];
  // 13/8 is more often 1-3/8 with its hyphen lost than thirteen eighths.
  if (numerator >= denominator)
    throw new SpellingError(
      `${quoted(text)} is not a proper fraction. Set the whole number apart, as in 1-3/8.`,
    );
  return Number(fraction[1] ?? 0) + numerator / denominator;
}

const expectation = (accepted: readonly Dimension[]): string =>
  accepted.map((name) => `${DIMENSIONS[name].noun} such as ${DIMENSIONS[name].example}`).join('; or ');

function readUnsigned(text: string, accepted: readonly Dimension[]): Measured {
  const feet = FEET_AND_INCHES.exec(text);
  if (feet) {
    const inches = readNumber(feet[2] ?? '');
    if (inches >= 12) throw new SpellingError(`${quoted(text)} has 12 inches or more after the feet.`);
    return { value: 12 * Number(feet[1]) + inches, dimension: 'length' };
  }
  const hours = HOURS_AND_MINUTES.exec(text);
  if (hours) return { value: 60 * Number(hours[1]) + Number(hours[2]), dimension: 'time' };
  const [, number, unitText] = NUMBER_AND_UNIT.exec(text) ?? [];
  if (number === undefined) throw new SpellingError(`${quoted(text)} is not ${expectation(accepted)}.`);
  if (!unitText) throw new SpellingError(`${quoted(text)} has no unit. Give ${expectation(accepted)}.`);
  const unit = findUnit(unitText);
  if (!unit)
    throw new SpellingError(`${quoted(unitText)} is not a known unit. Give ${expectation(accepted)}.`);
  if (COMMA_BEFORE_THREE_DIGITS.test(number) && LARGE_METRIC_UNIT.test(unitText))
    throw new SpellingError(
      `${quoted(text)} could be ${number.replace(',', '')} or ${number.replace(',', '.')} ${unitText}. Write it without the comma.`,
    );
  return { value: readNumber(number) * unit.factor, dimension: unit.dimension };
}

/** Reads a quantity as engineers type it, or throws a `SpellingError`. */
export function readQuantity(typed: string, accepted: readonly Dimension[]): Measured {
  if (typed.length > LONGEST_QUANTITY)
    throw new SpellingError(`${quoted(typed)} is too long to be ${expectation(accepted)}.`);
  const text = plainText(typed);
  const { value, dimension } = readUnsigned(text.replace(/^[+-] ?/, ''), accepted);
  if (!accepted.includes(dimension))
    throw new SpellingError(
      `${quoted(text)} is ${DIMENSIONS[dimension].noun}. Give ${expectation(accepted)}.`,
    );
  if (!(value <= LARGEST_VALUE)) throw new SpellingError(`${quoted(text)} is too large.`);
  // Conversion noise must not carry 3.175 mm past a limit of 1/8 in.
  const exact = Number(value.toPrecision(12));
  return { value: text.startsWith('-') && exact > 0 ? -exact : exact, dimension };
}
