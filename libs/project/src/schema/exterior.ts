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

/** A balcony, or a member or connection of one. A wall is a wall wherever it stands. */
export const isBalcony = ({ kind, servesAs = [] }: Element): boolean =>
  kind !== 'wall' && servesAs.includes('balcony');

/** It reaches past the exterior wall, as a balcony, an eave or a canopy does. IBC 705.2. */
export const isProjecting = (element: Element): boolean =>
  isBalcony(element) || (element.servesAs?.includes('projection') ?? false);
