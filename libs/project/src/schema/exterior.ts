import type { Element } from './element';

/** Only a wall or a member can be exterior. One that gives a fact of the outside has said that it is. */
export const isExterior = ({
  kind,
  exterior,
  fireSeparationDistance,
  exteriorProtection,
}: Element): boolean =>
  !['floor', 'roof', 'connection'].includes(kind) &&
  (exterior ?? (fireSeparationDistance ?? exteriorProtection) !== undefined);

export const isExteriorWall = (element: Element): boolean => element.kind === 'wall' && isExterior(element);
