import { sortOf } from '../forms/form';
import type { Section } from '../forms/Sections';
import { useProjectField, useSuggestions } from '../forms/vocabulary';
import type { Draft } from '../project/values';

// prettier-ignore
export const TEST_LAYOUT: readonly Section[] = [
  { title: 'Record', names: ['id', 'kind', 'product', 'evidence', 'name'] },
  { title: 'Test and result', names: ['standard', 'rating', 'hoseStream', 'restrained', 'laboratory', 'report', 'date', 'sponsor'] },
  {
    title: 'Specimen',
    names: ['manufacturer', 'grade', 'species', 'size', 'width', 'depth', 'sheathing', 'layup', 'protection', 'exposed', 'joint', 'topping'],
  },
  { title: 'Load', names: ['loadBearing', 'height', 'bracing', 'loading'] },
  { title: 'Limitations and sources', names: ['limitations', 'sources'] },
  { title: 'Time reached, and penetrations', folded: true, names: ['timeReached', 'endedBy', 'penetrates', 'fRating', 'tRating'] },
  { title: 'Other fields', folded: true },
];

/** The fields of a test record, and what a form needs to show those that apply to `test`. */
export function useTestForm(test: Draft) {
  const group = useProjectField('tests');
  const sort = sortOf(group, test);
  const suggestions = {
    ...useSuggestions(sort.product, test),
    standard: ['ASTM E119', 'UL 263', 'ULC S101'],
  };
  return { group, form: { ...sort, suggestions } };
}
