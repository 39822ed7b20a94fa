/** The words of a text, without case, accents and punctuation. `D.R.` is one word. */
export const wordsOf = (text: string): string[] =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}|['’]|(?<=\p{L})\.(?=\p{L}(?!\p{L}))/gu, '')
    .match(/[\p{L}\p{N}]{1,40}/gu) ?? [];

/** A value of one filter, as it is stored and sought. No word can be mistaken for one. */
export const tag = (name: string, value: string | number): string => `#${name}:${value}`;

export function untag(text: string): { name: string; value: string } {
  const colon = text.indexOf(':');
  return { name: text.slice(1, colon), value: text.slice(colon + 1) };
}

/** The term of a CLT record whose source does not count its plies. */
export const PLIES_UNSTATED = tag('plies', 'unstated');
