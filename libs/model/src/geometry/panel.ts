// A floor, roof or wall from its faces. Its thickness is square to its plane, whichever way it was extruded.
import { areaOf, type Box, boxOn, cornersOf, directionsOf, type Face, sizeOf } from './box';
import { liesNear } from './member';
import { type Flaw, FLUSH, type Shape } from './shape';
import { alignment, best, cross, UP, type Vector } from './vector';

/** In inches. Laps and spline grooves are this near to an edge. */
const JOINT = 6;
/** Cosine of 75 degrees. A steeper panel is a wall. */
const STEEPEST_ROOF = 0.26;
/** The least that a wall fills of its box, and a deck, before it is said to have openings. */
const LEAST_FILL = { wall: 0.98, floor: 0.9 };
const MOST_EDGES = 8;

function boxOf(faces: readonly Face[], normal: Vector, edges: readonly Vector[]): Box | undefined {
  const points = cornersOf(faces);
  const level = alignment(normal, UP) > 0.9999;
  const boxes = (level ? edges : [cross(normal, UP)]).map((edge) => boxOn(points, normal, edge));
  const [depth, one, other] = best(boxes, (box) => -sizeOf(box[1]) * sizeOf(box[2])) ?? [];
  if (!depth || !one || !other) return undefined;
  const wall = alignment(normal, UP) < STEEPEST_ROOF;
  return wall || sizeOf(one) >= sizeOf(other) ? [one, other, depth] : [other, one, depth];
}

/** `layers` is the number of its materials, each of which may be a solid of its own. */
export function panelShape(
  solids: readonly (readonly Face[])[],
  meantUpright: boolean,
  layers: number,
): Shape | undefined {
  const faces = solids.flat();
  const directions = directionsOf(faces);
  // A short wall may have more end than face, and a plumb face is the one that is meant.
  const normal = directions.find((each) => !meantUpright || alignment(each, UP) < STEEPEST_ROOF);
  const edges = directions.filter((each) => normal && alignment(each, normal) < 0.9).slice(0, MOST_EDGES);
  const box = normal && boxOf(faces, normal, edges);
  if (!box) return undefined;
  const [length, width, depth] = box;
  const kind = alignment(normal, UP) < STEEPEST_ROOF ? 'wall' : 'floor';
  const isJoint = (face: Face) => liesNear(face, length, JOINT) || liesNear(face, width, JOINT);
  const broad = faces.filter((face) => alignment(face.normal, normal) > 0.95);
  const outer = broad.filter((face) => liesNear(face, depth, FLUSH));
  const isInterface = (face: Face) =>
    layers > 1 && solids.length > 1 && alignment(face.normal, normal) > 0.99999;
  const recessed = broad.some(
    (face) => !liesNear(face, depth, FLUSH) && !isJoint(face) && !isInterface(face),
  );
  const whole = sizeOf(length) * sizeOf(width);
  const [flat, fill] = [areaOf(outer) / 2, (areaOf(outer) + areaOf(broad.filter(isJoint)) / 2) / 2 / whole];
  // Of a folded or curved panel, few faces are on the sides of its box.
  const uneven = recessed || flat < areaOf(faces) / (20 * solids.length) || flat < whole / 4;
  const flaws: Flaw[] = uneven ? ['uneven'] : fill < LEAST_FILL[kind] ? ['openings'] : [];
  return { kind, box, length: sizeOf(length), faces, flaws };
}
