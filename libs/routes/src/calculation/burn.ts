import { remainder } from '@charline/mechanics';
import { withinLimit } from '@charline/result';
import { CLAUSES } from './clauses';
import { longestTime } from './endurance';
import { IN_FIRE, LONGEST_TIMBER_MINUTES } from './fire';
import { jointTrial } from './joint';
import type { Burnt } from './model';
import type { Exposure, Exposures } from './models';
import { type Term, Topic } from './term';
import { isUnknown, type Trial, worstRatio } from './trial';

/** An element after so long in the fire. */
export interface Burn extends Burnt {
  readonly exposure: Exposure;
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

/** The section so long after the fire began. */
export function burntAfter({ model: { section }, protection }: Exposure, minutes: number): Burnt {
  const time = timberTime(minutes, protection);
  return { time, residual: section.residual(section.char(time)) };
}

/** The same, for a time that many elements will be tried at. */
export const burntAtRating: typeof burntAfter = (exposure, minutes) =>
  exposure.model.section.rated.recall([minutes, exposure.protection], () => burntAfter(exposure, minutes));

function burnOf(exposure: Exposure, { time, residual }: Burnt, separating: boolean): Burn {
  const { model } = exposure;
  const trials = residual.trials(model, IN_FIRE);
  if (separating && model.section.thickness) trials.push(jointTrial(model.section.thickness, residual.char));
  return { exposure, time, residual, trials };
}

/** The worst of the fires, `minutes` after each began. */
export function worstBurn(
  [first, second]: Exposures,
  minutes: number,
  separating: boolean,
  burnt = burntAfter,
): Burn {
  const one = burnOf(first, burnt(first, minutes), separating);
  const other = second && burnOf(second, burnt(second, minutes), separating);
  return other && worstRatio(other.trials) > worstRatio(one.trials) ? other : one;
}

/** The longest time that every check passes. `known` is the fire at the rating, with which it must agree. */
export function enduranceOf(exposures: Exposures, separating: boolean, known: Burn): number {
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
