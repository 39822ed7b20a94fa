import type { Field } from '../forms/form';
import { graphql } from './client';

interface MaterialChoices extends Record<
  'species' | 'widths' | 'depths' | 'sizes' | 'layups',
  readonly string[]
> {
  readonly product: string;
  readonly grades: readonly { readonly grade: string; readonly species: string | null }[];
}

/** What the server says a project may hold. */
export interface Vocabulary {
  readonly project: Field;
  readonly materials: readonly MaterialChoices[];
}

export const loadVocabulary = (signal: AbortSignal): Promise<Vocabulary> =>
  graphql(
    '{ project: projectFields materials { product grades { grade species } species widths depths sizes layups } }',
    {},
    signal,
  );

/** The names of the table cells and limits that a jurisdiction can amend. */
export async function listProvisions(signal: AbortSignal): Promise<string[]> {
  const { provisions } = await graphql<{ provisions: { provision: string }[] }>(
    '{ provisions { provision } }',
    {},
    signal,
  );
  return provisions.map(({ provision }) => provision);
}
