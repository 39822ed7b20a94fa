import type { Edition } from '@charline/project';
import { type Check, type Missing, withinLimit } from '@charline/result';
import { lacksOf } from '../cross-section';
import { jointObstacles } from '../panels/joint';
import { hasLayersOverJoint } from '../panels/joint-layers';
import { LONGEST_TIMBER_MINUTES } from '../timber/char';
import {
  checkOf,
  fails,
  governing,
  isUnknown,
  type Obstacles,
  type Remark,
  type WorkedCheck,
  worstRatio,
} from '../worksheet';
import { type Credits, type Exposure, exposuresOf, type FireDesign, type InFire, worstFire } from './in-fire';
import { checksBeforeFire } from './normal-temperature';
import { unweighedValues } from './unweighed';

/** The element at its rating, and all that stands between it and a pass. */
export interface Resistance {
  readonly design: FireDesign;
  readonly exposures: readonly Exposure[];
  readonly atRating: InFire;
  /** The minutes by which the rating passes the protection and the 2 h of the method, if it is positive. */
  readonly lacking: number;
  /** Limits of the method that the element is past. */
  readonly outOfScope: readonly Remark[];
  /** What is not known, besides the values that the checks ask for. */
  readonly lacks: readonly Missing[];
  /** Whether every check could be made, on all the facts. */
  readonly complete: boolean;
  readonly failed: boolean;
}

function resistanceWith(design: FireDesign, credits: Credits): Resistance {
  const { element, minutes, protection, separating } = design;
  const exposures = exposuresOf(design, credits);
  const atRating = worstFire(exposures, minutes);
  const { section, checks } = atRating;
  const joint: Obstacles = separating ? jointObstacles(element) : {};
  const lacking = minutes - protection.minutes - LONGEST_TIMBER_MINUTES;
  const chars = minutes > protection.minutes;
  const outOfScope = [...((chars && section.limits) || []), ...(joint.limits ?? [])];
  const lacks = [...lacksOf(section), ...(joint.missing ?? []), ...unweighedValues(section, checks)];
  const complete = lacks.length === 0 && checks.length > 0 && !checks.some(isUnknown);
  const failed = lacking > 0 || outOfScope.length > 0 || checks.some(fails);
  return { design, exposures, atRating, lacking, outOfScope, lacks, complete, failed };
}

const burnsThrough = ({ checks }: InFire): boolean =>
  checks.some((check) => check.id === 'joint' && fails(check));

/** Fire resistance by NDS Chapter 16, with protection by IBC 722.7. A credit is taken only where it is needed. */
export function resistanceOf(design: FireDesign): Resistance {
  const { element } = design;
  const plain = resistanceWith(design, { wrap: false, jointLayers: false });
  const wrap = element.wrap !== undefined && plain.atRating.checks.some(fails);
  const wrapped = wrap ? resistanceWith(design, { wrap, jointLayers: false }) : plain;
  const jointLayers =
    wrapped.failed &&
    hasLayersOverJoint(element) &&
    wrapped.exposures.some((exposure) => burnsThrough(worstFire([exposure], design.minutes)));
  return jointLayers ? resistanceWith(design, { wrap, jointLayers }) : wrapped;
}

/** The worst of each kind of check, beside its ratio at normal temperature. */
export function governingChecks({ atRating: { section, checks } }: Resistance, edition: Edition): Check[] {
  const normal = governing(checksBeforeFire(section));
  const before = ({ id }: WorkedCheck) => normal.find((check) => check.id === id);
  return governing(checks).map((check) => checkOf(check, edition, before(check)));
}

/**
 * The worst ratio in fire and, where that passes and `inFireOnly` is not set, at normal temperature. It is Infinity
 * where a fact is missing, and absent where the element fails for a cause that no strength would mend.
 */
export function governingRatio(
  { atRating, lacking, outOfScope, complete }: Resistance,
  inFireOnly: boolean,
): number | undefined {
  const { section, checks } = atRating;
  if (lacking > 0 || outOfScope.length > 0 || burnsThrough(atRating)) return undefined;
  if (!complete) return Infinity;
  const ratio = worstRatio(checks);
  if (inFireOnly || !withinLimit(ratio)) return ratio;
  const normal = checksBeforeFire(section).filter(({ id }) => checks.some((check) => check.id === id));
  return Math.max(ratio, worstRatio(normal));
}
