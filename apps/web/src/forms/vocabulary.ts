import { fold } from '@charline/input/spelling';
import { createContext, use } from 'react';
import type { Vocabulary } from '../api/vocabulary';
import { type Draft, textOf } from '../project/values';
import { childOf, type Field, type Form } from './form';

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

const PROTECTION = [
  'none',
  '1 x 1/2 in Type X',
  '1 x 5/8 in Type X',
  '2 x 5/8 in Type X',
  '3 x 5/8 in Type X',
];

/** Values to pick from for an element or a test of this product, by field name. */
export function useSuggestions(product: string | undefined, { species }: Draft): Form['suggestions'] {
  const choices = useVocabulary().materials.find((each) => fold(each.product) === fold(product ?? ''));
  const grades = choices?.grades ?? [];
  const ofSpecies = grades.filter((each) => each.species && fold(each.species) === fold(textOf(species)));
  return {
    grade: [...new Set((ofSpecies.length > 0 ? ofSpecies : grades).map(({ grade }) => grade))],
    species: choices?.species,
    width: choices?.widths,
    depth: choices?.depths,
    size: choices?.sizes,
    layup: choices?.layups,
    rating: ['1 h', '1.5 h', '2 h', '3 h'],
    protection: PROTECTION,
    exteriorProtection: PROTECTION,
    otherFace: PROTECTION,
  };
}
