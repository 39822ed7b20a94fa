// The building in section: each story's uses, and its share of the allowable area.
import {
  capitalized,
  type LevelResult,
  showRatio,
  storiesIn,
  storiesText,
  type UseResult,
  withinLimit,
} from '@charline/result';
import { quantityText } from '../units';
import {
  type Box,
  CENTERED,
  type Drawing,
  FAINT,
  FIRE,
  INK,
  label,
  line,
  outlined,
  rectangle,
  RIGHT_ALIGNED,
  sheet,
} from './sheet';

const [LEFT, WIDTH] = [72, 280];
const [GAUGE_LEFT, GAUGE_WIDTH] = [372, 62];
const TOP = 20;
/** A row that holds lettering; and the most that all the stories take before like ones are drawn thinner. */
const [ROW, MOST_HEIGHT] = [17, 380];
const LEAST_BLOCK = 28;
const LETTER_WIDTH = 4.4;

/** By the letter of the group. Every block is also lettered, so nothing rests on color. */
const FILLS: Readonly<Record<string, string>> = {
  A: '#f6d9c4',
  B: '#d6e4f2',
  E: '#e3dcf0',
  I: '#d3ece9',
  M: '#f2d5dc',
  R: '#f5e9bf',
};
const OTHER_FILL = '#e4e4e0';
const DASHED = { 'stroke-dasharray': '2.5 1.5' };

const markOf = ({ occupancy, accessory }: UseResult): string =>
  `${occupancy.replace(' Condition ', '/')}${accessory ? '*' : ''}`;

function lettering(use: UseResult, width: number): string {
  const named = [use.tower?.concat(':'), markOf(use), use.mezzanine && 'mezzanine'].filter(Boolean).join(' ');
  const choices = [`${named}, ${quantityText(use.area)}`, named, markOf(use)];
  return choices.find((words) => words.length * LETTER_WIDTH < width - 2) ?? '';
}

/** In proportion to their areas, but that a small one keeps room for its mark. */
function blocksOf(uses: readonly UseResult[], scale: number, { y, height }: Pick<Box, 'y' | 'height'>) {
  const total = uses.reduce((sum, { area, mezzanine }) => sum + (mezzanine ? 0 : area.value), 0);
  const wanted = uses.map(({ area }) => Math.max(LEAST_BLOCK, area.value * scale));
  const room = Math.min(WIDTH, Math.max(total * scale, LEAST_BLOCK * uses.length));
  const least = Math.min(LEAST_BLOCK, room / uses.length);
  const spare = wanted.reduce((sum, width) => sum + width - least, 0);
  let x = LEFT;
  return uses.map((use, index) => {
    const width =
      least + (spare > 0 ? (((wanted[index] ?? 0) - least) * (room - least * uses.length)) / spare : 0);
    x += width;
    return { use, box: { x: x - width, y, width, height } };
  });
}

function row(
  uses: readonly UseResult[],
  scale: number,
  place: Pick<Box, 'y' | 'height'>,
  lettered: boolean,
  open = false,
) {
  return blocksOf(uses, scale, place).flatMap(({ use, box }) => [
    rectangle(box, {
      ...outlined(FILLS[use.occupancy.charAt(0)] ?? OTHER_FILL),
      ...((open || use.mezzanine) && DASHED),
    }),
    lettered
      ? label([box.x + box.width / 2, box.y + box.height / 2 + 2.8], lettering(use, box.width), CENTERED)
      : '',
  ]);
}

function gauge({ ratio, podium, story }: LevelResult, middle: number): string[] {
  if (typeof ratio !== 'number') {
    const why = podium ? 'Type I-A podium' : story < 0 ? 'Not counted' : '';
    return [label([GAUGE_LEFT, middle + 2.8], why, { fill: FAINT })];
  }
  const track = { x: GAUGE_LEFT, y: middle - 3, width: GAUGE_WIDTH, height: 6 };
  const over = !withinLimit(ratio);
  return [
    rectangle(track, outlined('#fff')),
    rectangle({ ...track, width: GAUGE_WIDTH * Math.min(1, ratio) }, { fill: over ? FIRE : FAINT }),
    label(
      [GAUGE_LEFT + GAUGE_WIDTH + 5, middle + 2.8],
      showRatio(ratio),
      over ? { fill: FIRE, 'font-weight': 'bold' } : {},
    ),
  ];
}

