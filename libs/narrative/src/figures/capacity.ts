import {
  capitalized,
  type Check,
  type CurvePoint,
  governingCheck,
  showNumber,
  withinLimit,
} from '@charline/result';
import { tag } from '../markup';
import { unitText } from '../units';
import { FILLS } from './materials';
import {
  CENTERED,
  type Drawing,
  FAINT,
  FIRE,
  INK,
  label,
  line,
  type Point,
  rectangle,
  RIGHT_ALIGNED,
  sheet,
  uprightLabel,
} from './sheet';

export interface CapacityMarks {
  readonly requiredMinutes: number;
  readonly enduranceMinutes?: number | null;
  readonly protectionMinutes?: number | null;
  /** The id of the check to plot; if absent, the one that fails first or comes nearest to it. */
  readonly check?: string;
}

const PLOT = { x: 58, y: 16, width: 280, height: 104 };
const BOTTOM = PLOT.y + PLOT.height;
const KEY_LEFT = PLOT.x + PLOT.width + 16;
/** An interaction ratio grows without bound as buckling nears. */
const HIGHEST_RATIO = 2;

const VARYING = { stroke: '#1d4e79', 'stroke-width': 1.5, 'stroke-linejoin': 'round' };
const LEVEL = { stroke: FIRE, 'stroke-width': 1.1, 'stroke-dasharray': '5 2.5' };
const REQUIRED = { stroke: INK, 'stroke-width': 0.9 };

/** Two lines in minutes and the check's unit: one that the fire changes, and the level it must not cross. */
interface Plot {
  readonly axis: string;
  readonly names: readonly [varying: string, level: string];
  readonly varying: readonly Point[];
  readonly level: readonly Point[];
}

function criticalCheck(curve: readonly CurvePoint[]): string | undefined {
  const failure = curve.find(({ checks }) => checks.some(({ ratio }) => !withinLimit(ratio)));
  // Where nothing fails, strength says more than the char at a joint.
  const strength = curve.at(-1)?.checks.filter(({ id }) => id !== 'joint') ?? [];
  return governingCheck(failure?.checks ?? (strength.length > 0 ? strength : (curve.at(-1)?.checks ?? [])))
    ?.id;
}

function plotOf(curve: readonly CurvePoint[], id: string): Plot {
  const series = (value: (check: Check) => number | undefined) =>
    curve.flatMap(({ minutes, checks }): Point[] => {
      const check = checks.find((candidate) => candidate.id === id);
      const y = check && value(check);
      return y === undefined ? [] : [[minutes, y]];
    });
  const unit = curve.flatMap(({ checks }) => checks).find((check) => check.id === id)?.capacity?.unit;
  const name = id !== 'joint' ? capitalized(id) : unit === 'min' ? 'Time at a joint' : 'Char into a joint';
  if (unit === undefined)
    return {
      axis: `${name} ratio`,
      names: ['Ratio', 'Limit'],
      varying: series(({ ratio }) => Math.min(ratio ?? Infinity, HIGHEST_RATIO)),
      level: series(() => 1),
    };
  return {
    axis: `${name}, ${unitText(unit)}`,
    names: ['Capacity', 'Demand'],
    varying: series(({ capacity }) => capacity?.value),
    level: series(({ demand }) => demand?.value),
  };
}

const multiples = (step: number, most: number): number[] =>
  Array.from({ length: Math.ceil(most / step - 1e-9) + 1 }, (_, index) => index * step);

/** Round values from zero to `most` or just past it, in five steps or fewer. */
function valueTicks(most: number): number[] {
  const decade = 10 ** Math.floor(Math.log10(most / 5));
  return multiples(decade * ([1, 2, 2.5, 5].find((step) => 5 * step * decade >= most) ?? 10), most);
}

const timeTicks = (most: number): number[] => multiples(most > 150 ? 30 : 15, most);

function valueAt(points: readonly Point[], minutes: number): number | undefined {
  const next = points.findIndex(([time]) => time >= minutes);
  const [after, before = after] = [points[next], points[next - 1]];
  if (!after || !before || after[0] === before[0]) return after?.[1];
  return before[1] + ((after[1] - before[1]) * (minutes - before[0])) / (after[0] - before[0]);
}

const dot = ([cx, cy]: Point): string => tag('circle', { cx, cy, r: 2.4, fill: '#fff', ...REQUIRED });

