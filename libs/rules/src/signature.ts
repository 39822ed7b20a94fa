import { type Known, leavesOf, otherFact, type Rule } from './rule-file';

function order(one: unknown, other: unknown): string {
  if (typeof one !== 'number' || typeof other !== 'number')
    return JSON.stringify([one ?? null, other ?? null]);
  return String(Math.sign(one === other ? 0 : one - other));
}

/**
 * A function that gives the same text for any two sets of facts that the rules cannot tell apart. A number
 * counts only by where it falls among the constants and facts that it is compared with, so that members of a
 * thousand sizes share a few runs of the engine.
 */
export function signatureOf(rules: readonly Rule[]): (facts: Known) => string {
  const constants = new Map<string, Set<number>>();
  const pairs = new Map<string, readonly [string, string]>();
  for (const leaf of rules.flatMap((rule) => leavesOf(rule.conditions))) {
    const other = otherFact(leaf);
    if (other !== undefined) pairs.set(`${leaf.fact} ${other}`, [leaf.fact, other]);
    else {
      const numbers = [leaf.value].flat().filter((value) => typeof value === 'number');
      constants.set(leaf.fact, new Set([...(constants.get(leaf.fact) ?? []), ...numbers]));
    }
  }
  return (facts) => {
    let signature = '';
    for (const [name, limits] of constants) {
      const value = facts(name);
      if (typeof value === 'number') {
        let band = 0;
        for (const limit of limits) band += Math.sign(value - limit);
        signature += `${band}\0`;
      } else signature += value === undefined ? '\x01\0' : `${String(value)}\0`;
    }
    for (const [name, other] of pairs.values()) {
      const [one, two] = [facts(name), facts(other)];
      signature +=
        one === undefined || two === undefined ? `${typeof one}${typeof two}\0` : `${order(one, two)}\0`;
    }
    return signature;
  };
}
