// How a floor or roof spans, and which beams it covers.
import { pointIn, type Side, sizeOf } from '../geometry/box';
import { heightsAt } from '../geometry/plan';
import { best, dot, extent, moved, type Range, type Vector } from '../geometry/vector';
import type { Piece } from '../pieces';
import {
  type Bearing,
  bearingsOn,
  CONTACT,
  END_GAP,
  mayBear,
  runsAlong,
  severity,
  type Spanning,
  spansOver,
  worstOf,
} from './spans';

// Lengths are in inches.
/** No panel is made wider, so a narrower deck is one panel, with its strong direction along it. */
const WIDEST_PANEL = 144;
const STRIP_SPACING = 48;
const MOST_STRIPS = 40;
/** A deck may be drawn this far into the top of a beam, or this far clear of it. */
const [SUNK, CLEAR] = [2, 0.25];

const stations = ([start, end]: Range, count: number): number[] =>
  Array.from({ length: count }, (_station, at) => start + ((at + 0.5) * (end - start)) / count);

/** From edge to edge of the deck, on the line at `offset`. */
function stripOf({ faces }: Piece, along: Side, across: Side, offset: number): Range {
  const cuts = faces.flatMap(({ corners }) =>
    corners.flatMap((from, at) => {
      const to = corners[(at + 1) % 3] ?? from;
      const share = (offset - dot(from, across.axis)) / (dot(to, across.axis) - dot(from, across.axis));
      return share >= 0 && share <= 1 ? dot(moved(from, moved(to, from, -1), share), along.axis) : [];
    }),
  );
  return cuts.reduce<Range>(
    ([least, most], cut) => [Math.min(least, cut), Math.max(most, cut)],
    [Infinity, -Infinity],
  );
}

function spanningAlong(deck: Piece, along: Side, across: Side, neighbours: readonly Piece[]) {
  const depth = deck.box[2];
  const up = Math.sign(depth.axis[2]);
  const below = moved(pointIn(deck.box), depth.axis, -up * (sizeOf(depth) / 2 + CONTACT));
  const able = neighbours.filter((other) => mayBear(other) && !runsAlong(other, along.axis));
  const count = Math.min(MOST_STRIPS, Math.ceil(sizeOf(across) / STRIP_SPACING) + 1);
  const strips = stations(across.range, count).flatMap((offset) => {
    const ends = stripOf(deck, along, across, offset);
    const through = moved(below, across.axis, offset - dot(below, across.axis));
    return extent(ends) > 0 ? { ends, bearings: bearingsOn(able, through, along.axis, ends) } : [];
  });
  // A column fills a gap in a line of beams, but is no line of support by itself.
  const linesOf = ({ bearings }: { bearings: readonly Bearing[] }) =>
    bearings.flatMap(({ support }) => (support.kind === 'column' ? [] : support));
  const spanned = strips.flatMap(({ ends, bearings }) => spansOver(bearings, ends) ?? []);
  const oneWay = spanned.length === strips.length && strips.some((strip) => linesOf(strip).length > 1);
  return { supports: strips.flatMap(linesOf), spanning: oneWay ? worstOf(spanned) : undefined };
}

/** The beams and walls under a deck, and its worst strip if every strip has two of them. */
export function deckSupports(
  deck: Piece,
  neighbours: readonly Piece[],
): { supports: Piece[]; spanning?: Spanning } {
  const [length, width] = deck.box;
  const ways = [
    spanningAlong(deck, length, width, neighbours),
    spanningAlong(deck, width, length, neighbours),
  ];
  const onePanel = sizeOf(width) <= WIDEST_PANEL;
  const { spanning } =
    best(onePanel ? ways.slice(0, 1) : ways, (way) => -(way.spanning ? severity(way.spanning) : 1e9)) ?? {};
  const supports = [...new Set(ways.flatMap((way) => way.supports))];
  // The joints of a deck that is drawn as one slab are not known, so none of it is taken as continuous.
  const simple = spanning && !onePanel && !spanning.left && !spanning.right;
  return { supports, spanning: simple ? { spans: [Math.max(...spanning.spans)] } : spanning };
}

/** Whether a deck's underside is at a point, give or take. */
function liesOn({ faces }: Piece, point: Vector): boolean {
  const [bottom, top] = heightsAt(faces, point) ?? [Infinity, 0];
  return bottom <= point[2] + CLEAR && bottom >= point[2] - SUNK && top > point[2] + CLEAR;
}

/** Whether decks lie on both edges of a beam's top, from end to end. */
export function isCovered({ box }: Piece, neighbours: readonly Piece[]): boolean {
  const [length, width, depth] = box;
  const decks = neighbours.filter(({ kind }) => kind === 'floor');
  const top = depth.range[depth.axis[2] > 0 ? 1 : 0];
  const edges = [width.range[0] + CLEAR, width.range[1] - CLEAR];
  const clear = stations(
    [length.range[0] + END_GAP, length.range[1] - END_GAP],
    Math.min(200, Math.ceil(sizeOf(length) / 12)),
  );
  // The second point is for where the first falls in a joint.
  const covered = (along: number, across: number) =>
    [along, along + CONTACT].some((at) => decks.some((deck) => liesOn(deck, pointIn(box, at, across, top))));
  return clear.every((along) => edges.every((across) => covered(along, across)));
}