const nameOf = (story: number): string => capitalized(storiesText([story]));

/** Stories that are alike: a row each, or where there are too many, thin rows under one that speaks for them. */
function stories(level: LevelResult, top: number, thin: number, scale: number) {
  const numbers = storiesIn(level).toReversed();
  const heightOf = (index: number) => (index === 0 ? ROW : thin);
  const marks = numbers.flatMap((number, index) => {
    const place = { y: top + (index === 0 ? 0 : ROW + (index - 1) * thin), height: heightOf(index) };
    const lettered = place.height === ROW;
    const name = thin === ROW ? nameOf(number) : capitalized(storiesText(numbers));
    const middle = place.y + ROW / 2;
    return [
      ...row(level.uses, scale, place, lettered),
      ...(lettered ? [label([LEFT - 6, middle + 2.8], name, RIGHT_ALIGNED), ...gauge(level, middle)] : []),
    ];
  });
  return { marks, height: ROW + (numbers.length - 1) * thin };
}

const usesText = (uses: readonly UseResult[]): string =>
  uses
    .map((use) => `Group ${use.occupancy}${use.mezzanine ? ' mezzanine' : ''}, ${quantityText(use.area)}`)
    .join('; ');

function describe(levels: readonly LevelResult[], roofUses: readonly UseResult[]): string {
  const each = levels.map(
    (level) =>
      `${capitalized(storiesText(storiesIn(level)))}: ${usesText(level.uses)}${typeof level.ratio === 'number' ? `; ratio ${showRatio(level.ratio)}` : ''}.`,
  );
  return [
    'Section of the building.',
    ...each,
    ...(roofUses.length > 0 ? [`Roof: ${usesText(roofUses)}.`] : []),
  ].join(' ');
}

/** `levels` are lowest first, as a result has them. */
export function drawBuilding(levels: readonly LevelResult[], roofUses: readonly UseResult[] = []): Drawing {
  const further = levels.reduce((count, { story, through }) => count + through - story, 0);
  const fitting = (MOST_HEIGHT - ROW * levels.length) / Math.max(1, further);
  const thin = fitting >= ROW ? ROW : Math.max(1, Math.min(6, fitting));
  const roofArea = roofUses.reduce((sum, { area }) => sum + area.value, 0);
  const scale = WIDTH / Math.max(roofArea, ...levels.map(({ area }) => area.value));
  const marks = [label([GAUGE_LEFT, TOP - 8], 'Share of allowance', { 'font-weight': 'bold' })];
  const decks: string[] = [];
  let y = TOP;
  if (roofUses.length > 0) {
    marks.push(
      ...row(roofUses, scale, { y, height: ROW }, true, true),
      label([LEFT - 6, y + ROW / 2 + 2.8], 'Roof', RIGHT_ALIGNED),
    );
    y += ROW;
  }
  const deck = (left: number, right: number, weight: number) =>
    line(
      [
        [left, y],
        [right, y],
      ],
      { stroke: INK, 'stroke-width': weight },
    );
  for (const level of levels.toReversed()) {
    if (level === levels.findLast(({ podium }) => podium)) decks.push(deck(LEFT, LEFT + WIDTH, 2.4));
    const drawn = stories(level, y, thin, scale);
    marks.push(...drawn.marks);
    y += drawn.height;
    if (level.story === 1) decks.push(deck(8, LEFT + WIDTH + 12, 1.2));
  }
  const key = [
    'The long line is grade plane.',
    levels.some(({ podium }) => podium) && 'The heavy line is the podium deck.',
    levels.some(({ uses }) => uses.some(({ accessory }) => accessory)) && '* Accessory use.',
    'Not to scale.',
  ];
  marks.push(...decks, label([LEFT, y + 14], key.filter(Boolean).join(' '), { fill: FAINT }));
  return sheet(y + 22, describe(levels, roofUses), marks);
}
