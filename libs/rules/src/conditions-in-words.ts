import { childrenOf, type Condition, type Leaf, otherFact } from './rule-file';

const VERBS: Readonly<Record<string, string>> = {
  equal: 'is',
  notEqual: 'is not',
  lessThan: 'is less than',
  lessThanInclusive: 'is at most',
  greaterThan: 'is more than',
  greaterThanInclusive: 'is at least',
  in: 'is one of',
  notIn: 'is none of',
  contains: 'includes',
  doesNotContain: 'does not include',
};

/** `requiredMinutes` as required minutes. */
export const factInWords = (name: string): string =>
  name
    .replace(/(?<=[a-z])(?=[A-Z\d])|(?<=\d)(?=[A-Z])/g, ' ')
    .replace(/\b[A-Z](?=[a-z])/g, (first) => first.toLowerCase());

function leafInWords(leaf: Leaf): string {
  const other = otherFact(leaf);
  const value = other === undefined ? [leaf.value].flat().join(', ') : factInWords(other);
  return `${factInWords(leaf.fact)} ${VERBS[leaf.operator] ?? leaf.operator} ${value}`;
}

function inWords(condition: Condition, nested: boolean): string {
  if ('fact' in condition) return leafInWords(condition);
  if ('not' in condition) return `it is not so that (${inWords(condition.not, false)})`;
  const parts = childrenOf(condition);
  const words = parts
    .map((part) => inWords(part, nested || parts.length > 1))
    .join('all' in condition ? ' and ' : ', or ');
  return nested && parts.length > 1 ? `(${words})` : words;
}

/** What must all hold for a rule to fire, a line each. */
export const conditionsInWords = (condition: Condition): string[] =>
  'all' in condition ? condition.all.flatMap(conditionsInWords) : [inWords(condition, false)];
