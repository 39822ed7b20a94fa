import { fold, unlessMisspelt } from '@charline/input';
import { plainText, readQuantity } from '@charline/project';

const INCH = 25.4;
const SIDE = String.raw`(\d+(?:\.\d+)?)(?:[ -](\d+)\/(\d+))?`;
const PAIR = new RegExp(`${SIDE} ?(?:"|in|mm|cm)? ?x ?${SIDE}(?: ?("|(?:in|mm|cm)\\b))?`, 'i');
/** No member is wider in inches, nor any thinner in millimetres. */
const WIDEST_INCHES = 36;
/** What converting between inches and millimetres may round off. */
const ROUNDING = 0.07;
/** A whole number of inches may be nominal, and so this much more than the piece. */
const DRESSING = 1.25;

interface Section {
  readonly width: number;
  readonly depth: number;
}

/** The two sides in a name such as `Glulam: 8 3/4x24` or `222 x 610`. */
export interface NamedSection {
  /** As `size` takes it: with its unit where the name has one or is in millimetres. */
  readonly size: string;
  readonly inches: readonly number[];
  /** Whole inches with no unit, which may be nominal. */
  readonly whole: boolean;
  /** The name holds another figure, such as a count of plies, so that this may not be the whole section. */
  readonly partial: boolean;
}

export function sectionIn(name: string): NamedSection | undefined {
  const text = plainText(name.slice(0, 200)).replaceAll('_', ' ');
  const [found, ...parts] = PAIR.exec(text) ?? [];
  if (!found) return undefined;
  const sides = [0, 3].map(
    (at) => Number(parts[at]) + Number(parts[at + 1] ?? 0) / Number(parts[at + 2] ?? 1),
  );
  const unit = parts[6]?.toLowerCase() ?? (Math.min(...sides) > WIDEST_INCHES ? 'mm' : undefined);
  const scale = unit === 'mm' ? 1 / INCH : unit === 'cm' ? 10 / INCH : 1;
  const rest = text
    .replace(found, ' ')
    .replace(/\d\dF(?:-[\w.]+)?|\d\.\dE|(?:no\.? ?|#)\d|\b[a-wyz]+-?\d+\w*/gi, '');
  return {
    size: parts[6] || !unit ? found : `${found} ${unit}`,
    inches: sides.map((side) => side * scale),
    whole: scale === 1 && sides.every(Number.isInteger),
    partial: /\d/.test(rest),
  };
}

/** Whether a name gives a section other than this one. */
export function isOtherSection(name: string, { width, depth }: Section): boolean {
  const { inches = [] } = sectionIn(name) ?? {};
  return inches.some((side, at) => {
    const over = side - (at ? depth : width);
    return over < -ROUNDING || over > (Number.isInteger(side) ? DRESSING : ROUNDING);
  });
}

export const inchesIn = (typed: unknown): number | undefined =>
  typeof typed === 'string' ? unlessMisspelt(() => readQuantity(typed, ['length']).value) : undefined;

/** Schedules count the exposed sides. Three are a beam's, under a deck; of a column they could be any three. */
export function withSides(element: Record<string, unknown>): Record<string, unknown> {
  const [, count] =
    /^(3|4|three|four|all)(?:4|four)?(?:sides?|sided|faces?)?$/.exec(fold(String(element.exposed))) ?? [];
  const three = count === '3' || count === 'three';
  return count && (!three || element.kind === 'beam')
    ? { ...element, exposed: [...(three ? [] : ['top']), 'bottom', 'left', 'right'] }
    : element;
}
