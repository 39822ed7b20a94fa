import {
  type Beam,
  type BeamDemands,
  beamDemands,
  envelope,
  GRAVITY_COMBINATIONS,
  simpleSpanMoment,
  simpleSpanShear,
  VARIABLE_LOADS,
  variableLoad,
} from '@charline/mechanics';
import type { Element } from '@charline/project';
import type { Unit } from '@charline/result';
import { fromUnit, LOADS, type Origin, present, type Term, Topic } from '../worksheet';
import { type Gravity, loadTerm, unitsOf } from './gravity';

/** Peak bending and shear, as magnitudes. One that the element never sees is absent. */
export interface Flexure {
  readonly sagging?: Term;
  readonly hogging?: Term;
  readonly shear?: Term;
  /** At a support where the beam ends, and at one that it runs over. */
  readonly reaction?: Term;
  readonly interiorReaction?: Term;
}

const SPANS = { field: 'spans', question: 'What does it span?' };

const STATICS = new Topic('Loads', 'Statics');
const ANALYSIS = new Topic('Loads', 'Three-moment equation');

const PATTERNED = {
  message: 'Each variable load is placed on the spans where it does most harm.',
  routine: true,
};

/** One span under a load spread evenly over it. */
export const isUniformSimpleSpan = ({ spans, cantilevers, pointLoads }: Element): boolean =>
  (spans?.length ?? 1) === 1 && !cantilevers?.left && !cantilevers?.right && !pointLoads?.length;

export const runsOverSupport = ({ spans = [], cantilevers }: Element): boolean =>
  spans.length > 1 || Boolean(cantilevers?.left || cantilevers?.right);

const endsOnSupport = ({ cantilevers }: Element): boolean => !(cantilevers?.left && cantilevers.right);

/** Whether the moment is negative anywhere, which puts the bottom edge in compression. */
export const bendsOverSupport = (element: Element): boolean =>
  runsOverSupport(element) || (element.forces?.moment ?? 0) < 0 || Boolean(element.forces?.negativeMoment);

/** Where `forces` hold a positive moment alone, that over a support is known only to be no greater. */
export const hidesNegativeMoment = (element: Element): boolean =>
  (element.forces?.moment ?? 0) > 0 && !element.forces?.negativeMoment && runsOverSupport(element);

export const hangerLength = ({ kind, height }: Element) => (kind === 'tie' ? height : undefined);

/** The longest length between supports; a cantilever counts twice, as it mirrors half a span. */
export function longestSpan(element: Element): Term {
  const { spans, cantilevers: { left = 0, right = 0 } = {} } = element;
  const longest = spans ? Math.max(...spans, 2 * left, 2 * right) : hangerLength(element);
  return LOADS.asked('L', 'ft', 'Span', longest, SPANS);
}

export const layoutOf = ({ spans = [], cantilevers }: Element): Omit<Beam, 'uniform'> => ({
  spans,
  leftCantilever: cantilevers?.left,
  rightCantilever: cantilevers?.right,
});

/** Loads that are spread alike have one worst combination. With point loads, any may govern somewhere. */
function analyse(element: Element, { dead, total }: Gravity, spread: Element['loads']): BeamDemands {
  const layout = layoutOf(element);
  const { pointLoads = [] } = element;
  if (pointLoads.length === 0)
    return beamDemands({ uniform: { dead: dead.value, variable: total.value - dead.value }, ...layout });
  const units = unitsOf(element);
  const acts = (combination: (typeof GRAVITY_COMBINATIONS)[number]) =>
    [spread ?? {}, ...pointLoads].some((loads) => variableLoad(loads, combination) > 0);
  return envelope(
    GRAVITY_COMBINATIONS.filter((combination, index) => index === 0 || acts(combination)).map((combination) =>
      beamDemands({
        ...layout,
        uniform: {
          dead: dead.value,
          variable: fromUnit(variableLoad(spread ?? {}, combination), units.spread),
        },
        points: pointLoads.map((point) => ({
          at: point.at,
          dead: fromUnit(point.dead ?? 0, units.force),
          variable: fromUnit(variableLoad(point, combination), units.force),
        })),
      }),
    ),
  );
}

function layoutTerms(element: Element): Term[] {
  const { spans = [], cantilevers = {}, pointLoads = [] } = element;
  const length = (symbol: string, label: string, inches: number | undefined) =>
    inches ? LOADS.given(symbol, 'ft', label, inches) : undefined;
  return present([
    length('L_left', 'Left cantilever', cantilevers.left),
    ...spans.map((span, index) => length(`L_${index + 1}`, 'Span', span)),
    length('L_right', 'Right cantilever', cantilevers.right),
    ...pointLoads.flatMap((point, index) => [
      LOADS.given(`x_${index + 1}`, 'ft', 'Point load, from the left end', point.at),
      ...(['dead', ...VARIABLE_LOADS] as const).map((name) =>
        loadTerm(name, `P_${index + 1}`, point[name] || undefined, unitsOf(element).force),
      ),
    ]),
  ]);
}

/** Bending and shear from loads along the spans. `spread` has the variable loads that make up `gravity`. */
export function flexureOf(element: Element, gravity: Gravity, spread: Element['loads']): Flexure {
  const { moment, force } = unitsOf(element);
  const { total } = gravity;
  if (!element.spans || Number.isNaN(total.value) || isUniformSimpleSpan(element)) {
    const span = LOADS.asked('L', 'ft', 'Span', element.spans?.[0], SPANS);
    const shear = STATICS.work('V', force, 'Shear at the support', simpleSpanShear, total, span);
    return {
      sagging: STATICS.work('M', moment, 'Moment at midspan', simpleSpanMoment, total, span),
      shear,
      reaction: shear,
    };
  }
  const peaks = analyse(element, gravity, spread);
  const continuous = element.spans.length > 1 || peaks.hogging > 0;
  const origin: Origin = {
    from: [total, ...layoutTerms(element)],
    assumption: continuous ? PATTERNED : undefined,
  };
  const peak = (symbol: string, unit: Unit, label: string, value: number) =>
    (continuous ? ANALYSIS : STATICS).given(symbol, unit, label, value, origin);
  return {
    sagging: peak('M', moment, 'Greatest positive moment', peaks.sagging),
    hogging: peaks.hogging > 0 ? peak('M_n', moment, 'Greatest negative moment', peaks.hogging) : undefined,
    shear: peak('V', force, 'Greatest shear', peaks.shear),
    reaction: endsOnSupport(element)
      ? peak('R', force, 'Greatest end reaction', peaks.endReaction)
      : undefined,
    interiorReaction: runsOverSupport(element)
      ? peak('R_i', force, 'Greatest interior reaction', peaks.interiorReaction)
      : undefined,
  };
}
