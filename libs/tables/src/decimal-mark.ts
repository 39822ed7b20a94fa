import { quoted, SpellingError } from '@charline/input';
import { findUnit } from '@charline/project';

export type DecimalMark = 'point' | 'comma';

/** Which marks may be the decimal one in a sheet. */
export type Marks = Readonly<Record<DecimalMark, boolean>>;

/** How many characters after a number its unit may come, as in 5,125 x 18 in. */
const UNIT_WITHIN = 30;
const NUMBER = /\d+(?:[.,'’]\d{3}(?!\d))*(?:[.,]\d+)?/g;
/** One separator before three digits: 1,200 or 1.200. */
const EITHER = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^[1-9]\d{0,2}([.,'’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;

/** The decimal mark that a number shows beyond doubt, if any. */
function markShown(number: string): DecimalMark | undefined {
  if (EITHER.test(number)) return undefined;
  const group = GROUPED.exec(number)?.[1];
  if (number.includes(',') && group !== ',') return 'comma';
  if (group === '.') return 'comma';
  return group === ',' || number.includes('.') ? 'point' : undefined;
}

/** The marks that a sheet's numbers show. Where they show none, semicolons between cells leave both open. */
export function marksOf(texts: Iterable<string>, delimiter?: string): Marks {
  const shown = new Set<DecimalMark | undefined>();
  for (const text of texts) for (const number of text.match(NUMBER) ?? []) shown.add(markShown(number));
  const point = shown.has('point');
  return { point: point || !shown.has('comma'), comma: shown.has('comma') || (!point && delimiter === ';') };
}

/** No member measures a thousand feet or metres, and 5,125 in is eighths of an inch. */
function onlyDecimalFits(number: string, unitText: string): boolean {
  const unit = findUnit(unitText);
  return (
    unit?.dimension === 'length' &&
    (unit.factor >= 12 || (unit.factor === 1 && /[16]25$|[38]75$/.test(number)))
  );
}

function plainNumber(number: string, unit: string, marks: Marks, declared: boolean): string {
  if (!EITHER.test(number)) {
    const group = GROUPED.exec(number)?.[1];
    return (group ? number.replaceAll(group, '') : number).replace(',', '.');
  }
  const [decimal, thousands] = [number.replace(',', '.'), number.replace(/[.,]/, '')];
  if (declared) return number.includes(',') === marks.comma ? decimal : thousands;
  if (onlyDecimalFits(number, unit)) return decimal;
  if (!marks.comma) return number.includes(',') ? thousands : decimal;
  throw new SpellingError(
    `${quoted(number)} could be ${thousands} or ${Number(decimal)}, because this file ${marks.point ? 'may use' : 'uses'} decimal commas. Write ${thousands} or ${number}0, or set schedule.decimal in the project.`,
  );
}

/** `text` with each number in its plain form: a decimal point, and no thousands separator. */
export function withPlainNumbers(text: string, marks: Marks | DecimalMark, headingUnit = ''): string {
  if (!/\d[.,'’]\d/.test(text)) return text;
  const declared = typeof marks === 'string';
  const open = declared ? { point: marks === 'point', comma: marks === 'comma' } : marks;
  return text.replace(NUMBER, (number, at: number) => {
    const unit = /^(?: ?x ?[\d.,/ -]+)? ?("|'|[a-wyz][a-z/]*)/i.exec(
      text.slice(at + number.length).slice(0, UNIT_WITHIN),
    )?.[1];
    return plainNumber(number, unit ?? headingUnit, open, declared);
  });
}
