import type { Field } from '../forms/form';
import { graphql } from './client';

/** What the server says a project may hold. */
export interface Vocabulary {
  readonly project: Field;
}

export const loadVocabulary = (signal: AbortSignal): Promise<Vocabulary> =>
  graphql('{ project: projectFields }', {}, signal);

export const suggestionsFor = (
  _vocabulary: Vocabulary,
  _sort: { kind?: string; product?: string; species: string },
) => ({});

/** The names of the table cells and limits that a jurisdiction can amend. */
export async function listProvisions(signal: AbortSignal): Promise<string[]> {
  const { provisions } = await graphql<{ provisions: { provision: string }[] }>(
    '{ provisions { provision } }',
    {},
    signal,
  );
  return provisions.map(({ provision }) => provision);
}
