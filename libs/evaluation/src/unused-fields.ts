import { type Element, irrelevantFields } from '@charline/project';
import type { Note } from '@charline/result';

const MOST_NAMED = 8;

/** A warning for each field that elements give in vain, so that nothing is ignored in silence. */
export function unusedFieldWarnings(elements: readonly Element[]): Note[] {
  const idsByField = new Map<string, string[]>();
  for (const element of elements)
    for (const field of irrelevantFields(element)) {
      const ids = idsByField.get(field) ?? [];
      idsByField.set(field, ids);
      ids.push(element.id);
    }
  return [...idsByField].map(([field, ids]) => {
    const more = ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : '';
    return {
      message: `The field ${field} does not apply to the kind or product of ${ids.slice(0, MOST_NAMED).join(', ')}${more}.`,
    };
  });
}
