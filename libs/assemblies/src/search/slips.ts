import { distance } from 'fastest-levenshtein';
import { singular, TRADE_WORDS } from './trade-words';

const SHORTEST_MENDED = 4;
/** From this length two slips are forgiven, and below it one. */
const LONG_WORD = 8;

/** Two neighbours swapped are one slip. */
function slips(typed: string, word: string): number {
  const edits = distance(typed, word);
  if (edits !== 2 || typed.length !== word.length) return edits;
  const at = [...typed].findIndex((letter, index) => letter !== word[index]);
  return typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2) === word ? 1 : 2;
}

/** The word that was probably meant, where nothing starts as this one does. A number is never mended. */
export function meantBy(typed: string, vocabularies: readonly (readonly string[])[]): string | undefined {
  const stem = singular(typed);
  if (typed.length < SHORTEST_MENDED || /\d/.test(typed) || TRADE_WORDS.includes(stem)) return undefined;
  if (vocabularies.some((words) => words.some((word) => word.startsWith(stem)))) return undefined;
  const most = typed.length < LONG_WORD ? 1 : 2;
  const near = (words: readonly string[]) =>
    words.filter((word) => Math.abs(word.length - typed.length) <= most && /^\p{L}+$/u.test(word));
  // Sorted, so that the order in which a store returns its records plays no part.
  const candidates = [...near(TRADE_WORDS), ...vocabularies.flatMap(near).sort()];
  for (let allowed = 1; allowed <= most; allowed++) {
    const word = candidates.find((candidate) => slips(typed, candidate) === allowed);
    if (word) return word;
  }
  return undefined;
}
