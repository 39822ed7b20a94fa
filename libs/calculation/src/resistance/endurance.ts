import { firstPassing, type Reading } from '@charline/mechanics';
import { withinLimit } from '@charline/result';
import { LONGEST_TIMBER_MINUTES } from '../timber/char';
import { isUnknown, worstRatio } from '../worksheet';
import { worstFire } from './in-fire';
import type { Resistance } from './verdict';

const PRECISION_MINUTES = 0.01;

/**
 * The longest time up to `most` for which a ratio passes, given that it does until `least` and never recovers once
 * it has failed. The answer errs on the short side. `known` is the ratio at some time, if there is one to hand.
 */
export function longestTime(
  ratioAt: (minutes: number) => number,
  most: number,
  least = 0,
  known?: Reading,
): number {
  if (most === least) return most;
  const count = 2 ** Math.max(0, Math.ceil(Math.log2((most - least) / PRECISION_MINUTES)));
  const timeAt = (step: number) => most - (step * (most - least)) / count;
  const step = firstPassing({
    first: 0,
    last: count - 1,
    ratioAt: (at) => ratioAt(timeAt(at)),
    passes: withinLimit,
    // A ratio climbs ever more steeply as the section burns away.
    power: 10,
    sizeAt: timeAt,
    known,
  });
  return step === undefined ? least : timeAt(step);
}

/** The longest time that every check passes. It agrees with the fire at the rating. */
export function enduranceOf({ design, exposures, atRating: known }: Resistance): number {
  const protection = known.protection.minutes;
  // Char can call for a fact that the rating did not, such as the bracing of a section that has become deep.
  const ratioAt = (minutes: number) => {
    const { checks } = worstFire(exposures, minutes);
    return checks.some(isUnknown) ? Infinity : worstRatio(checks);
  };
  const reached = Math.min(Math.max(design.minutes, protection), protection + LONGEST_TIMBER_MINUTES);
  const reading = { size: reached, ratio: worstRatio(known.checks) };
  if (withinLimit(reading.ratio))
    return longestTime(ratioAt, protection + LONGEST_TIMBER_MINUTES, reached, reading);
  const time = longestTime(ratioAt, reached, protection, reading);
  return time > protection || withinLimit(ratioAt(protection)) ? time : 0;
}
