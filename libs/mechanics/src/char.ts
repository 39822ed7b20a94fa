import { formula } from './formula';

/** The nominal char depth, in inches, and the minutes of standard fire that give it. NDS 16.2.1. */
export const NOMINAL_CHAR_INCHES = 1.5;
export const NOMINAL_CHAR_MINUTES = 60;

/** Char depth after `t`, where `a1` chars in `t1`. NDS Eq. 16.2-2. */
export const charAfter = formula('a1 * (t / t1)^0.813', 'a1', 't', 't1');

/** Time for char to cross a thickness `h`. NDS 16.2.1.3. */
export const timeToChar = formula('t1 * (h / a1)^1.23', 't1', 'h', 'a1');

/** Char depth in CLT, whose plies, `hb` thick together, had burnt through by `tb`. NDS Eq. 16.2-3. */
export const charPastGlueLine = formula('hb + a1 * ((t - tb) / t1)^0.813', 'hb', 'a1', 't', 'tb', 't1');

/** Char and the heated wood behind it, which is given no strength. */
export const effectiveCharDepth = formula('1.2 * a', 'a');

/** How far char runs into a tight joint through which no air flows. FDS 3.2.3.2. */
export const jointPenetration = formula('2 * a', 'a');

/** Time for char to run the depth `h` of such a joint. */
export const timeThroughJoint = formula('t1 * (h / (2 * a1))^1.23', 't1', 'h', 'a1');

/** Inches of char in solid timber. */
export const charDepth = (minutes: number): number =>
  charAfter(NOMINAL_CHAR_INCHES, minutes, NOMINAL_CHAR_MINUTES);

/** Minutes for char to cross so many inches of solid timber. */
export const minutesToChar = (inches: number): number =>
  timeToChar(NOMINAL_CHAR_MINUTES, inches, NOMINAL_CHAR_INCHES);

/** How many plies have burnt through to a glue line. Thicknesses are in inches, from the fire side. */
export function pliesBurnt(thicknesses: readonly number[], minutes: number): number {
  let clock = 0;
  const burning = thicknesses.findIndex((thickness) => (clock += minutesToChar(thickness)) > minutes);
  return burning < 0 ? thicknesses.length - 1 : burning;
}

/** Inches of char in CLT, where the clock restarts at each glue line. */
export function cltCharDepth(thicknesses: readonly number[], minutes: number): number {
  const burnt = thicknesses.slice(0, pliesBurnt(thicknesses, minutes));
  const depth = burnt.reduce((sum, thickness) => sum + thickness, 0);
  const time = burnt.reduce((sum, thickness) => sum + minutesToChar(thickness), 0);
  return charPastGlueLine(depth, NOMINAL_CHAR_INCHES, minutes, time, NOMINAL_CHAR_MINUTES);
}
