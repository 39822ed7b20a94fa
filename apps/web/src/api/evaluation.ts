import type { Problem } from '@charline/input/problems';
import type { ElementResult, Evaluation, Note, TypeComparison, UnitSystem } from '@charline/result';
import { type Draft, draftsOf, entriesOf, idOf, toJson } from '../project/values';
import { graphql, RequestError } from './client';

/** The text that the server is asked about. It never follows a schedule's path, and a banner says so. */
export const textToAsk = ({ schedule: _path, ...project }: Draft): string => toJson(project);

/** A building that holds only `code` names the edition, and nothing more. */
export const describesBuilding = ({ building }: Draft): boolean =>
  Object.keys(building ?? {}).some((name) => name !== 'code');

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

const EXPLAIN = `query ($text: String!, $units: UnitSystem, $sectionMinutes: Float, $only: [String!]) {
  evaluateDocument(text: $text, units: $units, sectionMinutes: $sectionMinutes, only: $only, explain: true) { json }
}`;

export async function evaluateElement(
  project: Draft,
  index: number,
  { units, sectionMinutes }: { units: UnitSystem; sectionMinutes?: number },
  signal: AbortSignal,
): Promise<{ result: ElementResult; warnings: readonly Note[] }> {
  const elements = draftsOf(project.elements);
  const only = [idOf(elements[index] ?? {})];
  const ask = (places: readonly number[]) =>
    askAbout(project, places, (text) =>
      graphql<{ evaluateDocument: { json: Evaluation } }>(
        EXPLAIN,
        { text, units: enumOf(units), sectionMinutes, only },
        signal,
      ),
    );
  const places = elements.map((_element, place) => place);
  // As in the overview, another element that cannot be read is left out, unless this one shares its id.
  const { evaluateDocument } = await ask(places).catch((error: unknown) => {
    const problems = error instanceof RequestError ? error.problems : [];
    const isOthers = ({ path: [section, place, field] }: Problem) =>
      section === 'elements' && place !== index && field !== 'id';
    if (problems.length === 0 || !problems.every(isOthers)) throw error;
    return ask(places.filter((place) => !problems.some(({ path }) => path[1] === place)));
  });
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
