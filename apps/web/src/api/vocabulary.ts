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
