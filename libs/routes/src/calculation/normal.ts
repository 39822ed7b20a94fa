import { type Combination, VARIABLE_LOADS, type VariableLoad } from '@charline/mechanics';
import { type Element, withFields } from '@charline/project';
import { ALLOWABLE, type Strength } from './fire';
import { coldTrials, type Model } from './model';
import { modelOf } from './models';
import { number } from './term';
import { collapsed, type Trial } from './trial';

/** Load duration factors, NDS Table 2.3.2. Rain has none there; it, lateral loads and `forces` take the normal one. */
const PERMANENT = 0.9;
const NORMAL = 1;
const DURATION: Record<VariableLoad, number> = { live: NORMAL, rain: NORMAL, snow: 1.15, roofLive: 1.25 };

/** The cap on RB and on le/d. NDS 3.3.3.7, 3.7.1.4. */
export const GREATEST_SLENDERNESS = 50;

/** CD does not apply to stiffness or to bearing, and CLT's rolling shear gains nothing from it. */
function strengthFor({ product }: Element, CD: number): Strength {
  if (CD === NORMAL) return ALLOWABLE;
  const factor = number(CD);
  const shear = product === 'clt' && CD > NORMAL ? ALLOWABLE.shear : factor;
  const { buckling, bearing } = ALLOWABLE;
  return { bending: factor, tension: factor, compression: factor, buckling, shear, bearing };
}

/** The duration factors of the element's variable loads, the least first. */
function durationsOf({ forces, lateralLoad, loads, pointLoads }: Element): number[] {
  const factors = forces || lateralLoad ? [NORMAL] : [];
  for (const name of VARIABLE_LOADS)
    if ((loads?.[name] || pointLoads?.some((point) => point[name])) && !factors.includes(DURATION[name]))
      factors.push(DURATION[name]);
  return factors.sort((one, other) => one - other);
}

/** The element without the loads that are briefer than `CD` allows for. */
function lasting(element: Element, CD: number): Element {
  const { loads, pointLoads, lateralLoad } = element;
  const kept = ({ live, roofLive, snow, rain }: Combination): Combination => ({
    live: DURATION.live > CD ? undefined : live,
    roofLive: DURATION.roofLive > CD ? undefined : roofLive,
    snow: DURATION.snow > CD ? undefined : snow,
    rain: DURATION.rain > CD ? undefined : rain,
  });
  return withFields(element, {
    loads: loads && { dead: loads.dead, superimposedDead: loads.superimposedDead, ...kept(loads) },
    pointLoads: pointLoads?.map((point) => ({ ...point, ...kept(point) })),
    lateralLoad: CD < NORMAL ? undefined : lateralLoad,
  });
}

/** Where all the load is spread alike, a greater share of its own strength rules dead load alone out. */
function deadLoadMayGovern(
  { element: { kind, pointLoads }, actions: { gravity } }: Model,
  CD: number,
): boolean {
  if (!gravity) return false;
  return kind === 'tie' || !!pointLoads || gravity.dead.value / PERMANENT > gravity.total.value / CD;
}

const capped = (trial: Trial): Trial =>
  (trial.slenderness ?? 0) > GREATEST_SLENDERNESS
    ? { ...trial, ratio: collapsed(trial.id, [trial.ratio]) }
    : trial;

/**
 * The checks before any fire. Each load combination has the duration factor of its briefest load, and
 * a member that is more slender than the NDS allows has no capacity.
 */
export function normalTrials(model: Model): Trial[] {
  const { element } = model;
  const longer = durationsOf(element);
  const briefest = longer.pop() ?? PERMANENT;
  if (briefest > PERMANENT && deadLoadMayGovern(model, briefest)) longer.push(PERMANENT);
  const trials = coldTrials(model, strengthFor(element, briefest));
  for (const CD of longer)
    trials.push(...coldTrials(modelOf(lasting(element, CD), 'nds'), strengthFor(element, CD)));
  return trials.map(capped);
}
