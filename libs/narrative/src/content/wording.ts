import { elementSchema } from '@charline/project';
import {
  convert,
  measure,
  type Note,
  showNumber,
  showRatio,
  type Status,
  type Unit,
  type UnitSystem,
} from '@charline/result';
import { joined, text, type Words } from '../compose';
import type { Span, Text } from '../document';
import { quantityText, sizeText, unitText } from '../units';

/** After a citation, it marks what has not been checked against the printed standard. */
export const UNCONFIRMED = '†';

const STATUS_NAMES: Readonly<Record<Status, string>> = {
  satisfied: 'Satisfied',
  'needs-approval': 'Needs approval',
  undetermined: 'Undetermined',
  'not-satisfied': 'Not satisfied',
  'not-applicable': 'Not applicable',
};

const SMALL_NUMBERS = ['no', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];

export const statusWord = (status: Status): Span => ({ text: STATUS_NAMES[status], style: status });

/** A title in mid-sentence. An abbreviation keeps its capitals. */
export const lowered = (title: string): string =>
  title.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());

export const spelledOut = (count: number): string => SMALL_NUMBERS[count] ?? showNumber(count);

export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${spelledOut(count)} ${count === 1 ? noun : plural}`;

/** `a, b and c` */
export const series = (parts: readonly string[], conjunction = 'and'): string =>
  parts.length < 2 ? parts.join('') : `${parts.slice(0, -1).join(', ')} ${conjunction} ${parts.at(-1)}`;

/** The article goes by sound: an 8-3/4 in beam, an 11-ply panel, an NLT floor. */
export const withArticle = (phrase: string): string =>
  `${/^(?!one\b)(?:[aeio8]|un|1[18](?!\d)|[AEFHILMNORSX][A-Z\d])/.test(phrase) ? 'an' : 'a'} ${phrase}`;

/** B2 before B10, and 602.4 before 1705.5. */
export const naturalOrder = new Intl.Collator('en', { numeric: true }).compare;

/** Ids in order, with each run of four or more shortened: `B1 to B12, G1`. */
export function idRuns(ids: readonly string[]): string[] {
  const runs: string[][] = [];
  const successor = (id = '') =>
    id.replace(/\d+$/, (digits) => String(Number(digits) + 1).padStart(digits.length, '0'));
  for (const id of ids.toSorted(naturalOrder)) {
    const run = runs.at(-1);
    if (run && successor(run.at(-1)) === id) run.push(id);
    else runs.push([id]);
  }
  return runs.flatMap((run) => (run.length < 4 ? run : [`${run[0]} to ${run.at(-1)}`]));
}

export const idList = (ids: readonly string[]): string => idRuns(ids).join(', ');

/** Ids for a heading or a sentence, where a long list would not do. */
export function someIds(ids: readonly string[], most = 6): string {
  const runs = idRuns(ids);
  return runs.length <= most
    ? series(runs)
    : `${ids.toSorted(naturalOrder).slice(0, 3).join(', ')} and ${ids.length - 3} others`;
}

export const citation = (source: string | undefined, unconfirmed = false): Span | undefined =>
  source || unconfirmed
    ? { text: `${source ?? ''}${unconfirmed ? UNCONFIRMED : ''}`, style: 'citation' }
    : undefined;

/** A message may name the field that would settle it, as in `(building.frontage)`. A reviewer has no use for that. */
const withoutFieldNames = (message: string): string =>
  message.replace(/ \(([a-z]\w*)(?:\.\w+)*\)/g, (aside, field: string) =>
    field === 'building' || Object.hasOwn(elementSchema.shape, field) ? '' : aside,
  );

/** Sizes with the sign that drawings use between width and depth. */
export const crossed = (words: string): string =>
  words.replace(/(?<=\d(?: in| mm)?) x (?=\d)/g, '\u00a0×\u00a0');

/** A message with its sizes and units set as the rest of the document sets them. */
const typeset = (message: string): string =>
  crossed(message)
    .replace(/(?<=\d )(?:kN\/m3|m2|kN-m)\b/g, unitText)
    .replace(/(?<=\d) (?=(?:in|mm)\b)/g, '\u00a0');

/** A note as a sentence, with its citation before the full stop. */
export function cited({ message, citation: source, unconfirmed }: Note): Text {
  const sentence = typeset(withoutFieldNames(message));
  if (!source) return text([sentence, citation(undefined, unconfirmed)]);
  const bracketed = citation(`(${source}${unconfirmed ? UNCONFIRMED : ''})`);
  return text([sentence.replace(/\.$/, ''), ' ', bracketed, /[?!]$/.test(sentence) ? '' : '.']);
}

export const sentences = (notes: readonly Note[]): Words => joined(notes.map(cited));

/** `2 hours`, `80 minutes` */
export function duration(minutes: number): string {
  const [count, unit] = minutes >= 60 && minutes % 30 === 0 ? [minutes / 60, 'hour'] : [minutes, 'minute'];
  return `${showNumber(count)}\u00a0${unit}${count === 1 ? '' : 's'}`;
}

export const minutesText = (minutes: number): string => `${Math.floor(minutes + 1e-9)}\u00a0min`;

export const ratioText = (ratio: number | null): string =>
  ratio === null ? 'No capacity' : showRatio(ratio);

// A project's own values are in US units, whatever the document's.

export const amount = (value: number, unit: Unit, units: UnitSystem): string =>
  quantityText(convert(measure(value, unit), units));

export const size = (inches: number, units: UnitSystem): string =>
  sizeText(convert(measure(inches, 'in'), units));

export const distance = (inches: number, units: UnitSystem): string => amount(inches / 12, 'ft', units);
