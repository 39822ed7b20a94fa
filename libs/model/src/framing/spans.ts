// Where a line through a beam or deck meets what holds it up, and the spans between those places.
import { LIMITS } from '@charline/input';
import { crossing, pointIn, sizeOf } from '../geometry/box';
import {
  alignment,
  best,
  cross,
  dot,
  middle,
  moved,
  type Range,
  unit,
  UP,
  type Vector,
} from '../geometry/vector';
import { flagOf, type Piece } from '../pieces';
import { heightsOf } from './neighbours';

// Lengths are in inches.
/** Between faces that bear on each other. */
export const CONTACT = 1;
/** Between the end of a member and the side that it frames into: room for a hanger. */
export const END_GAP = 6;
/** Supports closer than this are one. */
const LEAST_SPAN = 18;
/** How far in from its edge the centre of a wide support is taken. */
const MOST_HALF_BEARING = 12;
/** Sine of 40 degrees. A steeper member is a brace, and holds up no beam. */
const STEEPEST_BEAM = 0.64;

export interface Bearing {
  readonly support: Piece;
  readonly along: Range;
}

export interface Spanning {
  readonly spans: readonly number[];
  readonly left?: number;
  readonly right?: number;
}

export const isBrace = ({ kind, box, part }: Piece): boolean =>
  kind === 'beam' &&
  (['BRACE', 'STRUT', 'CHORD', 'COLLAR'].includes(part.predefined) ||
    (alignment(box[0].axis, UP) > STEEPEST_BEAM &&
      part.predefined !== 'RAFTER' &&
      part.className === 'MEMBER'));

/** A partition under a beam must not shorten its span. */
export function mayBear({ kind, part, material }: Piece): boolean {
  if (kind !== 'wall') return kind !== 'floor';
  const solid =
    material.sort !== 'unknown' && !/stud/i.test(material.name) && material.product !== 'light-frame';
  return flagOf(part, 'loadbearing') ?? solid;
}

/** Whether a beam or wall runs within 20 degrees of a direction, in plan. */
export const runsAlong = ({ kind, box }: Piece, direction: Vector): boolean =>
  kind !== 'column' && alignment(unit(cross(box[0].axis, UP)), unit(cross(direction, UP))) > 0.94;

/** Where a line meets each of `supports`, within reach of the stretch `ends`. Distances are along `direction`. */
export function bearingsOn(
  supports: readonly Piece[],
  through: Vector,
  direction: Vector,
  ends: Range,
): Bearing[] {
  const origin = moved(through, direction, -dot(through, direction));
  return supports.flatMap((support) => {
    const along = crossing(support.box, origin, direction);
    return along && along[1] >= ends[0] - END_GAP && along[0] <= ends[1] + END_GAP ? { support, along } : [];
  });
}

/** Nothing unless there are two supports, and no overhang is so long that one has more likely been missed. */
export function spansOver(bearings: readonly Bearing[], [start, end]: Range): Spanning | undefined {
  // At an end, a wide support such as a wall in line bears near its inner edge.
  const centreOf = ({ along }: Bearing) => {
    if (along[0] <= start + END_GAP) return Math.max(middle(along), along[1] - MOST_HALF_BEARING);
    return along[1] >= end - END_GAP ? Math.min(middle(along), along[0] + MOST_HALF_BEARING) : middle(along);
  };
  const centres = bearings.map(centreOf).sort((one, other) => one - other);
  const [first = 0, last = 0] = [centres[0], centres.at(-1)];
  const between = centres.filter(
    (at, index) =>
      at - (centres[index - 1] ?? at) >= LEAST_SPAN / 2 &&
      at - first >= LEAST_SPAN &&
      last - at >= LEAST_SPAN,
  );
  const points = [first, ...between, last];
  const spans = points.slice(1).map((at, index) => at - (points[index] ?? 0));
  const overhangs = (edge: number, sign: number) =>
    bearings.every(({ along }) => along.every((face) => sign * (edge - face) > END_GAP));
  const left = overhangs(start, -1) ? first - start : undefined;
  const right = overhangs(end, 1) ? end - last : undefined;
  const longest = Math.max(...spans);
  if (last - first < LEAST_SPAN || Math.max(left ?? 0, right ?? 0) > longest * 0.6) return undefined;
  return spans.length <= LIMITS.spans ? { spans, left, right } : undefined;
}

/** Whether a beam carries on past the place where another meets it, so that the other hangs on it. */
function runsPast({ box: [length] }: Piece, point: Vector): boolean {
  const at = dot(point, length.axis);
  return Math.min(at - length.range[0], length.range[1] - at) > END_GAP;
}

/** What a beam sits on, and what its ends frame into. */
export function beamBearings(beam: Piece, neighbours: readonly Piece[]): Bearing[] {
  const [length, , depth] = beam.box;
  const centre = pointIn(beam.box);
  const at = (distance: number) => pointIn(beam.box, distance);
  const up = Math.sign(depth.axis[2]);
  const below = moved(centre, depth.axis, -up * (sizeOf(depth) / 2 + CONTACT));
  const able = neighbours.filter(
    (other) => mayBear(other) && !isBrace(other) && !(other.kind === 'beam' && runsAlong(other, length.axis)),
  );
  const under = bearingsOn(able, below, length.axis, length.range).filter(({ support, along }) => {
    if (support.kind !== 'beam') return true;
    const top =
      crossing(support.box, moved(at(middle(along)), depth.axis, (-up * sizeOf(depth)) / 2), UP)?.[1] ?? 0;
    return top < sizeOf(depth) / 2;
  });
  const isEnd = ({ along }: Bearing) =>
    along[0] <= length.range[0] + END_GAP || along[1] >= length.range[1] - END_GAP;
  const beside = bearingsOn(able, centre, length.axis, length.range).filter(
    (bearing) =>
      isEnd(bearing) &&
      (bearing.support.kind === 'beam'
        ? runsPast(bearing.support, at(middle(bearing.along)))
        : heightsOf(bearing.support)[0] < at(middle(bearing.along))[2] - sizeOf(depth) / 2),
  );
  const all = [...under, ...beside];
  // Where a column or wall is there to take it, a beam in the same place does not.
  return all.filter(
    (bearing) =>
      bearing.support.kind !== 'beam' ||
      under.includes(bearing) ||
      !all.some(
        ({ support, along }) =>
          support.kind !== 'beam' && Math.abs(middle(along) - middle(bearing.along)) < LEAST_SPAN,
      ),
  );
}

export const severity = ({ spans, left = 0, right = 0 }: Spanning): number =>
  Math.max(...spans, 2 * left, 2 * right);

export const worstOf = (some: readonly Spanning[]): Spanning | undefined => best(some, severity);
