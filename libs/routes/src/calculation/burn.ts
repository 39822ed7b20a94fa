import { remainder } from '@charline/mechanics';
import { withinLimit } from '@charline/result';
import { CLAUSES } from './clauses';
import { longestTime } from './endurance';
import { type Char, IN_FIRE, LONGEST_TIMBER_MINUTES } from './fire';
import { jointTrial } from './joint';
import type { Exposure } from './models';
import { type Term, Topic } from './term';
import { isUnknown, type Trial, worstRatio } from './trial';

/** An element after so long in the fire. */
export interface Burn {
  readonly exposure: Exposure;
  readonly time: Term;
  readonly char: Char;
  readonly trials: readonly Trial[];
}

const TIME = new Topic('Char');
const PROTECTED = new Topic('Char', CLAUSES.protection);
const LIMIT = new Topic('Char', CLAUSES.limit);

function timberTime(minutes: number, protection: number): Term {
  if (minutes - protection > LONGEST_TIMBER_MINUTES)
    return LIMIT.given('t', 'min', 'Longest exposure that can be calculated', LONGEST_TIMBER_MINUTES);
  if (protection === 0) return TIME.given('t', 'min', 'Fire exposure', minutes);
  const rating = TIME.given('t_r', 'min', 'Required rating', minutes);
  return PROTECTED.work(
    't',
    'min',
    'Exposure of the timber',
    remainder,
    rating,
    PROTECTED.given('t_p', 'min', 'Protection time', protection),
  );
}

export function burnOf(exposure: Exposure, minutes: number, separating: boolean): Burn {
  const { model, protection } = exposure;
  const time = timberTime(minutes, protection);
  const char = model.char(time);
  const trials = model.trials(char, IN_FIRE);
  if (separating && model.thickness) trials.push(jointTrial(model.thickness, char));
  return { exposure, time, char, trials };
}

/** The worst of the fires, `minutes` after each began. */
export const worstBurn = (exposures: readonly Exposure[], minutes: number, separating: boolean): Burn =>
  exposures
    .map((exposure) => burnOf(exposure, minutes, separating))
    .reduce((worst, other) => (worstRatio(other.trials) > worstRatio(worst.trials) ? other : worst));

/** The longest time that every check passes. `known` is the fire at the rating, with which it must agree. */
export function enduranceOf(exposures: readonly Exposure[], separating: boolean, known: Burn): number {
  const { protection } = known.exposure;
  // Char can call for a fact that the rating did not, such as the bracing of a section that has become deep.
  const ratioAt = (minutes: number) => {
    const { trials } = worstBurn(exposures, minutes, separating);
    return trials.some(isUnknown) ? Infinity : worstRatio(trials);
  };
  const reached = protection + known.time.value;
  const reading = { size: reached, ratio: worstRatio(known.trials) };
  if (withinLimit(reading.ratio))
    return longestTime(ratioAt, protection + LONGEST_TIMBER_MINUTES, reached, reading);
  const time = longestTime(ratioAt, reached, protection, reading);
  return time > protection || withinLimit(ratioAt(protection)) ? time : 0;
}
