import { vertices } from '../geometry/box';
import { type Range, rangeAlong, UP } from '../geometry/vector';
import type { Piece } from '../pieces';

/** In inches: how far apart two pieces may be and still bear on each other, as a column does through a floor. */
export const REACH = 48;
const CELL = 240;
/** A piece that covers more cells than this, such as the ground, is everyone's neighbour. */
const MOST_CELLS = 5_000;

export const heightsOf = ({ box }: Piece): Range => rangeAlong(vertices(box), UP);

/** Finds the pieces near a piece through a grid, so that a large model is not searched pair by pair. */
export function neighboursAmong(pieces: readonly Piece[]): (piece: Piece) => Piece[] {
  const boundsOf = ({ box }: Piece) =>
    ([[1, 0, 0], [0, 1, 0], UP] as const).map((axis): Range => {
      const [least, most] = rangeAlong(vertices(box), axis);
      return [least - REACH / 2, most + REACH / 2];
    });
  const bounds = new Map(pieces.map((piece) => [piece, boundsOf(piece)]));
  const cellsOf = (piece: Piece): string[] | undefined => {
    const spans = (bounds.get(piece) ?? []).map((range) => range.map((end) => Math.floor(end / CELL)));
    const counts = spans.map(([first = 0, last = 0]) => last - first + 1);
    if (counts.reduce((product, count) => product * count) > MOST_CELLS) return undefined;
    return spans.reduce(
      (keys, [first = 0], axis) =>
        keys.flatMap((key) =>
          Array.from({ length: counts[axis] ?? 0 }, (_cell, at) => `${key} ${first + at}`),
        ),
      [''],
    );
  };
  const grid = new Map<string, Piece[]>();
  for (const piece of pieces)
    for (const cell of cellsOf(piece) ?? ['vast']) if (!grid.get(cell)?.push(piece)) grid.set(cell, [piece]);

  return (piece) => {
    const own = bounds.get(piece) ?? [];
    const near =
      cellsOf(piece)
        ?.concat('vast')
        .flatMap((cell) => grid.get(cell) ?? []) ?? pieces;
    const overlaps = ([least, most]: Range, axis: number) =>
      least <= (own[axis]?.[1] ?? 0) && most >= (own[axis]?.[0] ?? 0);
    return [...new Set(near)].filter((other) => other !== piece && bounds.get(other)?.every(overlaps));
  };
}
