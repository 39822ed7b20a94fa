import { exteriorProtectionMinutes, protectionMinutes } from '@charline/knowledge';
import { type Element, isPanel } from '@charline/project';
import type { Requirement } from '@charline/result';
import { cltModel } from './clt';
import { type Charring, laminatedModel } from './laminated';
import { memberModel } from './member';
import type { Model } from './model';

const CHARRING: Record<string, Charring | undefined> = {
  'nlt-decking': 'sides',
  'nlt-abutting-edges': 'wedge',
};

/** The element as the route `id` sees it, with the fire on the side that its layup is given from. */
export function modelOf(element: Element, id: string): Model {
  if (!isPanel(element)) return memberModel(element);
  return element.product === 'clt'
    ? cltModel(element, element.layup)
    : laminatedModel(element, CHARRING[id] ?? 'below');
}

/** A fire on one side of an element. */
export interface Exposure {
  readonly model: Model;
  readonly protection: number;
  readonly layers: Element['protection'];
}

/** Each fire that could govern. A wall that is alike on both faces has one. */
export function exposuresOf(
  element: Element,
  id: string,
  { fireSides }: Requirement,
): [Exposure, ...Exposure[]] {
  const first = {
    model: modelOf(element, id),
    protection: protectionMinutes(element),
    layers: element.protection,
  };
  if (element.kind !== 'wall' || (fireSides.length === 1 && fireSides[0] === 'inside')) return [first];
  const { layup = [] } = element;
  const reversed = layup.toReversed();
  const symmetrical = layup.every(
    (ply, index) =>
      ply.thickness === reversed[index]?.thickness && ply.direction === reversed[index].direction,
  );
  const protection = exteriorProtectionMinutes(element);
  // A layup does not say which of its faces is outside, so each meets the lesser protection.
  const weaker =
    protection < first.protection ? { ...first, protection, layers: element.exteriorProtection } : first;
  return symmetrical ? [weaker] : [weaker, { ...weaker, model: cltModel(element, reversed) }];
}
