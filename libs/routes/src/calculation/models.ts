import { type Element, withFields } from '@charline/project';
import { type Face, isSymmetrical, ratedFromBothSides, weakestFace } from '../faces';
import type { RouteContext } from '../route';
import { actionsOf } from './actions';
import type { Model } from './model';
import { sections } from './sections';

const charringBelow = sections('below');
const BY_ROUTE = new Map([
  ['nlt-decking', sections('sides')],
  ['nlt-abutting-edges', sections('wedge')],
]);

/** The element as the route `id` sees it, with the fire on the side that its layup is given from. */
export function modelOf(element: Element, id: string): Model {
  const section = (BY_ROUTE.get(id) ?? charringBelow)(element);
  return { element, actions: actionsOf(element, section.size), section };
}

/** A fire on one side of an element. */
export interface Exposure {
  readonly model: Model;
  readonly protection: number;
  readonly layers: Face['layers'];
}

/** Each fire that could govern. Only a wall that is unlike on its two faces has two. */
export type Exposures = readonly [Exposure, Exposure?];

export function exposuresOf(context: RouteContext, id: string): Exposures {
  const { element } = context;
  const { layup = [] } = element;
  const { minutes: protection, layers } = weakestFace(context);
  const first = { model: modelOf(element, id), protection, layers };
  if (!ratedFromBothSides(context) || isSymmetrical(layup)) return [first];
  // A layup does not say which of its faces is outside, so each meets the lesser protection.
  const section = charringBelow(withFields(element, { layup: layup.toReversed() }));
  return [first, { ...first, model: { element, actions: first.model.actions, section } }];
}
