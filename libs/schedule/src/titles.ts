import type { Kind } from '@charline/project';
import type { TableRecord } from '@charline/tables';

const TITLE_WORDS: readonly [Kind, RegExp][] = [
  ['beam', /\b(?:beams?|girders?|purlins?|joists?|structural framing)\b/i],
  ['column', /\b(?:columns?|posts)\b/i],
  ['wall', /\bwalls?\b/i],
  // In Roof beams and Second floor, these words name a place.
  ['floor', /^(?:\w+lt )?floors?(?: panels?)?(?: schedule)?$/i],
  ['roof', /^(?:\w+lt )?roofs?(?: panels?)?(?: schedule)?$/i],
];

/** The one kind that a table's title or sheet names, as Revit's Structural Column Schedule does. */
export function kindByTitle({ titles, sheet }: TableRecord): { kind: Kind; title: string } | undefined {
  for (const title of [...titles, sheet ?? '']) {
    const [first, second] = TITLE_WORDS.filter(([, words]) => words.test(title));
    if (first) return second ? undefined : { kind: first[0], title };
  }
  return undefined;
}
