// What columns and walls stand on, and where floors brace them.
import { crossing, pointIn, sizeOf } from '../geometry/box';
import { heightsAt } from '../geometry/plan';
import { middle, moved, type Range, UP, type Vector } from '../geometry/vector';
import type { Piece } from '../pieces';
import { heightsOf, REACH } from './neighbours';
import { END_GAP, mayBear } from './spans';

/** The heights between which a piece is, above or below a point in plan. */
const heightsOver = (piece: Piece, [x, y]: Vector): Range | undefined =>
  piece.kind === 'floor' ? heightsAt(piece.faces, [x, y, 0]) : crossing(piece.box, [x, y, 0], UP);

/** Points under a column's centre, or along a wall. */
function footOf({ kind, box }: Piece): Vector[] {
  const [length] = box;
  if (kind === 'column') return [pointIn(box, length.range[length.axis[2] > 0 ? 0 : 1])];
  return [0.1, 0.5, 0.9].map((share) => pointIn(box, length.range[0] + share * sizeOf(length)));
}

/** What is right under it, and any column or wall that stands in line beneath that. */
export function footSupports(piece: Piece, neighbours: readonly Piece[]): Piece[] {
  const [base] = heightsOf(piece);
  return footOf(piece).flatMap((point) => {
    const within = (reach: number, able: (other: Piece) => boolean) =>
      neighbours.filter((other) => {
        const [bottom, top] = (able(other) && heightsOver(other, point)) || [Infinity, 0];
        return bottom < base - 1 && top >= base - reach;
      });
    const inLine = within(REACH, (other) => other.kind !== 'beam' && mayBear(other));
    const beams = within(REACH / 4, ({ kind }) => kind === 'beam');
    // A column passes through a floor to the one below, where a wall stands on the floor.
    const through = piece.kind === 'column' && inLine.length + beams.length > 0;
    const decks = through ? [] : within(END_GAP, ({ kind }) => kind === 'floor');
    return [...inLine, ...beams, ...decks];
  });
}

/** Its greatest height between its ends and the floors that a column passes through. */
export function unbracedHeight(piece: Piece, neighbours: readonly Piece[]): number {
  if (piece.kind === 'wall') return sizeOf(piece.box[1]);
  const [base, top] = heightsOf(piece);
  const around = piece.box
    .slice(1)
    .flatMap((side) =>
      [-1, 1].map((sign) => moved(pointIn(piece.box), side.axis, sign * (sizeOf(side) / 2 + END_GAP))),
    );
  const floors = neighbours
    .filter(({ kind }) => kind === 'floor')
    .flatMap((deck) => around.map((point) => heightsOver(deck, point)))
    .flatMap((heights) => (heights ? middle(heights) : []))
    .filter((level) => level > base + REACH && level < top - REACH);
  const levels = [base, ...floors.sort((one, other) => one - other), top];
  const longest = Math.max(...levels.slice(1).map((level, at) => level - (levels[at] ?? 0)));
  return (piece.length * longest) / (top - base);
}
