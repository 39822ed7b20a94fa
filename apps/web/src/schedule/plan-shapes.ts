import { valueAt } from '@charline/input/problems';
import { type Draft, textOf } from '../project/values';

/** What lies over what: decks would hide everything else, and a column is the smallest. */
const LAYERS = ['floor', 'roof', 'wall', 'beam', 'tie', 'column'];

export interface PlanShape {
  /** Its element's place in the project. */
  readonly index: number;
  readonly kind: string;
  /** In inches, with y down as on a screen. */
  readonly corners: readonly (readonly [number, number])[];
}

function cornersOf(outline: string): PlanShape['corners'] {
  const corners = outline.split(',').map((pair) => {
    const [x = NaN, y = NaN] = pair.trim().split(' ').map(Number);
    return [x, -y] as const;
  });
  return corners.flat().every(Number.isFinite) ? corners : [];
}

/** The shapes of each story, for the elements that came from a model. The stories are in the model's order. */
export function plansOf(elements: readonly Draft[]): Map<string, PlanShape[]> {
  const plans = new Map<string, PlanShape[]>();
  elements.forEach((element, index) => {
    const corners = cornersOf(textOf(valueAt(element, ['ifc', 'outline'])));
    if (corners.length < 2) return;
    const story = textOf(valueAt(element, ['ifc', 'story'])) || 'No story';
    const shape = { index, kind: textOf(element.kind).toLowerCase(), corners };
    if (!plans.get(story)?.push(shape)) plans.set(story, [shape]);
  });
  for (const shapes of plans.values())
    shapes.sort((one, other) => LAYERS.indexOf(one.kind) - LAYERS.indexOf(other.kind));
  return plans;
}

export function boundsOf(shapes: readonly PlanShape[]) {
  const corners = shapes.flatMap((shape) => shape.corners);
  const range = (axis: 0 | 1) =>
    corners.reduce<[number, number]>(
      ([least, most], corner) => [Math.min(least, corner[axis]), Math.max(most, corner[axis])],
      [Infinity, -Infinity],
    );
  const [[left, right], [top, bottom]] = [range(0), range(1)];
  return { left, top, width: right - left, height: bottom - top };
}
