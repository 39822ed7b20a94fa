const PRECISION_MINUTES = 0.01;

/**
 * The longest time up to `most` for which `holds`, given that it does until `least` and never recovers once it
 * has failed. The answer errs on the short side.
 */
export function longestTime(holds: (minutes: number) => boolean, most: number, least = 0): number {
  if (holds(most)) return most;
  while (most - least > PRECISION_MINUTES) {
    const middle = (least + most) / 2;
    if (holds(middle)) least = middle;
    else most = middle;
  }
  return least;
}
