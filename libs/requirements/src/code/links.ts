// The other elements that an element names.
import { type Element, isMember } from '@charline/project';
import { type Code, perCode } from './code';

export const elementsById = perCode(
  ({ project }) => new Map(project.elements.map((entry) => [entry.id, entry])),
);

/** The ids of what an element carries, and of what those carry in turn. */
export function carriedIds(element: Element, code: Code): string[] {
  const ids = new Set(element.carries);
  for (const id of ids) for (const above of elementsById(code).get(id)?.carries ?? []) ids.add(above);
  ids.delete(element.id);
  return [...ids];
}

export const carriedElements = (element: Element, code: Code): Element[] =>
  carriedIds(element, code).flatMap((id) => elementsById(code).get(id) ?? []);

/** The wall or floor that a member is stated to lie within, if the project has it. */
export const shieldOf = (element: Element, code: Code): Element | undefined =>
  isMember(element) ? elementsById(code).get(element.shieldedBy ?? '') : undefined;
