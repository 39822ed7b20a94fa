import { distance } from 'fastest-levenshtein';

/** A value that cannot be read. Its message says why, and what would be accepted. */
export class SpellingError extends Error {}

/** A name without its case, spacing and punctuation. */
export const fold = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** The candidate that `name` most likely misspells, if any is close. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const typed = fold(name.slice(0, 100));
  let best: string | undefined;
  let least = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    const known = fold(candidate);
    const shares =
      Math.min(typed.length, known.length) >= 4 && (known.includes(typed) || typed.includes(known));
    const apart = Math.min(distance(typed, known), shares ? 2 : Infinity);
    if (apart < least) [best, least] = [candidate, apart];
  }
  return best;
}

/** Users' text as it appears inside a message: short, and on one line. */
export const quoted = (text: string): string =>
  `"${(text.length > 60 ? `${text.slice(0, 57)}...` : text).replace(/\p{Cc}/gu, ' ')}"`;

/** What `read` gives, or nothing where it cannot read its text; that is then the schema's to report. */
export function unlessMisspelt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof SpellingError) return undefined;
    throw error;
  }
}
