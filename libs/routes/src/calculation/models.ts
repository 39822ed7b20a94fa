import { exteriorProtectionMinutes, protectionMinutes } from '@charline/knowledge';
import { type Element, type Ply, withFields } from '@charline/project';
import type { Requirement } from '@charline/result';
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

const isSymmetrical = (layup: readonly Ply[]): boolean =>
  layup.every(({ thickness, direction }, index) => {
    const opposite = layup[layup.length - 1 - index];
    return thickness === opposite?.thickness && direction === opposite.direction;
  });

/** A fire on one side of an element. */
export interface Exposure {
  readonly model: Model;
  readonly protection: number;
  readonly layers: Element['protection'];
}

/** Each fire that could govern. Only a wall that is unlike on its two faces has two. */
export type Exposures = readonly [Exposure, Exposure?];

export function exposuresOf(element: Element, id: string, { fireSides }: Requirement): Exposures {
  const first = {
    model: modelOf(element, id),
    protection: protectionMinutes(element),
    layers: element.protection,
  };
  if (element.kind !== 'wall' || (fireSides.length === 1 && fireSides[0] === 'inside')) return [first];
  const { layup = [] } = element;
  const protection = exteriorProtectionMinutes(element);
  // A layup does not say which of its faces is outside, so each meets the lesser protection.
  const weaker =
    protection < first.protection ? { ...first, protection, layers: element.exteriorProtection } : first;
  if (isSymmetrical(layup)) return [weaker];
  const section = charringBelow(withFields(element, { layup: layup.toReversed() }));
  return [weaker, { ...weaker, model: { element, actions: first.model.actions, section } }];
}
