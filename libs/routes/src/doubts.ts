import { bendsOverSupport, BOTTOM_BRACING, hidesNegativeMoment } from '@charline/calculation';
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
}

const changed = (context: RouteContext, fields: Partial<Element>): RouteContext => ({
  ...context,
  element: { ...context.element, ...fields },
});

const BOTTOM_EDGE: Doubt = {
  missing: [BOTTOM_BRACING],
  worst: 'With no bottomBracing given, the bottom edge is taken as braced only at the supports.',
  best: 'The figures are the best that the bottom edge could give: braced throughout.',
  atBest: (context) => changed(context, { bottomBracing: 'continuous' }),
};

const NEGATIVE_MOMENT: Doubt = {
  missing: [
    {
      field: 'forces.moment',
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

const OUTSIDE_LAYERS = {
  field: 'exteriorProtection',
  question: 'Which layers are on the outside face, for a fire outside?',
};
const DISTANCE = {
  field: 'fireSeparationDistance',
  question: 'What is the fire separation distance? Past 10 ft the wall is rated from inside only.',
};

const outsideFace = ({ fireSeparationDistance }: Element): Doubt => ({
  missing: fireSeparationDistance === undefined ? [OUTSIDE_LAYERS, DISTANCE] : [OUTSIDE_LAYERS],
  worst:
    'With no exteriorProtection given, the outside face has only what the construction type requires of it.',
  best: 'The figures are for a fire inside alone, as the outside face is not given.',
  atBest: (context) => ({ ...context, required: { ...context.required, fireSides: ['inside'] } }),
});

export function doubtsOf(context: RouteContext): Doubt[] {
  const { element } = context;
  const doubts: Doubt[] = [];
  if (element.kind === 'beam' || element.kind === 'tie') {
    if (element.bottomBracing === undefined && bendsOverSupport(element)) doubts.push(BOTTOM_EDGE);
    if (hidesNegativeMoment(element)) doubts.push(NEGATIVE_MOMENT);
  }
  if (outsideUnstated(context) && weakestFace(context).minutes < protectionMinutes(element))
    doubts.push(outsideFace(element));
  return doubts;
}

export const atBest = (context: RouteContext, doubts: readonly Doubt[]): RouteContext =>
  doubts.reduce((hoped, doubt) => doubt.atBest(hoped), context);
