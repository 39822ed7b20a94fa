import {
  childrenOf,
  type Condition,
  type FactDeclaration,
  type Leaf,
  otherFact,
  PLACEHOLDER,
  type Rule,
} from './rule-file';

type Declarations = Readonly<Record<string, FactDeclaration>>;

const ORDERING = ['lessThan', 'lessThanInclusive', 'greaterThan', 'greaterThanInclusive'];
const OPERATORS: Record<FactDeclaration['type'], readonly string[]> = {
  string: ['equal', 'notEqual', 'in', 'notIn'],
  number: ['equal', 'notEqual', 'in', 'notIn', ...ORDERING],
  boolean: ['equal', 'notEqual'],
  list: ['contains', 'doesNotContain'],
};

function lintLeaf(leaf: Leaf, facts: Declarations): string[] {
  const fact = facts[leaf.fact];
  if (!fact) return [`reads the undeclared fact ${leaf.fact}`];
  if (!OPERATORS[fact.type].includes(leaf.operator))
    return [
      `uses the operator ${leaf.operator} on ${leaf.fact}, which takes ${OPERATORS[fact.type].join(', ')}`,
    ];
  const wantsList = leaf.operator === 'in' || leaf.operator === 'notIn';
  const entryType = fact.type === 'list' ? 'string' : fact.type;
  const other = otherFact(leaf);
  if (other !== undefined)
    return facts[other]?.type === (wantsList ? 'list' : entryType)
      ? []
      : [`compares ${leaf.fact} with ${other}, which is undeclared or of another type`];
  if (wantsList !== Array.isArray(leaf.value))
    return [`gives ${leaf.operator} ${wantsList ? 'no list' : 'a list'} for ${leaf.fact}`];
  return [leaf.value]
    .flat()
    .filter((value) => typeof value !== entryType || fact.values?.includes(String(value)) === false)
    .map((value) => `compares ${leaf.fact} with ${JSON.stringify(value)}, which it can never be`);
}

function lintCondition(condition: Condition, facts: Declarations): string[] {
  if ('fact' in condition) return lintLeaf(condition, facts);
  const children = childrenOf(condition);
  return children.length === 0
    ? ['has an empty all or any']
    : children.flatMap((child) => lintCondition(child, facts));
}

/** What json-rules-engine would accept in a rule and then silently get wrong. */
export function lintRule(rule: Rule, facts: Declarations): string[] {
  const placeholders = [...rule.event.params.message.matchAll(PLACEHOLDER)].map(([, name = '']) => name);
  return [
    ...lintCondition(rule.conditions, facts),
    ...placeholders.filter((name) => !facts[name]).map((name) => `prints the undeclared fact ${name}`),
  ].map((fault) => `rule ${rule.name} ${fault}`);
}
