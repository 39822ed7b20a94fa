import type { Section } from '@charline/result';
import { quantityText, sizeText } from '../units';
import { depthDimension, fireArrow, type KeyEntry, widthDimension } from './annotation';
import { coverFill, FILLS, protectionFill, type Slice, thicknessOf } from './materials';
import { type Box, FAINT, label, LETTER_HEIGHT, line, outlined, polygon, rectangle } from './sheet';
import type { View } from './view';

const ROOM = { width: 170, height: 124 };
const LEFT = 34;
const TOP = 26;
const FEWEST_LAMINATIONS = 2;
const MOST_LAMINATIONS = 8;

/** A strip of panel on the sheet. Levels are measured up from the timber's fire face, in the section's unit. */
interface Strip {
  readonly scale: number;
  readonly width: number;
  readonly y: (level: number) => number;
  readonly band: (from: number, to: number) => Box;
}

/** The other face of a wall with fire on both. */
const farFace = ({ faces }: Section) => faces?.find(({ face }) => face === 'top');

/** What lies over the timber, from it upward. */
const coverOf = (section: Section): readonly Slice[] =>
  farFace(section)?.protection.toReversed() ?? section.cover;

/** Room for the arrows of a fire above, under the dimension of the width. */
const arrowRoom = (section: Section): number => (farFace(section) ? 12 : 0);

function stripOf(section: Section, across: number): Strip {
  const above = section.depth.value + thicknessOf(coverOf(section));
  const scale = Math.min(ROOM.width / across, ROOM.height / (above + thicknessOf(section.protection)));
  const y = (level: number) => TOP + arrowRoom(section) + (above - level) * scale;
  const width = across * scale;
  return { scale, width, y, band: (from, to) => ({ x: LEFT, y: y(to), width, height: (to - from) * scale }) };
}

/** Each slice with the band that it fills, stacked upward from `base`. */
const stacked = (strip: Strip, slices: readonly Slice[], base: number) =>
  slices.map((slice, index) => {
    const from = base + thicknessOf(slices.slice(0, index));
    return { slice, from, box: strip.band(from, from + slice.thickness.value) };
  });

/** A cross ply between plies that carry load is part of the residual section, though it carries none itself. */
function plyFill({ material }: Slice, ply: number, plies: readonly Slice[]): string {
  const idle = (some: readonly Slice[]) => some.every(({ counted }) => counted === false);
  if (idle(plies.slice(0, ply + 1)) || idle(plies.slice(ply))) return FILLS.ignored;
  return material === 'minor' ? FILLS.crossPly : FILLS.timber;
}

function burnt(strip: Strip, section: Section): string {
  const [depth, far] = [section.depth.value, farFace(section)];
  const zone = (reach: 'charDepth' | 'effectiveCharDepth', fill: string) =>
    rectangle(strip.band(0, Math.min(section[reach].value, depth)), { fill }) +
    (far ? rectangle(strip.band(Math.max(depth - far[reach].value, 0), depth), { fill }) : '');
  return zone('effectiveCharDepth', FILLS.heated) + zone('charDepth', FILLS.char);
}

function plyMarks(strip: Strip, section: Section): string[] {
  const plies = stacked(strip, section.plies, 0);
  const farFront = section.depth.value - (farFace(section)?.charDepth.value ?? 0);
  const lettering = plies.map(({ slice, from, box }, index) => {
    const middle = from + slice.thickness.value / 2;
    const above = middle > (section.charDepth.value + farFront) / 2 && farFace(section) !== undefined;
    const charred = above ? middle > farFront : middle < section.charDepth.value;
    const text = `Ply ${index + 1}, ${slice.material}, ${sizeText(slice.thickness)}`;
    // Lettering that the char front would cut through moves to the larger part of its ply.
    const front = Math.min(
      Math.max(strip.y(above ? farFront : section.charDepth.value), box.y),
      box.y + box.height,
    );
    const [top, bottom] = charred !== above ? [front, box.y + box.height] : [box.y, front];
    return box.height < LETTER_HEIGHT
      ? ''
      : label([LEFT + 5, (top + bottom) / 2 + 2.5], text, {
          'font-size': 7,
          fill: charred ? '#fff' : undefined,
        });
  });
  return [
    rectangle(strip.band(0, section.depth.value), { fill: FILLS.timber }),
    ...plies.map(({ slice, box }, ply) => rectangle(box, { fill: plyFill(slice, ply, section.plies) })),
    burnt(strip, section),
    ...plies.map(({ box }) =>
      line(
        [
          [LEFT, box.y],
          [LEFT + strip.width, box.y],
        ],
        { stroke: FAINT },
      ),
    ),
    ...lettering,
  ];
}

