import { exposedSides, layerMinutes, protectionMinutes } from '@charline/knowledge';
import { type Element, isMember } from '@charline/project';

/** How a member is covered, for IBC 704.2 to 704.4. These are facts of `rules/routes`. */
export function encasementFacts(element: Element) {
  const usual = protectionMinutes({ ...element, faceProtection: undefined }) > 0;
  const sides = exposedSides(element).map(
    ({ layers }) => layers?.some((layer) => layerMinutes(layer) > 0) ?? usual,
  );
  return {
    covered: sides.length > 0 ? sides.includes(true) : usual,
    bareFace: sides.includes(false),
    allRound: element.exposed === undefined || new Set(element.exposed).size === 4,
    shielded: isMember(element) && element.shieldedBy !== undefined,
  };
}
