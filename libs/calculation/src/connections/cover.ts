import { layerMinutes, protectionMinutes } from '@charline/knowledge';
import { charDepth, formula } from '@charline/mechanics';
import type { Element } from '@charline/project';
import { measure, show, type UnitSystem } from '@charline/result';
import { LONGEST_TIMBER_MINUTES, NOMINAL_DEPTH, NOMINAL_TIME } from '../timber/char';
import { CHECKS, compare, constant, number, type Wording, type WorkedCheck } from '../worksheet';

/** The last layer's share of its time, before the temperature behind it passes the limit. */
export const LAST_WOOD_SHARE = 0.85;
const LAST_GYPSUM_SHARE = 0.5;

const LONGEST = constant('t_max', 'min', LONGEST_TIMBER_MINUTES);
const sealedCoverTime = formula(
  `min(${LAST_WOOD_SHARE} * t0 * (c / a0)^1.23, tmax)`,
  't0',
  'c',
  'a0',
  'tmax',
);
/** Char runs twice as far along an open joint. */
const openCoverTime = formula('min(t0 * (c / (2 * a0))^1.23, tmax)', 't0', 'c', 'a0', 'tmax');
const totalTime = formula('tp - k * tl + tw', 'tp', 'k', 'tl', 'tw');

const COVER = CHECKS.cover;

/** How long wood cover and gypsum keep a connection within the temperature limits of IBC 2304.10.1. */
export interface Cover {
  readonly check: WorkedCheck;
  readonly protectionMinutes: number;
  readonly enduranceMinutes: number;
  /** What would be enough, in a sentence. */
  readonly advice: string;
}

export function coverOf(element: Element, minutes: number, { units }: Wording): Cover {
  const { thickness = 0, sealed } = element.cover ?? {};
  const protection = protectionMinutes(element);
  const tp = COVER.given('t_p', 'min', 'Protection time', protection);
  const c = COVER.given('c', 'in', 'Wood cover', thickness);
  const time = sealed ? sealedCoverTime : openCoverTime;
  const tw = COVER.work(
    't_w',
    'min',
    'Time of the wood cover',
    time,
    NOMINAL_TIME,
    c,
    NOMINAL_DEPTH,
    LONGEST,
  );

  // Board counts in full only where wood lies behind it to take the heat that passes.
  const last = element.protection?.findLast((layer) => layerMinutes(layer) > 0);
  const tl = COVER.given('t_l', 'min', 'Time of the last layer', last ? layerMinutes(last) : protection);
  const uncounted = LAST_GYPSUM_SHARE * tl.value;
  const label = 'Time within the temperature limit';
  const provided =
    tw.value < uncounted
      ? COVER.work('t_c', 'min', label, totalTime, tp, number(LAST_GYPSUM_SHARE), tl, tw)
      : COVER.sum('t_c', 'min', label, tp, tw);

  const short = minutes - protection;
  return {
    check: compare('cover', COVER.given('t_r', 'min', 'Required rating', minutes), provided),
    protectionMinutes: protection,
    enduranceMinutes: provided.value,
    advice: adviceFor(Math.max(short < uncounted ? short + uncounted : short, 0), units),
  };
}

/** `needed` is the minutes that wood must give. */
function adviceFor(needed: number, units: UnitSystem): string {
  const shown = (inches: number) => show(measure(Math.ceil(inches * 100) / 100, 'in'), units);
  return needed > LONGEST_TIMBER_MINUTES
    ? 'Wood cover counts for 2 h at most, so the connection needs more Type X board or a test.'
    : `It needs ${shown(charDepth(needed / LAST_WOOD_SHARE))} of wood with sealed joints or ${shown(2 * charDepth(needed))} with open ones, more Type X board, or a test.`;
}
