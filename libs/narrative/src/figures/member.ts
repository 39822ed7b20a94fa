import type { Section } from '@charline/result';
import { quantityText, sizeText } from '../units';
import { depthDimension, fireArrow, widthDimension } from './annotation';
import { type Face, faceOf, FILLS, protectionFill, thicknessOf } from './materials';
import { type Box, outlined, type Point, rectangle } from './sheet';
import type { View } from './view';

const ROOM = { width: 140, height: 132 };
const CENTER = 128;
const TOP = 40;
/** A face shorter than this has room for one arrow between its extension lines. */
const NARROW_FACE = 80;

/** A box with each exposed face moved in by its `distance`. */
function inset(box: Box, exposed: readonly Face[], distance: (face: Face) => number): Box {
  const lost = (face: Face) => (exposed.includes(face) ? distance(face) : 0);
  return {
    x: box.x + lost('left'),
    y: box.y + lost('top'),
    width: box.width - lost('left') - lost('right'),
    height: box.height - lost('top') - lost('bottom'),
  };
}

function arrows({ x, y, width, height }: Box, face: Face): string {
  const tips: Record<Face, (share: number) => [Point, Point]> = {
    top: (share) => [
      [x + share * width, y - 2],
      [0, 1],
    ],
    bottom: (share) => [
      [x + share * width, y + height + 2],
      [0, -1],
    ],
    left: (share) => [
      [x - 2, y + share * height],
      [1, 0],
    ],
    right: (share) => [
      [x + width + 2, y + share * height],
      [-1, 0],
    ],
  };
  const across = face === 'top' || face === 'bottom' ? width : height;
  return (across < NARROW_FACE ? [0.5] : [0.4, 0.6]).map((share) => fireArrow(...tips[face](share))).join('');
}

/** A beam, column or tie, with the section as built dimensioned above and left, and what is left below and right. */
export function memberView(section: Section): View {
  const { width, depth, exposed, residualWidth, residualDepth } = section;
  const on = (face: Face) => faceOf(section, face);
  const covering = (face: Face) => thicknessOf(on(face).protection);
  const whole = inset(
    { x: 0, y: 0, width: width.value, height: depth.value },
    exposed,
    (face) => -covering(face),
  );
  const scale = Math.min(ROOM.width / whole.width, ROOM.height / whole.height);
  const outer = {
    x: CENTER - (whole.width * scale) / 2,
    y: TOP,
    width: whole.width * scale,
    height: whole.height * scale,
  };
  const timber = inset(outer, exposed, (face) => covering(face) * scale);
  const sound = inset(timber, exposed, (face) => on(face).effectiveCharDepth.value * scale);
  const [right, bottom] = [outer.x + outer.width, outer.y + outer.height];
  const residual = [
    widthDimension(
      { from: sound.x, to: sound.x + sound.width, edge: bottom, at: bottom + 17 },
      { symbol: 'b_f', text: quantityText(residualWidth) },
    ),
    depthDimension(
      { from: sound.y, to: sound.y + sound.height, edge: right, at: right + 17 },
      { symbol: 'd_f', text: quantityText(residualDepth) },
    ),
  ];
  const layers = exposed
    .map((face) => on(face).protection)
    .reduce((most, other) => (other.length > most.length ? other : most), []);
  const marks = [
    ...layers.map((slice, layer) =>
      rectangle(
        inset(outer, exposed, (face) => thicknessOf(on(face).protection.slice(0, layer)) * scale),
        outlined(protectionFill(slice)),
      ),
    ),
    rectangle(timber, outlined(FILLS.char, 0.8)),
    rectangle(
      inset(timber, exposed, (face) => on(face).charDepth.value * scale),
      { fill: FILLS.heated },
    ),
    rectangle(sound, outlined(FILLS.timber, 0.8)),
    ...exposed.map((face) => arrows(outer, face)),
    widthDimension(
      { from: timber.x, to: timber.x + timber.width, edge: outer.y, at: outer.y - 17 },
      { symbol: 'b', text: sizeText(width) },
    ),
    depthDimension(
      { from: timber.y, to: timber.y + timber.height, edge: outer.x, at: outer.x - 17 },
      { symbol: 'd', text: sizeText(depth) },
    ),
    ...(sound.width > 0 && sound.height > 0 ? residual : []),
  ];
  return { marks, scale, height: bottom + 34, timber: [{ fill: FILLS.timber, text: 'Residual section' }] };
}
