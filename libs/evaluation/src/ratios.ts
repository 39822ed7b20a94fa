import type { Check } from '@charline/result';

/** The worst ratio in fire; Infinity where a check has no capacity. */
export const worstRatio = (checks: readonly Check[] = []): number =>
  checks.reduce((worst, { ratio }) => Math.max(worst, ratio ?? Infinity), 0);

/** The worst ratio at normal temperature, of the checks that have one. */
export const worstNormalRatio = (checks: readonly Check[] = []): number =>
  checks.reduce((worst, { normalRatio = 0 }) => Math.max(worst, normalRatio ?? Infinity), 0);
