/** Whole steps in the order in which a ratio falls, so that all after the first to pass do too. */
export interface Steps {
  readonly first: number;
  readonly last: number;
  /** The ratio at a step; Infinity where nothing more is known than that it fails. */
  ratioAt(step: number): number;
  passes(ratio: number): boolean;
  /** The ratio goes roughly as this power of the size. It guides the search, and has no part in the answer. */
  readonly power: number;
  /** The size at a step, such as a depth or a span. */
  sizeAt(step: number): number;
  /** A size whose ratio is known already. */
  readonly known?: Reading;
}

export interface Reading {
  readonly size: number;
  readonly ratio: number;
}

/** After so many guesses the ratio is plainly not as its power says, and halving is surer. */
const MOST_GUESSES = 10;

/** The size at which the ratio would be 1: on the line through two readings, or through one and the origin. */
function sizeAtLimit(latest: Reading, before: Reading | undefined, power: number): number {
  const level = latest.ratio ** (1 / power);
  if (!before) return latest.size / level;
  return latest.size + ((1 - level) * (latest.size - before.size)) / (level - before.ratio ** (1 / power));
}

/** The first step from `low` to `high` that is at or past a size, or else `high`. */
function stepPast(size: number, low: number, high: number, { sizeAt, power }: Steps): number {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if ((sizeAt(middle) - size) * power <= 0) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * The first step that passes. Each trial is at the step where the ratios so far would reach their limit, which
 * takes about three trials where halving takes ten. The step before the answer is always seen to fail.
 */
export function firstPassing(steps: Steps): number | undefined {
  let { first: low, last: high } = steps;
  let found: number | undefined;
  let latest = Number.isFinite(steps.known?.ratio) ? steps.known : undefined;
  let before: Reading | undefined;
  for (let trials = 0, guided = true; low <= high; trials++) {
    const size = latest && guided && trials < MOST_GUESSES ? sizeAtLimit(latest, before, steps.power) : NaN;
    const blind = found === undefined ? high : Math.floor((low + high) / 2);
    const step = Number.isFinite(size) ? stepPast(size, low, high, steps) : blind;
    const ratio = steps.ratioAt(step);
    if (steps.passes(ratio)) {
      found = step;
      high = step - 1;
    } else low = step + 1;
    guided = Number.isFinite(ratio);
    if (!guided) continue;
    before = latest;
    latest = { size: steps.sizeAt(step), ratio };
  }
  return found;
}
