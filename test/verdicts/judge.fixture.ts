import { assess } from '@charline/evaluation/assess';
import { jobFor } from '@charline/evaluation/evaluate';
import { InputError } from '@charline/input';
import { parseProject } from '@charline/project';
import { RATED } from './designs.fixture';

/** The verdict on one element, without remedies; nothing where the file is refused. */
export async function judged(building, element, spaces = []) {
  const linked = element.carries || element.passesThrough ? [RATED] : [];
  try {
    const project = parseProject({ building, spaces, elements: [{ id: 'E', ...element }, ...linked] });
    const result = await assess(project.elements[0], await jobFor(project, {}));
    return { ...result, parsed: project.elements[0] };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Every assumption and condition that a verdict prints. */
export function printedNotes({ required, findings, routes, governing }) {
  const parts = [...findings, ...routes.filter(({ id }) => id === governing)];
  return [
    ...required.assumptions,
    ...parts.flatMap(({ assumptions, conditions }) => [...assumptions, ...conditions]),
  ];
}
