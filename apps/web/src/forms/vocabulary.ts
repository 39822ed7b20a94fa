import { createContext, use } from 'react';
import type { Vocabulary } from '../api/vocabulary';
import { childOf, type Field } from './form';

export const VocabularyContext = createContext<Vocabulary | undefined>(undefined);

export function useVocabulary(): Vocabulary {
  const vocabulary = use(VocabularyContext);
  if (!vocabulary) throw new Error('The fields of a project have not been loaded.');
  return vocabulary;
}

/** A top-level field of the project file. */
export function useProjectField(name: string): Field {
  const field = childOf(useVocabulary().project, name);
  if (!field) throw new Error(`The server describes no ${name}.`);
  return field;
}
