import type { Edition, Element } from '@charline/project';
import { type CurvePoint, measure, type Route, type Section, withinLimit } from '@charline/result';
import { charOn, FACES, LONGEST_TIMBER_MINUTES } from '../timber/char';
import { checkOf, governing, stepsOf, type Wording } from '../worksheet';
import { charAfter, type Exposure, type Protection, worstFire } from './in-fire';
import { isCharKnown, termsOf } from './summary';
import type { Resistance } from './verdict';

const CURVE_STEP_MINUTES = 5;

/** The printed steps, the section to draw at `minutes`, and the checks over time. */
export function explanationOf(resistance: Resistance, minutes: number, wording: Wording): Partial<Route> {
  const { atRating, complete, failed } = resistance;
  if (!isCharKnown(atRating.section)) return {};
  const chars = !atRating.section.limits?.length;
  return {
    steps: stepsOf(termsOf(resistance), wording),
    section: drawnSection(atRating, minutes),
    curve: complete && (chars || failed) ? curveOf(resistance, wording.edition) : undefined,
  };
}

const inches = (value: number) => measure(value, 'in');
const slice = ({ material, thickness }: { material: string; thickness: number }) => ({
  material,
  thickness: inches(thickness),
});

function coverOf({ sheathing, topping: { material, thickness } = {} }: Element): Section['cover'] {
  return [
    ...(sheathing ? [{ material: 'wood-structural-panel', thickness: sheathing }] : []),
    ...(material && material !== 'none' && thickness ? [{ material, thickness }] : []),
  ].map(slice);
}

/** The section to draw, unless its size is not known. */
function drawnSection(exposure: Exposure, minutes: number): Section | undefined {
  const { section, protection, faces } = exposure;
  const { char } = charAfter(exposure, minutes);
  const { wrap } = section.element;
  const wrapping = wrap ? [{ material: 'wood-wrap', thickness: wrap.thickness }] : [];
  const slicesOf = ({ layers = [] }: Protection) => [...wrapping, ...layers].map(slice);
  const unlike = FACES.flatMap((face) => {
    const [own, { depth, effective }] = [faces?.[face], charOn(char, face)];
    return own
      ? {
          face,
          charDepth: inches(depth.value),
          effectiveCharDepth: inches(effective.value),
          protection: slicesOf(own),
        }
      : [];
  });
  const { outline, plies = [], width, depth, residualWidth, residualDepth, ...shape } = section.shape(char);
  if (Number.isNaN(residualWidth + residualDepth)) return undefined;
  return {
    ...shape,
    minutes: Math.min(minutes, protection.minutes + LONGEST_TIMBER_MINUTES),
    width: inches(width),
    depth: inches(depth),
    charDepth: inches(char.depth.value),
    effectiveCharDepth: inches(char.effective.value),
    residualWidth: inches(residualWidth),
    residualDepth: inches(residualDepth),
    outline: outline?.map(([x, y]) => ({ x: inches(x), y: inches(y) })),
    plies,
    protection: slicesOf(protection),
    cover: faces ? [] : coverOf(section.element),
    faces: faces && unlike,
  };
}

/** The checks from the start of the fire to the end of the method. Nothing changes while the protection lasts. */
function curveOf({ exposures, design }: Resistance, edition: Edition): CurvePoint[] {
  const protection = design.protection.minutes;
  const times = Array.from(
    { length: LONGEST_TIMBER_MINUTES / CURVE_STEP_MINUTES + 1 },
    (_, step) => protection + step * CURVE_STEP_MINUTES,
  );
  const points = [...(protection > 0 ? [0] : []), ...times].map((minutes) => ({
    minutes,
    checks: governing(worstFire(exposures, minutes).checks).map((check) => checkOf(check, edition)),
  }));
  return points.reduceRight<CurvePoint[]>((later, point) => [shedding(point, later[0]), ...later], []);
}

/**
 * Where shear governs, a CLT section keeps a sliver of a ply that lowers its bending capacity. The panel still has
 * the capacity that it shows once the sliver is gone, so a passing point is no worse than the next.
 */
function shedding(point: CurvePoint, next: CurvePoint | undefined): CurvePoint {
  if (!next || !point.checks.every(({ ratio }) => withinLimit(ratio))) return point;
  const checks = point.checks.map(
    (check) =>
      next.checks.find(({ id, ratio }) => id === check.id && (ratio ?? Infinity) < (check.ratio ?? 0)) ??
      check,
  );
  return { ...point, checks };
}