/** What is left of one lamination: its recorded outline, or a rectangle against the cold face. */
function laminationOutline({ outline, width, depth, residualWidth, residualDepth }: Section) {
  if (outline) return outline.map(({ x, y }) => [x.value, y.value] as const);
  const [side, bottom] = [(width.value - residualWidth.value) / 2, depth.value - residualDepth.value];
  const [far, top] = [width.value - side, depth.value];
  return [
    [side, bottom],
    [far, bottom],
    [far, top],
    [side, top],
  ] as const;
}

function laminationMarks(strip: Strip, section: Section, count: number): string[] {
  const pitch = strip.width / count;
  const whole = strip.band(0, section.depth.value);
  const corners =
    section.residualWidth.value > 0 && section.residualDepth.value > 0 ? laminationOutline(section) : [];
  return [
    rectangle(whole, { fill: FILLS.heated }),
    burnt(strip, section),
    ...Array.from({ length: count }, (_, index) => LEFT + index * pitch).flatMap((left) => [
      polygon(
        corners.map(([x, level]) => [left + x * strip.scale, strip.y(level)]),
        outlined(FILLS.timber),
      ),
      rectangle({ ...whole, x: left, width: pitch }, { ...outlined('none'), stroke: FAINT }),
    ]),
  ];
}

function timberKey({ plies, effectiveCharDepth }: Section): KeyEntry[] {
  if (plies.length === 0) return [{ fill: FILLS.timber, text: 'Residual section' }];
  const fills = new Set(
    plies.map(plyFill).filter((_, ply) => thicknessOf(plies.slice(0, ply + 1)) > effectiveCharDepth.value),
  );
  return [
    { fill: FILLS.timber, text: 'Major ply in the residual section' },
    { fill: FILLS.crossPly, text: 'Minor ply in the residual section' },
    { fill: FILLS.ignored, text: 'Uncharred wood, not counted' },
  ].filter(({ fill }) => fills.has(fill));
}

function dimensions(strip: Strip, section: Section, pitch: number): string[] {
  const { depth, effectiveCharDepth, residualDepth } = section;
  const edge = LEFT + strip.width;
  const between = (from: number, to: number) => ({
    from: strip.y(from),
    to: strip.y(to),
    edge,
    at: edge + 12,
  });
  const lost = Math.min(effectiveCharDepth.value, depth.value);
  const top = depth.value - (farFace(section)?.effectiveCharDepth.value ?? 0);
  return [
    widthDimension(
      { from: LEFT, to: LEFT + pitch, edge: TOP, at: TOP - 9 },
      { symbol: 'b', text: sizeText(section.width) },
    ),
    depthDimension(
      { ...between(0, depth.value), edge: LEFT, at: LEFT - 12 },
      { symbol: 'h', text: sizeText(depth) },
    ),
    lost > 0 && lost < depth.value
      ? depthDimension(between(0, lost), { symbol: 'a_eff', text: quantityText(effectiveCharDepth) })
      : '',
    residualDepth.value > 0
      ? depthDimension(between(top - residualDepth.value, top), {
          symbol: section.plies.length > 0 ? 'h_r' : 'h_f',
          text: quantityText(residualDepth),
        })
      : '',
  ];
}

/** A strip of CLT or solid panel, or a few laminations side by side, with the fire below, or on both faces. */
export function panelView(section: Section): View {
  const { width, depth, protection } = section;
  const [far, cover] = [farFace(section), coverOf(section)];
  const laminated = section.form === 'laminations';
  const fitting = Math.round((1.3 * depth.value) / width.value);
  const count = laminated ? Math.min(Math.max(fitting, FEWEST_LAMINATIONS), MOST_LAMINATIONS) : 1;
  const strip = stripOf(section, count * width.value);
  const soffit = -thicknessOf(protection);
  const arrows = [0.2, 0.5, 0.8].map((share) => LEFT + share * strip.width);
  const marks = [
    ...stacked(strip, protection, soffit).map(({ slice, box }) =>
      rectangle(box, outlined(protectionFill(slice))),
    ),
    ...stacked(strip, cover, depth.value).map(({ slice, box }) =>
      rectangle(box, outlined((far ? protectionFill : coverFill)(slice))),
    ),
    ...(laminated ? laminationMarks(strip, section, count) : plyMarks(strip, section)),
    rectangle(strip.band(0, depth.value), outlined('none', 0.8)),
    ...arrows.map((x) => fireArrow([x, strip.y(soffit) + 3], [0, -1])),
    ...(far ? arrows.map((x) => fireArrow([x, TOP + arrowRoom(section) - 3], [0, 1])) : []),
    ...dimensions(strip, section, strip.width / count),
  ];
  return { marks, scale: strip.scale, height: strip.y(soffit) + 16, timber: timberKey(section) };
}
