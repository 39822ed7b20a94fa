// Shapes as they are seen from above.
import type { Face } from './box';
import { type Range, type Vector } from './vector';

const MOST_CORNERS = 40;

/** Twice the area of a triangle in plan; positive if it runs anticlockwise. */
const turn = (a: Vector, b: Vector, c: Vector): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

/** The convex outline of some points, by Andrew's monotone chain. */
export function outlineOf(points: readonly Vector[]): Vector[] {
  const sorted = points
    .map(([x, y]): Vector => [Math.round(x * 10) / 10, Math.round(y * 10) / 10, 0])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const chain = (ordered: readonly Vector[]) => {
    const kept: Vector[] = [];
    for (const point of ordered) {
      while (kept.length > 1 && turn(kept.at(-2) ?? point, kept.at(-1) ?? point, point) <= 0) kept.pop();
      kept.push(point);
    }
    return kept.slice(0, -1);
  };
  const corners = [...chain(sorted), ...chain(sorted.toReversed())];
  return corners.filter((_corner, at) => at % Math.ceil(corners.length / MOST_CORNERS) === 0);
}

/** The area that a closed solid covers, which its upper and its lower faces each do once. */
export const planArea = (faces: readonly Face[]): number =>
  faces.reduce((sum, { area, normal }) => sum + (area * Math.abs(normal[2])) / 2, 0);

/** The lowest and highest that a solid is, above or below a point. */
export function heightsAt(faces: readonly Face[], point: Vector): Range | undefined {
  let [low, high] = [Infinity, -Infinity];
  for (const { corners, normal } of faces) {
    if (Math.abs(normal[2]) < 0.01) continue;
    const [a, b, c] = corners;
    const whole = turn(a, b, c);
    const [u, v] = [turn(point, b, c) / whole, turn(a, point, c) / whole];
    if (u < -1e-9 || v < -1e-9 || u + v > 1 + 1e-9) continue;
    const z = u * a[2] + v * b[2] + (1 - u - v) * c[2];
    [low, high] = [Math.min(low, z), Math.max(high, z)];
  }
  return low <= high ? [low, high] : undefined;
}
