import { VARIABLE_LOADS, type VariableLoad } from '@charline/mechanics';
import type { Edition, Element } from '@charline/project';
import { type CrossSection, lacksOf, type Loaded } from '../cross-section';
import { NO_CHAR } from '../timber/char';
import { ALLOWABLE, type Strength } from '../timber/strength-factors';
import {
  checkOf,
  collapsed,
  governing,
  lineage,
  number,
  originRemarks,
  questionsOf,
  ratiosOf,
  type Remarks,
  type Wording,
  type WorkedCheck,
} from '../worksheet';
import { crossSectionOf } from './products';
import { unweighedValues } from './unweighed';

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
  const acting = VARIABLE_LOADS.filter((name) => loads?.[name] || pointLoads?.some((point) => point[name]));
  const factors = new Set(acting.map((name) => DURATION[name]));
  if (forces || lateralLoad) factors.add(NORMAL);
  return [...factors].sort((one, other) => one - other);
}

/** The element without the loads that are briefer than `CD` allows for. */
function lasting(element: Element, CD: number): Element {
  const { loads, pointLoads, lateralLoad } = element;
  const briefer = VARIABLE_LOADS.filter((name) => DURATION[name] > CD);
  const removed = Object.fromEntries(briefer.map((name) => [name, undefined]));
  return {
    ...element,
    loads: loads && { ...loads, ...removed },
    pointLoads: pointLoads?.map((point) => ({ ...point, ...removed })),
    lateralLoad: CD < NORMAL ? undefined : lateralLoad,
  };
}

/** Where all the load is spread alike, a greater share of its own strength rules dead load alone out. */
function deadLoadMayGovern(
  { element: { kind, pointLoads }, actions: { gravity } }: Loaded,
  CD: number,
): boolean {
  if (!gravity) return false;
  return kind === 'tie' || !!pointLoads || gravity.dead.value / PERMANENT > gravity.total.value / CD;
}

const capped = (check: WorkedCheck): WorkedCheck =>
  (check.slenderness ?? 0) > GREATEST_SLENDERNESS
    ? { ...check, ratio: collapsed(check.id, [check.ratio]) }
    : check;

/**
 * The checks before any fire. Each load combination has the duration factor of its briefest load, and
 * a member that is more slender than the NDS allows has no capacity.
 */
export function checksBeforeFire(section: CrossSection): WorkedCheck[] {
  const { element } = section;
  const longer = durationsOf(element);
  const briefest = longer.pop() ?? PERMANENT;
  if (briefest > PERMANENT && deadLoadMayGovern(section, briefest)) longer.push(PERMANENT);
  return [
    ...section.checks(NO_CHAR, strengthFor(element, briefest)),
    ...longer.flatMap((CD) => crossSectionOf(lasting(element, CD)).checks(NO_CHAR, strengthFor(element, CD))),
  ].map(capped);
}

const atNormalDuration = (section: CrossSection) => section.checks(NO_CHAR, ALLOWABLE);

function reported(element: Element, edition: Edition, checksOf: (section: CrossSection) => WorkedCheck[]) {
  const section = crossSectionOf(element);
  const checks = checksOf(section);
  return {
    checks: governing(checks).map((check) => checkOf(check, edition)),
    missing: [...lacksOf(section), ...questionsOf(ratiosOf(checks)), ...unweighedValues(section, checks)],
  };
}

/** The design for strength before any fire, with load duration and the caps on slenderness. */
export const strengthChecks = (element: Element, edition: Edition) =>
  reported(element, edition, checksBeforeFire);

/** ASD demand against ASD capacity, before any fire and at normal load duration: the measure of a test's load. */
export const normalChecks = (element: Element, edition: Edition = 'IBC-2024') =>
  reported(element, edition, atNormalDuration);

/** What `normalChecks` assume, and which of their design values are unconfirmed. */
export const normalRemarks = (element: Element, wording: Wording): Remarks =>
  originRemarks(lineage(ratiosOf(atNormalDuration(crossSectionOf(element)))), wording);
