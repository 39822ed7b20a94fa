import type { Edition, Element } from '@charline/project';
import { type CurvePoint, measure, type Section, withinLimit } from '@charline/result';
import { burntAfter, worstBurn } from './burn';
import { LONGEST_TIMBER_MINUTES } from './fire';
import type { Exposure, Exposures } from './models';
import { checkOf, governing } from './trial';

const CURVE_STEP_MINUTES = 5;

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
export function sectionOf(exposure: Exposure, minutes: number): Section | undefined {
  const { residual } = burntAfter(exposure, minutes);
  const { char } = residual;
  const {
    outline,
    plies = [],
    width,
    depth,
    residualWidth,
    residualDepth,
    ...shape
  } = residual.shape(exposure.model);
  if (Number.isNaN(residualWidth + residualDepth)) return undefined;
  return {
    ...shape,
    minutes: Math.min(minutes, exposure.protection + LONGEST_TIMBER_MINUTES),
    width: inches(width),
    depth: inches(depth),
    charDepth: inches(char.depth.value),
    effectiveCharDepth: inches(char.effective.value),
    residualWidth: inches(residualWidth),
    residualDepth: inches(residualDepth),
    outline: outline?.map(([x, y]) => ({ x: inches(x), y: inches(y) })),
    plies,
    protection: (exposure.layers ?? []).map(slice),
    cover: coverOf(exposure.model.element),
  };
}

/** The checks from the start of the fire to the end of the method. Nothing changes while the protection lasts. */
export function curveOf(exposures: Exposures, separating: boolean, edition: Edition): CurvePoint[] {
  const { protection } = exposures[0];
  const times = Array.from(
    { length: LONGEST_TIMBER_MINUTES / CURVE_STEP_MINUTES + 1 },
    (_, step) => protection + step * CURVE_STEP_MINUTES,
  );
  const points = [...(protection > 0 ? [0] : []), ...times].map((minutes) => ({
    minutes,
    checks: governing(worstBurn(exposures, minutes, separating).trials).map((trial) =>
      checkOf(trial, edition),
    ),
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
