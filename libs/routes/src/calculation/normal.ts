import { VARIABLE_LOADS, type VariableLoad } from '@charline/mechanics';
import type { Element } from '@charline/project';
import { ALLOWABLE, NO_CHAR, type Strength } from './fire';
import type { Model } from './model';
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
  return { ...ALLOWABLE, bending: factor, tension: factor, compression: factor, shear };
}

/** The duration factors of the element's variable loads, the least first. */
function durationsOf({ forces, lateralLoad, loads, pointLoads = [] }: Element): number[] {
  const factors = forces || lateralLoad ? [NORMAL] : [];
  for (const name of VARIABLE_LOADS)
    if ((loads?.[name] || pointLoads.some((point) => point[name])) && !factors.includes(DURATION[name]))
      factors.push(DURATION[name]);
  return factors.sort((one, other) => one - other);
}

/** The element without the loads that are briefer than `CD` allows for. */
function lasting(element: Element, CD: number): Element {
  const briefer = VARIABLE_LOADS.filter((name) => DURATION[name] > CD);
  const none = Object.fromEntries(briefer.map((name) => [name, undefined]));
  return {
    ...element,
    loads: element.loads && { ...element.loads, ...none },
    pointLoads: element.pointLoads?.map((point) => ({ ...point, ...none })),
    lateralLoad: CD < NORMAL ? undefined : element.lateralLoad,
  };
}

/** Where all the load is spread alike, a greater share of its own strength rules dead load alone out. */
function deadLoadMayGovern({ kind, pointLoads }: Element, { gravity }: Model, CD: number): boolean {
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
export function normalTrials(element: Element, model: Model): Trial[] {
  const longer = durationsOf(element);
  const briefest = longer.pop() ?? PERMANENT;
  if (briefest > PERMANENT && deadLoadMayGovern(element, model, briefest)) longer.push(PERMANENT);
  const trials = model.trials(NO_CHAR, strengthFor(element, briefest));
  for (const CD of longer)
    trials.push(...modelOf(lasting(element, CD), 'nds').trials(NO_CHAR, strengthFor(element, CD)));
  return trials.map(capped);
}
