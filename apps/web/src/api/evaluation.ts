import type { ElementResult, Evaluation, Note, TypeComparison, UnitSystem } from '@charline/result';
import { type Draft, draftsOf, entriesOf, idOf, textOf, toJson } from '../project/values';
import { graphql, RequestError } from './client';

/** The text that the server is asked about. It never follows a schedule's path, and a banner says so. */
export const textToAsk = ({ schedule: _path, ...project }: Draft): string => toJson(project);

export const enumOf = (name: string): string => name.toUpperCase();

/** Asks about the elements at `places` alone; problems come back with their places in the whole project. */
export async function askAbout<T>(
  project: Draft,
  places: readonly number[],
  ask: (text: string) => Promise<T>,
): Promise<T> {
  const elements = entriesOf(project.elements);
  try {
    return await ask(textToAsk({ ...project, elements: places.map((place) => elements[place]) }));
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    const problems = error.problems.map((problem) => {
      const [section, index, ...rest] = problem.path;
      const place = section === 'elements' && typeof index === 'number' ? places[index] : undefined;
      return place === undefined ? problem : { ...problem, path: ['elements', place, ...rest] };
    });
    throw new RequestError(error.message, problems);
  }
}

/** An element's place, then those of all that it holds up, and of any that shares its id. */
export function placesBearingOn(project: Draft, index: number): number[] {
  const elements = draftsOf(project.elements);
  const places = new Set([index]);
  for (const place of places) {
    const ids = [
      idOf(elements[place]),
      ...entriesOf(elements[place]?.carries).map((id) => textOf(id).trim()),
    ];
    elements.forEach((element, other) => ids.includes(idOf(element)) && places.add(other));
  }
  return [...places];
}

const EXPLAIN = `query ($text: String!, $units: UnitSystem, $sectionMinutes: Float) {
  evaluateDocument(text: $text, units: $units, sectionMinutes: $sectionMinutes, explain: true) { json }
}`;

export async function evaluateElement(
  project: Draft,
  index: number,
  { units, sectionMinutes }: { units: UnitSystem; sectionMinutes?: number },
  signal: AbortSignal,
): Promise<{ result: ElementResult; warnings: readonly Note[] }> {
  const { evaluateDocument } = await askAbout(project, placesBearingOn(project, index), (text) =>
    graphql<{ evaluateDocument: { json: Evaluation } }>(
      EXPLAIN,
      { text, units: enumOf(units), sectionMinutes },
      signal,
    ),
  );
  const {
    elements: [result],
    warnings,
  } = evaluateDocument.json;
  if (!result) throw new RequestError('Give this element an id and a kind.');
  return { result, warnings };
}

export async function compareTypes(
  project: Draft,
  units: UnitSystem,
  signal: AbortSignal,
): Promise<TypeComparison> {
  const { building, amendments } = project;
  const data = await graphql<{ constructionTypes: { json: TypeComparison } }>(
    `
      query ($text: String!, $units: UnitSystem) {
        constructionTypes(text: $text, units: $units) {
          json
        }
      }
    `,
    { text: toJson({ building, amendments }), units: enumOf(units) },
    signal,
  );
  return data.constructionTypes.json;
}
