import type { Quantity } from '@charline/result';
import { quantityText } from '../units';
import {
  CENTERED,
  FAINT,
  FIRE,
  INK,
  label,
  type Lettering,
  line,
  outlined,
  type Point,
  polygon,
  rectangle,
  uprightLabel,
} from './sheet';

const TICK = 2;
const KEY_ROW = 13;
const LONGEST_KEY_ENTRY = 42;

/** The extension line from the object at `edge` and the slash where it meets the dimension line at `at`. */
function terminator(
  place: (along: number, across: number) => Point,
  along: number,
  edge: number,
  at: number,
) {
  const outward = Math.sign(at - edge);
  return (
    line([place(along, edge + 2 * outward), place(along, at + 3 * outward)], { stroke: FAINT }) +
    line([place(along - TICK, at + TICK), place(along + TICK, at - TICK)], { 'stroke-width': 0.9 })
  );
}

/** A dimension from `from` to `to`, drawn at `at` for an object whose edge is at `edge`. */
export interface Dimension {
  readonly from: number;
  readonly to: number;
  readonly edge: number;
  readonly at: number;
}

function dimensionLine(place: (along: number, across: number) => Point, { from, to, edge, at }: Dimension) {
  const ends = [from, to].map((along) => terminator(place, along, edge, at));
  return line([place(from, at), place(to, at)]) + ends.join('');
}

export const widthDimension = (dimension: Dimension, words: Lettering): string =>
  dimensionLine((x, y) => [x, y], dimension) +
  label(
    [(dimension.from + dimension.to) / 2, dimension.at + (dimension.at < dimension.edge ? -5 : 11)],
    words,
    CENTERED,
  );

/** The lettering stands level beside the line, so that it fits however short the dimension is. */
export function depthDimension(dimension: Dimension, words: Lettering): string {
  const { from, to, edge, at } = dimension;
  const middle = (from + to) / 2;
  return (
    dimensionLine((y, x) => [x, y], dimension) +
    (at < edge ? uprightLabel([at - 5, middle], words) : label([at + 5, middle + 2.5], words))
  );
}

/** An arrow of heat whose tip is at `tip`, pointing along the unit vector `[dx, dy]`. */
export function fireArrow([x, y]: Point, [dx, dy]: Point): string {
  const behind = (back: number, aside = 0): Point => [x - dx * back - dy * aside, y - dy * back + dx * aside];
  return (
    line([behind(3), behind(9)], { stroke: FIRE, 'stroke-width': 0.9 }) +
    polygon([behind(0), behind(4.5, 2), behind(4.5, -2)], { fill: FIRE })
  );
}

export interface KeyEntry {
  readonly fill: string;
  readonly text: string;
}

const clipped = (text: string): string =>
  text.length > LONGEST_KEY_ENTRY ? `${text.slice(0, LONGEST_KEY_ENTRY - 1)}…` : text;

export const keyHeight = (entries: readonly KeyEntry[]): number => (entries.length + 1) * KEY_ROW + 26;

/** The longest round length that takes no more than `room` points. */
function roundLength(room: number, scale: number): number {
  const decade = 10 ** Math.floor(Math.log10(room / scale));
  return decade * ([5, 2].find((step) => step * decade * scale <= room) ?? 1);
}

function scaleBar([x, y]: Point, scale: number, unit: Quantity['unit']): string {
  const value = roundLength(80, scale);
  const half = (value * scale) / 2;
  return [
    rectangle({ x, y, width: half, height: 3 }, outlined(INK)),
    rectangle({ x: x + half, y, width: half, height: 3 }, outlined('#fff')),
    label([x + 2 * half + 5, y + 4], quantityText({ value, unit })),
  ].join('');
}

/** The key to a section's fills and arrows, above a bar for its `scale` in points to the `unit`. */
export function key([x, y]: Point, entries: readonly KeyEntry[], scale: number, unit: string): string {
  const row = (index: number) => y + index * KEY_ROW;
  return [
    ...entries.flatMap(({ fill, text }, index) => [
      rectangle({ x, y: row(index), width: 12, height: 8 }, outlined(fill)),
      label([x + 17, row(index) + 7], clipped(text)),
    ]),
    fireArrow([x + 11, row(entries.length) + 4], [1, 0]),
    label([x + 17, row(entries.length) + 7], 'Fire exposure'),
    scaleBar([x, row(entries.length + 1) + 10], scale, unit),
  ].join('');
}
