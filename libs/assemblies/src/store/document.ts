import { randomInt } from 'node:crypto';
import { PRODUCT_ALIASES, PRODUCTS, type Test, TEST_KINDS, type TestInput } from '@charline/project';
import { StoreUnavailableError } from '../errors';
import { protectionPhrase, toppingPhrase } from '../phrases';
import { plyCountOf, rereadRecord, type TestRecord, thicknessOf } from '../record';
import type { StoredSort } from '../search/request';
import { PLIES_UNSTATED, tag, wordsOf } from '../search/words';
import type { Assembly } from '../shape';
import { readStandards } from '../standards';

export const STORE_FORMAT = 1;

/** A record as either store keeps it. Everything after `record` is worked out from that, for queries. */
export interface StoredAssembly {
  readonly _id: string;
  readonly format: number;
  readonly origin: Assembly['origin'];
  readonly version: number;
  /** Drawn afresh at each write, so that the sum over a store tells whether anything has changed. */
  readonly stamp: number;
  readonly updatedAt?: string;
  readonly record: TestInput;
  readonly kind: Test['kind'];
  readonly product?: Test['product'];
  /** Its words and its tags. */
  readonly terms: readonly string[];
  readonly facets: readonly string[];
  readonly ratingMinutes?: number;
  /** The rating, or else the time reached. */
  readonly minutes?: number;
  readonly thicknessInches?: number;
  /** For each sort, ASCII text that is unique and ascends, so that both stores order and page alike. */
  readonly order: Readonly<Record<StoredSort, string>>;
}

const exposureOf = ({ protection }: Test) => protection && (protection.length > 0 ? 'protected' : 'exposed');

function facetsOf(test: Test, origin: Assembly['origin']): string[] {
  const values = {
    kind: test.kind,
    product: test.product,
    plies: plyCountOf(test),
    manufacturer: test.manufacturer,
    exposure: exposureOf(test),
    topping: test.topping?.material,
    joint: test.joint?.type,
    standard: readStandards(test.standard ?? '').named,
    evidence: test.evidence,
    origin,
  };
  return Object.entries(values).flatMap(([name, value]) => [value ?? []].flat().map((one) => tag(name, one)));
}

/** A note that mentions a floor does not make its record one. */
const CLASSING_WORDS = new RegExp(`^(?:${[...TEST_KINDS, ...PRODUCTS, 'exposed', 'protected'].join('|')})`);

function searchWords(test: Test): string[] {
  const words = (...texts: unknown[]) => wordsOf(texts.flat().filter(Boolean).join(' '));
  const exposure = exposureOf(test);
  return [
    ...words(test.id, test.name, test.kind, test.product, test.product && PRODUCT_ALIASES[test.product]),
    ...words(test.grade, test.species, test.manufacturer, test.laboratory, test.sponsor, test.report),
    ...words(test.standard, readStandards(test.standard ?? '').named, test.date, test.evidence),
    ...words(exposure, exposure === 'protected' && ['gypsum board', protectionPhrase(test.protection, 'us')]),
    ...words(test.joint?.type && test.joint.type !== 'none' && ['joint', test.joint.type]),
    ...words(
      test.topping && test.topping.material !== 'none' && ['topping', toppingPhrase(test.topping, 'us')],
    ),
    ...words(test.size && `${test.size.width}x${test.size.depth}`),
    ...words(test.notes, test.limitations).filter((word) => !CLASSING_WORDS.test(word)),
    ...words(test.manufacturer).map((word) => tag('maker', word)),
    ...(test.product === 'clt' && plyCountOf(test) === undefined ? [PLIES_UNSTATED] : []),
  ];
}

const MOST = 99_999_999;
const ascending = (value: number) => String(Math.min(Math.round(value), MOST)).padStart(8, '0');
const descending = (value = 0) => ascending(Math.max(MOST - value, 0));

/** 20240318 for 2024-03-18; of a date spelled otherwise, only the year is certain. */
function dateNumber(date = ''): number {
  const [, year = '0', month = '00', day = '00'] =
    /\b(\d{4})\b(?:[-/.](\d\d)\b(?:[-/.](\d\d))?)?/.exec(date) ?? [];
  return Number(year + month + day);
}

export function documentOf({ input, test }: TestRecord, origin: Assembly['origin'], version: number) {
  const facets = facetsOf(test, origin);
  const ratingMinutes = test.rating ?? test.fRating;
  const minutes = ratingMinutes ?? test.timeReached;
  const thicknessInches = thicknessOf(test);
  const id = Buffer.from(`${test.id.toLowerCase().replace(/\d+/g, (n) => n.padStart(6, '0'))}\0${test.id}`);
  const last = id.toString('hex');
  const document: StoredAssembly = {
    _id: test.id,
    format: STORE_FORMAT,
    origin,
    version,
    stamp: randomInt(2 ** 31),
    updatedAt: origin === 'user' ? new Date().toISOString() : undefined,
    record: input,
    kind: test.kind,
    product: test.product,
    terms: [...new Set([...searchWords(test), ...facets])],
    facets,
    ratingMinutes,
    minutes,
    thicknessInches,
    order: {
      rating: `${descending(ratingMinutes)}${descending(minutes)}${last}`,
      thickness: `${ascending(1000 * (thicknessInches ?? MOST))}${last}`,
      date: `${descending(dateNumber(test.date))}${last}`,
      id: last,
    },
  };
  return document;
}

/** What a later release wrote is neither read nor overwritten. */
export function checkFormat({ _id, format }: StoredAssembly): void {
  if (format !== STORE_FORMAT)
    throw new StoreUnavailableError(
      `The record ${_id} is stored in format ${format}, and this release reads format ${STORE_FORMAT}. Upgrade Charline.`,
    );
}

/** The test in a stored document. One that this release cannot read is never guessed at. */
export function testOf(document: StoredAssembly): Test {
  checkFormat(document);
  try {
    return rereadRecord(document.record);
  } catch (cause) {
    throw new StoreUnavailableError(
      `The stored record ${document._id} cannot be read (${(cause as Error).message}). Upgrade Charline, or import the record again.`,
      { cause },
    );
  }
}
