const MOST_NAMED = 3;

/** `A, B, C and 5 more` */
export const some = (names: readonly unknown[], most = MOST_NAMED): string =>
  `${names.slice(0, most).join(', ')}${names.length > most ? ` and ${(names.length - most).toLocaleString('en-US')} more` : ''}`;

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;

/** Punctuation is kept, as D+L is not DL. */
const packed = (text: string): string => text.toLowerCase().replace(/\s/g, '');

export const isSameName = (one: string, other: string): boolean => packed(one) === packed(other);

/** Whether a whole text is as a setting gives it, in any case and spacing. `*` stands for any text. */
export function matches(pattern: string, text: string): boolean {
  const [first = '', ...others] = packed(pattern).split('*');
  const [whole, last] = [packed(text), others.pop()];
  if (last === undefined) return whole === first;
  let at = first.length;
  for (const part of others) at = whole.includes(part, at) ? whole.indexOf(part, at) + part.length : Infinity;
  return whole.startsWith(first) && whole.endsWith(last) && at <= whole.length - last.length;
}