function keyMarks(entries: readonly (readonly [sample: (y: number) => string, text: string])[]): string[] {
  return entries.map(([sample, text], row) => {
    const y = PLOT.y + 10 + row * 14;
    return sample(y) + label([KEY_LEFT + 21, y + 2.8], text);
  });
}

/** A check's capacity and demand against time, with the required time marked. Undefined where there is nothing to plot. */
export function drawCapacity(curve: readonly CurvePoint[], marks: CapacityMarks): Drawing | undefined {
  const id = marks.check ?? criticalCheck(curve);
  const plot = id === undefined ? undefined : plotOf(curve, id);
  const points = plot ? [...plot.varying, ...plot.level] : [];
  const highest = Math.max(0, ...points.map(([, value]) => value));
  if (!plot || plot.varying.length < 2 || highest === 0) return undefined;

  const { requiredMinutes } = marks;
  const [endurance, protection] = [marks.enduranceMinutes ?? undefined, marks.protectionMinutes ?? 0];
  const times = timeTicks(Math.max(1, requiredMinutes, ...points.map(([minutes]) => minutes)));
  const values = valueTicks(highest);
  const x = (minutes: number) => PLOT.x + (PLOT.width * minutes) / (times.at(-1) ?? 1);
  const y = (value: number) => BOTTOM - (PLOT.height * value) / (values.at(-1) ?? 1);
  const placed = ([minutes, value]: Point): Point => [x(minutes), y(value)];
  const atEnd = endurance === undefined ? undefined : valueAt(plot.varying, endurance);
  const outlasts = (endurance ?? 0) >= (curve.at(-1)?.minutes ?? 0);
  const lasts = `${outlasts ? '≥ ' : ''}${Math.floor(endurance ?? 0)} min`;
  const required = `${showNumber(requiredMinutes)} min`;
  const stroke = (style: typeof REQUIRED) => (at: number) =>
    line(
      [
        [KEY_LEFT, at],
        [KEY_LEFT + 16, at],
      ],
      style,
    );
  const shade = (at: number) =>
    rectangle({ x: KEY_LEFT, y: at - 4, width: 16, height: 8 }, { fill: FILLS.gypsum });

  return sheet(
    BOTTOM + 28,
    `${plot.axis}: ${plot.names.join(' and ').toLowerCase()} against time. The required time is ${required}${atEnd === undefined ? '' : ` and the calculated time is ${lasts}`}.`,
    [
      rectangle({ ...PLOT, width: Math.min(x(protection) - PLOT.x, PLOT.width) }, { fill: FILLS.gypsum }),
      ...values.map(
        (value) =>
          line(
            [
              [PLOT.x - 3, y(value)],
              [PLOT.x + PLOT.width, y(value)],
            ],
            { stroke: '#cfcfcf' },
          ) + label([PLOT.x - 5, y(value) + 2.8], showNumber(value), RIGHT_ALIGNED),
      ),
      ...times.map(
        (minutes) =>
          line([
            [x(minutes), BOTTOM],
            [x(minutes), BOTTOM + 3],
          ]) + label([x(minutes), BOTTOM + 12], String(minutes), CENTERED),
      ),
      rectangle(PLOT, { fill: 'none', stroke: FAINT, 'stroke-width': 0.5 }),
      label([PLOT.x + PLOT.width / 2, BOTTOM + 24], 'Time of standard fire exposure, min', CENTERED),
      uprightLabel([11, PLOT.y + PLOT.height / 2], plot.axis),
      line(plot.level.map(placed), LEVEL),
      line(plot.varying.map(placed), VARYING),
      line(
        [
          [x(requiredMinutes), PLOT.y - 3],
          [x(requiredMinutes), BOTTOM],
        ],
        REQUIRED,
      ),
      label([x(requiredMinutes), PLOT.y - 6], `Required, ${required}`, {
        ...CENTERED,
        'font-weight': 'bold',
      }),
      endurance === undefined || atEnd === undefined ? '' : dot(placed([endurance, atEnd])),
      ...keyMarks([
        [stroke(VARYING), plot.names[0]],
        [stroke(LEVEL), plot.names[1]],
        ...(atEnd === undefined
          ? []
          : [[(at: number) => dot([KEY_LEFT + 8, at]), `Calculated, ${lasts}`] as const]),
        ...(protection > 0 ? [[shade, `Protected, ${showNumber(protection)} min`] as const] : []),
      ]),
    ],
  );
}
