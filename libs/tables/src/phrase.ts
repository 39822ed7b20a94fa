import { quoted, SpellingError, unlessMisspelt } from '@charline/input';
import { type FieldDescription, readQuantity } from '@charline/project';

const LONGEST_PHRASE = 200;
const NUMBER_AND_UNIT = /(?<![\w.])(\.?\d[\d./ -]*?) ?("|'|[a-z]+\b\.?|$)/gi;

/** A group written as one phrase: `2 in concrete`, `none`, or `spline, 1/16 in gap, sealed`. */
export function readPhrase(text: string, group: FieldDescription, headingUnit = ''): Record<string, unknown> {
  const fields = (group.fields ?? []).filter(({ list }) => !list);
  const amounts = fields.filter(({ type }) => type === 'quantity');
  const word = fields.find(({ type }) => type === 'choice') ?? fields.find(({ type }) => type === 'text');
  const unreadable = () =>
    new SpellingError(
      `${quoted(text)} does not say which part of ${group.name} is which. Give each its own column: ${fields.map(({ name }) => `${group.name}.${name}`).join(', ')}.`,
    );
  if (text.length > LONGEST_PHRASE || (!word && amounts.length > 1)) throw unreadable();
  const value: Record<string, unknown> = {};
  let rest = text;
  const [amount] = amounts;
  for (const [whole, number, unit] of text.matchAll(NUMBER_AND_UNIT)) {
    const typed = `${number} ${unit || headingUnit}`;
    if (!amount || !unlessMisspelt(() => readQuantity(typed, amount.dimensions ?? []))) continue;
    if (amount.name in value) throw unreadable();
    value[amount.name] = typed;
    rest = rest.replace(whole, ' ').replace(new RegExp(`\\b(?:${amount.name}|thick|of)\\b`, 'gi'), ' ');
  }
  for (const { name } of fields.filter(({ type }) => type === 'flag'))
    rest = rest.replace(new RegExp(`\\b(un-?|not |non-?)?${name}\\b`, 'i'), (_said, denied?: string) => {
      value[name] = !denied;
      return ' ';
    });
  rest = rest.replace(/^[\s,;()]+|[\s,;()]+$/g, '');
  if (rest === '') return value;
  if (!word) throw unreadable();
  return { ...value, [word.name]: rest };
}
