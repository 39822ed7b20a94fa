import { bendsOverSupport, BOTTOM_BRACING, hidesNegativeMoment, INTERIOR_SEAT } from '@charline/calculation';
import type { CheckId } from '@charline/calculation/worksheet';
import { protectionMinutes } from '@charline/knowledge';
import type { Element } from '@charline/project';
import type { Missing } from '@charline/result';
import { outsideUnstated, weakestFace } from './faces';
import type { RouteContext } from './route';

/**
 * A fact that the element does not give. A route takes it at its worst, and asks for it only where the element
 * fails so, yet would pass with it at its best.
 */
export interface Doubt {
  readonly missing: readonly Missing[];
  /** What is taken at worst, and at best. */
  readonly worst: string;
  readonly best: string;
  atBest(context: RouteContext): RouteContext;
  /** Whether it has a part in these failing checks. It has in any, if absent. */
  readonly bearsOn?: (failing: readonly CheckId[]) => boolean;
}

const changed = (context: RouteContext, fields: Partial<Element>): RouteContext => ({
  ...context,
  element: { ...context.element, ...fields },
});

const beyondBearing = (failing: readonly CheckId[]) =>
  failing.length === 0 || failing.some((id) => id !== 'bearing');

const BOTTOM_EDGE: Doubt = {
  bearsOn: beyondBearing,
  missing: [BOTTOM_BRACING],
  worst: 'With no bottomBracing given, the bottom edge is taken as braced only at the supports.',
  best: 'The figures are the best that the bottom edge could give: braced throughout.',
  atBest: (context) => changed(context, { bottomBracing: 'continuous' }),
};

const NEGATIVE_MOMENT: Doubt = {
  bearsOn: beyondBearing,
  missing: [
    {
      field: 'forces.negativeMoment',
      question:
        'It runs over a support, but the moment given is positive. What is the negative moment? Give it as forces.negativeMoment, or give loads in place of forces.',
    },
  ],
  worst: 'With no negative moment given, it is taken to be as great as the positive one.',
  best: 'The figures are for the positive moment alone.',
  atBest(context) {
    const { spans, cantilevers: { left = 0, right = 0 } = {} } = context.element;
    return changed(context, {
      spans: spans && [Math.max(...spans, 2 * left, 2 * right)],
      cantilevers: undefined,
    });
  },
};

/** Longer than any support that a beam runs over. */
const AMPLE_SEAT_INCHES = 120;

const INTERIOR_BEARING: Doubt = {
  bearsOn: (failing) => failing.includes('bearing'),
  missing: [INTERIOR_SEAT],
  worst: 'With no seat.interiorLength given, each interior seat is taken to be as long as those at the ends.',
  best: 'The figures are the best that the interior seats could give: of ample length.',
  atBest: (context) =>
    changed(context, { seat: { ...context.element.seat, interiorLength: AMPLE_SEAT_INCHES } }),
};

const OUTSIDE_LAYERS = {
  field: 'exteriorProtection',
  question: 'Which layers are on the outside face, for a fire outside?',
};
const DISTANCE = {
  field: 'fireSeparationDistance',
  question: 'What is the fire separation distance? Past 10 ft the wall is rated from inside only.',
};

const outsideFace = ({ fireSeparationDistance, fireOnBothFaces }: Element): Doubt => ({
  missing:
    fireSeparationDistance === undefined && !fireOnBothFaces ? [OUTSIDE_LAYERS, DISTANCE] : [OUTSIDE_LAYERS],
  worst:
    'With no exteriorProtection given, the outside face has only what the construction type requires of it.',
  best: 'The figures are for a fire inside alone, as the outside face is not given.',
  atBest: (context) => ({
    ...changed(context, { fireOnBothFaces: undefined }),
    required: { ...context.required, fireSides: ['inside'] },
  }),
});

export function doubtsOf(context: RouteContext): Doubt[] {
  const { element } = context;
  const doubts: Doubt[] = [];
  if (element.kind === 'beam' || element.kind === 'tie') {
    if (element.bottomBracing === undefined && bendsOverSupport(element)) doubts.push(BOTTOM_EDGE);
    if (hidesNegativeMoment(element)) doubts.push(NEGATIVE_MOMENT);
  }
  const { seat, forces } = element;
  const interior = bendsOverSupport(element) || forces?.interiorReaction !== undefined;
  if (element.kind === 'beam' && interior && seat?.length && !seat.interiorLength)
    doubts.push(INTERIOR_BEARING);
  if (outsideUnstated(context) && weakestFace(context).minutes < protectionMinutes(element))
    doubts.push(outsideFace(element));
  return doubts;
}

export const atBest = (context: RouteContext, doubts: readonly Doubt[]): RouteContext =>
  doubts.reduce((hoped, doubt) => doubt.atBest(hoped), context);
