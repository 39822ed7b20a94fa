import { type Element, isPanel } from '@charline/project';
import {
  type Check,
  type Note,
  type Route,
  show,
  showRating,
  showRatio,
  withinLimit,
} from '@charline/result';
import type { Loaded } from '../cross-section';
import { jointRemarks } from '../panels/joint';
import { JOINT_APPROVAL, layeredJointRemarks } from '../panels/joint-layers';
import { WRAP_APPROVAL, wrapRemarks, wrapTime } from '../timber/wrap';
import {
  CLAUSES,
  lineage,
  noteOf,
  notesOf,
  originRemarks,
  quantityOf,
  questionsOf,
  ratiosOf,
  type Remark,
  type Remarks,
  type Source,
  type Term,
  type Wording,
} from '../worksheet';
import { enduranceOf } from './endurance';
import { GREATEST_SLENDERNESS } from './normal-temperature';
import { scopeRemarks } from './scope';
import type { Resistance } from './verdict';

/** What the code around the element has to add to the notes of its calculation. */
export interface Setting extends Wording {
  readonly protection: Remarks;
  /** What requires a member's connections to be protected. */
  readonly connections: Source;
  /** Facts that are not given, and were taken at their best. */
  readonly hoped: readonly Remark[];
}

/** Every value that the verdict rests on. */
export const termsOf = ({ atRating: { char, checks } }: Resistance): Term[] =>
  lineage([char.effective, ...ratiosOf(checks)]);

/** CLT chars ply by ply, so without a layup its char is not known. */
export const isCharKnown = ({ element, size }: Loaded): boolean =>
  !(isPanel(element) && element.product === 'clt' && Number.isNaN(size.depth.value));

/** What the building official must accept for the credits that are taken. */
export const approvalsOf = ({ atRating: { credits } }: Resistance, wording: Wording): Note[] =>
  [credits.wrap && WRAP_APPROVAL, credits.jointLayers && JOINT_APPROVAL].flatMap((approval) =>
    approval ? noteOf(approval, wording) : [],
  );

/** The times, reasons, questions and notes that go with the `checks` of a verdict. */
export function summaryOf(
  resistance: Resistance,
  checks: readonly Check[],
  setting: Setting,
): Partial<Route> {
  const { design, atRating, lacking, outOfScope, lacks, complete, failed } = resistance;
  const { element, minutes, separating } = design;
  const { section, time, char, credits } = atRating;
  const protection = design.protection.minutes;
  const terms = termsOf(resistance);
  const remarks = [
    ...section.remarks(time.value),
    separating ? jointRemarks(element, section.size.depth.value, minutes - protection, protection) : {},
    credits.jointLayers ? layeredJointRemarks(element) : {},
    wrapRemarks(element, credits.wrap),
    setting.protection,
    scopeRemarks(section, setting.connections),
    { assumptions: setting.hoped },
    originRemarks(terms, setting),
    methodRemarks(element, checks, setting),
  ];
  const limits = lacking > 0 ? [pastTwoHours(lacking), ...outOfScope] : outOfScope;
  // A section that the method cannot char lasts as long as its protection.
  const endurance = () =>
    !section.limits?.length ? enduranceOf(resistance) : failed ? undefined : protection;
  return {
    protectionMinutes: protection,
    wrapMinutes: credits.wrap && element.wrap ? wrapTime(element.wrap).value : undefined,
    timberMinutes: time.value,
    charDepth: isCharKnown(section) ? quantityOf(char.depth) : undefined,
    effectiveCharDepth: isCharKnown(section) ? quantityOf(char.effective) : undefined,
    enduranceMinutes: complete && outOfScope.length === 0 ? endurance() : undefined,
    reasons: [
      ...limits.map((limit) => noteOf(limit, setting)),
      ...checks.filter(({ ratio }) => !withinLimit(ratio)).map((check) => failureOf(check, setting)),
    ],
    missing: complete ? [] : [...questionsOf(terms), ...lacks],
    ...notesOf(remarks, setting),
  };
}

const pastTwoHours = (lacking: number): Remark => ({
  message: `The calculation covers 2 h of the timber's own resistance at most. The rating needs ${showRating(lacking)} more of noncombustible protection.`,
  clause: CLAUSES.limit,
});

function normalFailure({ id, normalRatio }: Check): Remark {
  const fails = `The ${id} check fails at normal temperature`;
  if (normalRatio) return { message: `${fails}, with a ratio of ${showRatio(normalRatio)}.` };
  if (id === 'combined') return { message: `${fails}: the member buckles.` };
  const [measure, clause] =
    id === 'bending' ? ['RB', CLAUSES.beamStability] : ['le/d', CLAUSES.columnStability];
  return {
    message: `${fails}: its slenderness ${measure} is over the limit of ${GREATEST_SLENDERNESS}.`,
    clause,
  };
}

function methodRemarks(element: Element, checks: readonly Check[], { edition }: Wording): Remarks {
  const overloaded = checks.filter(
    ({ normalRatio }) => normalRatio !== undefined && !withinLimit(normalRatio),
  );
  const byFds = checks.some(({ id }) => id === 'shear' || id === 'bearing' || id === 'joint');
  return {
    assumptions: [
      edition === 'IBC-2021' &&
        byFds && {
          message:
            'Shear, bearing and joints follow the AWC Fire Design Specification, which the 2018 NDS does not reference.',
          routine: true,
        },
      element.loads?.superimposedDead !== undefined && {
        message:
          'The self-weight added is that of the timber alone; topping and protection are within the superimposed dead load.',
      },
      element.kind === 'wall' &&
        element.fireOnBothFaces && {
          message:
            'The fire is tried on each face of the wall in turn, and on both at once. The worst is shown.',
        },
    ],
    warnings: overloaded.map(normalFailure),
  };
}

function failureOf({ id, ratio, demand, capacity, citation }: Check, { units }: Wording): Note {
  const nothing = id === 'combined' ? 'the charred section buckles' : 'nothing is left to carry the load';
  const figures = demand && capacity ? `${show(demand, units)} against ${show(capacity, units)}, ` : '';
  return {
    message: `The ${id} check fails: ${ratio === null ? nothing : `${figures}a ratio of ${showRatio(ratio)}`}.`,
    citation,
  };
}
