import {
  alignment,
  best,
  cross,
  dot,
  extent,
  grouped,
  middle,
  moved,
  type Range,
  rangeAlong,
  scaled,
  type Triangle,
  unit,
  type Vector,
} from './vector';

/** A triangle with its normal, which may point in or out: exporters do not agree on the winding. */
export interface Face {
  readonly corners: Triangle;
  readonly normal: Vector;
  readonly area: number;
}

export interface Side {
  readonly axis: Vector;
  readonly range: Range;
}

export type Box = readonly [Side, Side, Side];

const MOST_DIRECTIONS = 6;
/** Square inches. The normal of a smaller triangle is mostly rounding. */
const LEAST_AREA = 0.002;

export const facesOf = (triangles: readonly Triangle[]): Face[] =>
  triangles.flatMap((corners) => {
    const [a, b, c] = corners;
    const normal = cross(moved(b, a, -1), moved(c, a, -1));
    const area = Math.hypot(...normal) / 2;
    return area > LEAST_AREA ? { corners, normal: unit(normal), area } : [];
  });

export const areaOf = (faces: readonly Face[]): number => faces.reduce((sum, { area }) => sum + area, 0);

export const cornersOf = (faces: readonly Face[]): Vector[] => faces.flatMap(({ corners }) => corners);

/** The one of a line's two directions that points the way of an oblique one, so that no usual face is in doubt. */
const oriented = (line: Vector): Vector => (dot(line, [0.83, 0.47, 0.29]) < 0 ? scaled(line, -1) : line);

/** The directions in which faces look, from the greatest area to the least. */
export function directionsOf(faces: readonly Face[]): Vector[] {
  const keyOf = ({ normal }: Face) =>
    oriented(normal).reduce((key, part) => key * 1000 + Math.round(part * 300), 0);
  return [...grouped(faces, keyOf).values()]
    .sort((one, other) => areaOf(other) - areaOf(one))
    .map((alike) => oriented((best(alike, ({ area }) => area) ?? alike[0]).normal));
}

export const sizeOf = ({ range }: Side): number => extent(range);

export function boxOn(points: readonly Vector[], first: Vector, towardSecond: Vector): Box {
  const third = unit(cross(first, towardSecond));
  const side = (axis: Vector): Side => ({ axis: oriented(axis), range: rangeAlong(points, oriented(axis)) });
  return [side(first), side(cross(third, first)), side(third)];
}

/** The least box that lies against two of the main faces. One on the model's axes would swell a sloped member. */
export function fitBox(faces: readonly Face[]): Box | undefined {
  const points = cornersOf(faces);
  const directions = directionsOf(faces).slice(0, MOST_DIRECTIONS);
  const boxes = directions.flatMap((first, at) =>
    directions
      .slice(at + 1)
      .filter((second) => alignment(first, second) < 0.95)
      .map((second) => boxOn(points, first, second)),
  );
  return best(boxes, (box) => -box.reduce((volume, side) => volume * sizeOf(side), 1));
}

/** The point at these distances along the box's axes; midway along any that is not given. */
export const pointIn = (box: Box, ...along: (number | undefined)[]): Vector =>
  box.reduce<Vector>(
    (point, { axis, range }, at) => moved(point, axis, along[at] ?? middle(range)),
    [0, 0, 0],
  );

export const vertices = (box: Box): Vector[] =>
  box[0].range.flatMap((a) => box[1].range.flatMap((b) => box[2].range.map((c) => pointIn(box, a, b, c))));

/** Where the line through `origin` is inside a box, as multiples of `direction`. */
export function crossing(box: Box, origin: Vector, direction: Vector): Range | undefined {
  let [enters, leaves] = [-Infinity, Infinity];
  for (const { axis, range } of box) {
    const [start, rate] = [dot(origin, axis), dot(direction, axis)];
    if (Math.abs(rate) < 1e-9) {
      if (start < range[0] || start > range[1]) return undefined;
      continue;
    }
    const [one, other] = [(range[0] - start) / rate, (range[1] - start) / rate];
    enters = Math.max(enters, Math.min(one, other));
    leaves = Math.min(leaves, Math.max(one, other));
  }
  return enters <= leaves ? [enters, leaves] : undefined;
}
