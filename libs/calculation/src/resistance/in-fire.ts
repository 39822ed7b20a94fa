import type { Element, Layer } from '@charline/project';
import type { CrossSection } from '../cross-section';
import { jointCheck } from '../panels/joint';
import type { Charring } from '../panels/laminated-section';
import { type Char, timberTime } from '../timber/char';
import { IN_FIRE } from '../timber/strength-factors';
import { type Term, type WorkedCheck, worstRatio } from '../worksheet';
import { crossSectionOf, turnedOver } from './products';

/** What the calculation is asked: whether an element lasts so long in the standard fire. */
export interface FireDesign {
  readonly element: Element;
  readonly minutes: number;
  /** How the pieces of a laminated panel char. */
  readonly charring: Charring;
  /** The noncombustible protection between the fire and the timber. */
  readonly protection: Protection;
  /** Whether the layup must also be tried with the fire on its other side. */
  readonly bothWays: boolean;
  /** Whether it must also keep the fire from passing, which calls for a check of its joints. */
  readonly separating: boolean;
}

export interface Protection {
  readonly minutes: number;
  readonly layers: readonly Layer[] | undefined;
}

/** A fire on one side of an element. */
export interface Exposure {
  readonly section: CrossSection;
  readonly protection: Protection;
  readonly separating: boolean;
}

/** Each fire that could govern. A layup does not say which face is outside, so both have the same protection. */
export function exposuresOf({ element, charring, protection, bothWays, separating }: FireDesign): Exposure[] {
  const given = crossSectionOf(element, charring);
  return (bothWays ? [given, turnedOver(given)] : [given]).map((section) => ({
    section,
    protection,
    separating,
  }));
}

/** An element after so long in the fire. */
export interface InFire extends Exposure {
  /** How long the timber itself has been exposed. */
  readonly time: Term;
  readonly char: Char;
  readonly checks: readonly WorkedCheck[];
}

/** NDS 16.2: the time gives the char, and what the char leaves is checked at its strength in fire. */
function inFire({ section, protection, separating }: Exposure, minutes: number): InFire {
  const time = timberTime(minutes, protection.minutes);
  const char = section.char(time);
  const checks = section.checks(char, IN_FIRE);
  if (separating) checks.push(jointCheck(section.size.depth, char));
  return { section, protection, separating, time, char, checks };
}

/** The worst of the fires, `minutes` after each began. */
export const worstFire = (exposures: readonly Exposure[], minutes: number): InFire =>
  exposures
    .map((exposure) => inFire(exposure, minutes))
    .reduce((worst, other) => (worstRatio(other.checks) > worstRatio(worst.checks) ? other : worst));
