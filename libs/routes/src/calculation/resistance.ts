import { isPanel } from '@charline/project';
import { type Check, type Missing, showRating, type Status, withinLimit } from '@charline/result';
import { missingOf } from '@charline/rules';
import { atBest, type Doubt, doubtsOf } from '../doubts';
import type { Gauge, RouteContext, RouteDraft } from '../route';
import { type Burn, burntAtRating, enduranceOf, worstBurn } from './burn';
import { CLAUSES } from './clauses';
import { curveOf, sectionOf } from './explanation';
import { LONGEST_TIMBER_MINUTES } from './fire';
import { jointObstacles, jointRemarks } from './joint';
import { joined, lacksOf } from './model';
import { exposuresOf } from './models';
import { normalTrials } from './normal';
import { failureOf, methodRemarks, noteOf, notesOf, originRemarks, protectionRemarks } from './notes';
import { scopeRemarks } from './scope';
import { stepsOf } from './steps';
import { lineage, quantityOf, type Remark } from './term';
import { checkOf, fails, governing, isUnknown, questionsOf, reported, worstRatio } from './trial';
import { underOwnWeight, unweighedValues } from './unweighed';

/** A wall that carries nothing is rated for separation alone, whatever else the requirement lists. */
const separates = ({ element, required: { criteria } }: RouteContext): boolean =>
  isPanel(element) &&
  (element.loadBearing === false || criteria.includes('integrity') || criteria.includes('insulation'));

function checksOf({ exposure, trials }: Burn, { code }: RouteContext): Check[] {
  const cold = governing(normalTrials(exposure.model));
  return governing(trials).map((trial) => {
    const normal = cold.find(({ id }) => id === trial.id);
    return checkOf(trial, code.edition, normal && reported(normal));
  });
}

const pastTwoHours = (lacking: number): Remark => ({
  message: `The calculation covers 2 h of the timber's own resistance at most. The rating needs ${showRating(lacking)} more of noncombustible protection.`,
  clause: CLAUSES.limit,
});

/** The fire at the rating, and all that stands between the element and a pass. */
function fireOf(context: RouteContext, id: string) {
  const { element, minutes } = context;
  const separating = separates(context);
  const exposures = exposuresOf(context, id);
  const burn = worstBurn(exposures, minutes, separating, burntAtRating);
  const { model, protection } = burn.exposure;
  const joint = separating ? jointObstacles(element) : undefined;
  const lacking = minutes - protection - LONGEST_TIMBER_MINUTES;
  const outOfScope = joined(minutes > protection ? model.section.limits : undefined, joint?.limits);
  const lacks = joined(joined(lacksOf(model), joint?.missing), unweighedValues(model, burn.trials));
  const complete = lacks.length === 0 && burn.trials.length > 0 && !burn.trials.some(isUnknown);
  const failed = lacking > 0 || outOfScope.length > 0 || burn.trials.some(fails);
  return { context, separating, exposures, burn, lacking, outOfScope, lacks, complete, failed };
}

type Fire = ReturnType<typeof fireOf>;

const asking = (fire: Fire, missing: readonly Missing[]): Fire => ({
  ...fire,
  lacks: joined(fire.lacks, missing),
  complete: false,
});

/** The fire to report, and the doubts that it takes at their best. See `Doubt`. */
function weighed(context: RouteContext, id: string): [Fire, Doubt[]] {
  const worst = fireOf(context, id);
  if (worst.complete && !worst.failed) {
    const own = underOwnWeight(context.element);
    const tooLight = own && fireOf({ ...context, element: own.heavier }, id).failed;
    return [tooLight ? asking(worst, [own.missing]) : worst, []];
  }
  const doubts = doubtsOf(context);
  if (doubts.length === 0) return [worst, []];
  const best = fireOf(atBest(context, doubts), id);
  if (best.failed) return [best, doubts];
  return worst.failed ? [asking(best, missingOf(doubts)), doubts] : [worst, []];
}

/** The route as one number, for a search that tries many designs. See `Gauge`. */
export const resistanceRatio: Gauge = (context, id, inFireOnly) => {
  const { burn, lacking, outOfScope, complete } = fireOf(context, id);
  const { trials, exposure } = burn;
  if (lacking > 0 || outOfScope.length > 0 || trials.some((trial) => trial.id === 'joint' && fails(trial)))
    return undefined;
  if (!complete) return Infinity;
  const ratio = worstRatio(trials);
  if (inFireOnly || !withinLimit(ratio)) return ratio;
  const cold = normalTrials(exposure.model);
  return Math.max(ratio, worstRatio(cold.filter((normal) => trials.some((trial) => trial.id === normal.id))));
};

/** An element's calculated fire resistance: NDS Chapter 16, with protection by IBC 722.7. */
export function resistanceRoute(given: RouteContext, id: string): RouteDraft {
  const [fire, hoped] = weighed(given, id);
  const { context, separating, exposures, burn, lacking, outOfScope, lacks, complete, failed } = fire;
  const { element, minutes, code, detail } = context;
  const { trials, time } = burn;
  const { char } = burn.residual;
  const { model, protection } = burn.exposure;
  const status: Status = failed ? 'not-satisfied' : complete ? 'satisfied' : 'undetermined';
  const checks = checksOf(burn, context);
  if (detail === 'verdict') return { id, status, checks };

  const terms = lineage([char.effective, ...trials.map(({ ratio }) => ratio)]);
  const remarks = [
    ...model.section.remarks(model, time.value),
    separating
      ? jointRemarks(element, model.section.thickness?.value ?? NaN, minutes - protection, protection)
      : {},
    protectionRemarks(context),
    scopeRemarks(model, code),
    { assumptions: hoped.map(({ best }) => ({ message: best })) },
    originRemarks(terms, code),
    methodRemarks(element, checks, code),
  ];
  const limits = lacking > 0 ? [pastTwoHours(lacking), ...outOfScope] : outOfScope;
  const charKnown = !Number.isNaN(model.section.thickness?.value ?? 0) || element.product !== 'clt';
  // A section that the method cannot char lasts as long as its protection.
  const chars = !model.section.limits?.length;
  const endurance = () =>
    chars ? enduranceOf(exposures, separating, burn) : failed ? undefined : protection;
  const summary: RouteDraft = {
    id,
    status,
    checks,
    protectionMinutes: protection,
    timberMinutes: time.value,
    charDepth: charKnown ? quantityOf(char.depth) : undefined,
    effectiveCharDepth: charKnown ? quantityOf(char.effective) : undefined,
    enduranceMinutes: complete && outOfScope.length === 0 ? endurance() : undefined,
    reasons: [
      ...limits.map((limit) => noteOf(limit, code)),
      ...checks.filter(({ ratio }) => !withinLimit(ratio)).map((check) => failureOf(check, code)),
    ],
    missing: complete ? [] : [...questionsOf(terms), ...lacks],
    conditions: notesOf(remarks, 'conditions', code),
    assumptions: notesOf(remarks, 'assumptions', code),
    warnings: notesOf(remarks, 'warnings', code),
  };
  if (detail === 'summary' || !charKnown) return summary;
  return {
    ...summary,
    steps: stepsOf(terms, code),
    section: sectionOf(burn.exposure, context.sectionMinutes ?? minutes),
    curve: complete && (chars || failed) ? curveOf(exposures, separating, code.edition) : undefined,
  };
}
