// A beam or column from its faces. Each must be a side, a chamfer or an end cut, or the member is no prism.
import { areaOf, type Box, cornersOf, directionsOf, type Face, fitBox, type Side, sizeOf } from './box';
import { type Flaw, FLUSH, type Shape } from './shape';
import { alignment, best, dot, extent, rangeAlong, UP, type Vector } from './vector';

/** In inches, from each of two sides. */
const CHAMFER = 0.8;
/** Sine of the least angle to the axis, about 15 degrees, at which a cut is an end and not a taper. */
const LEAST_END_CUT = 0.25;
/** Cosine of 20 degrees. */
const UPRIGHT = 0.94;
/** More directions than this among the long faces make a curve. */
const MOST_FACETS = 3;
/** A member with more odd faces than this is flagged without each being examined. */
const MOST_EXAMINED = 500;

const gapTo = (point: Vector, { axis, range }: Side): number =>
  Math.min(dot(point, axis) - range[0], range[1] - dot(point, axis));

/** Whether a face lies within `reach` of one of two opposite sides. */
export function liesNear({ corners }: Face, { axis, range }: Side, reach: number): boolean {
  const [least, most] = rangeAlong(corners, axis);
  return most - range[0] <= reach || range[1] - least <= reach;
}

/** The sides in the order length, width, depth. A beam's depth is upright, and a column's is the greater. */
function arranged(box: Box, meantUpright: boolean): { box: Box; upright: boolean } {
  const [longest = box[0]] = box.toSorted((one, other) => sizeOf(other) - sizeOf(one));
  // A stub or a block may be shorter than it is deep.
  const fitting = box.filter(
    (side) => alignment(side.axis, UP) > UPRIGHT === meantUpright && sizeOf(side) > sizeOf(longest) / 2,
  );
  const length = best(fitting, sizeOf) ?? longest;
  const upright = alignment(length.axis, UP) > UPRIGHT;
  const section = box.filter((side) => side !== length);
  const rises = section.map(({ axis }) => alignment(axis, UP));
  // On its corner, a section has no side that is the more upright.
  const bySize = upright || Math.min(...rises) > 0.8 * Math.max(...rises);
  const score = (side: Side) => (bySize ? sizeOf(side) : alignment(side.axis, UP));
  const [width = length, depth = length] = section.sort((one, other) => score(one) - score(other));
  return { box: [length, width, depth], upright };
}

/** Whether the whole solid is on one side of a face, as it is of a saw cut right across. */
function isOutermost({ corners, normal }: Face, points: readonly Vector[]): boolean {
  const [least, most] = rangeAlong(points, normal);
  const at = dot(corners[0], normal);
  return Math.min(at - least, most - at) <= 2 * FLUSH;
}

function isEndCut(face: Face, faces: readonly Face[], [length, , depth]: Box): boolean {
  if (alignment(face.normal, length.axis) < LEAST_END_CUT || !liesNear(face, length, sizeOf(length) / 2))
    return false;
  const rise = alignment(face.normal, UP);
  if (rise < 0.02 || rise > 0.999) return true;
  // Other than plumb or level, it must go through the whole depth. A bevel leaves less at the bearing.
  const plane = faces.filter(
    ({ normal, corners }) =>
      alignment(normal, face.normal) > 0.999 &&
      Math.abs(dot(corners[0], face.normal) - dot(face.corners[0], face.normal)) <= 2 * FLUSH,
  );
  return extent(rangeAlong(cornersOf(plane), depth.axis)) >= sizeOf(depth) - CHAMFER;
}

function flawsOf(faces: readonly Face[], box: Box, pieces: number): Flaw[] {
  const [length, width, depth] = box;
  const points = cornersOf(faces);
  const uneven = faces.filter(
    (face) =>
      !box.some((side) => liesNear(face, side, FLUSH)) &&
      !(liesNear(face, width, CHAMFER) && liesNear(face, depth, CHAMFER)),
  );
  const odd = uneven.filter(
    (face) => uneven.length > MOST_EXAMINED || !isEndCut(face, faces, box) || !isOutermost(face, points),
  );
  if (odd.length === 0) return [];
  if (pieces > 1) return ['pieces'];
  const slopeOf = ({ normal }: Face) => alignment(normal, length.axis);
  const sloping = odd.filter((face) => slopeOf(face) > 1e-3 && slopeOf(face) < 0.7);
  // A taper or a curve takes up much of a side, as the wall of a hole does not.
  if (areaOf(sloping) > (sizeOf(length) * Math.min(sizeOf(width), sizeOf(depth))) / 5)
    return [directionsOf(sloping).length > MOST_FACETS ? 'curved' : 'tapered'];
  const runsThrough = (face: Face) => extent(rangeAlong(face.corners, length.axis)) > 0.95 * sizeOf(length);
  return [odd.some(runsThrough) ? 'section' : 'notched'];
}

/** Along its longest edge, which for a rafter with plumb cuts is less than its box. */
function edgeLength(faces: readonly Face[], [length, width, depth]: Box): number {
  const onEdge = cornersOf(faces).filter(
    (point) => Math.max(gapTo(point, width), gapTo(point, depth)) <= FLUSH,
  );
  const edges = width.range.flatMap((across) =>
    depth.range.map((deep) =>
      onEdge.filter(
        (point) => Math.hypot(dot(point, width.axis) - across, dot(point, depth.axis) - deep) <= 2 * FLUSH,
      ),
    ),
  );
  const longest = Math.max(...edges.map((points) => extent(rangeAlong(points, length.axis))));
  return longest > sizeOf(length) / 2 ? longest : sizeOf(length);
}

export function memberShape(solids: readonly (readonly Face[])[], meantUpright: boolean): Shape | undefined {
  const faces = solids.flat();
  const fitted = fitBox(faces);
  if (!fitted) return undefined;
  const { box, upright } = arranged(fitted, meantUpright);
  const flaws = flawsOf(faces, box, solids.length);
  const length = flaws.length > 0 ? sizeOf(box[0]) : edgeLength(faces, box);
  return { kind: upright ? 'column' : 'beam', box, length, faces, flaws };
}
