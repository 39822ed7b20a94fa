import { Engine } from 'json-rules-engine';
import { childrenOf, type Condition, type Known, leavesOf, otherFact, type Rule } from './rule-file';

export interface Verdict {
  /** `undefined` where the facts that are known do not settle it. */
  readonly truth: boolean | undefined;
  /** The facts of the deciding branch; of an unsettled rule, those that are lacking. */
  readonly facts: readonly string[];
}

/**
 * Kleene logic over the engine's result for each comparison. The engine alone will not do: to it an
 * undefined fact makes `notEqual`, `notIn` and `not` true.
 */
function settle(condition: Condition, ran: Condition, facts: Known): Verdict {
  if ('fact' in condition) {
    const read = [condition.fact, otherFact(condition) ?? []].flat();
    const lacking = read.filter((name) => facts(name) === undefined);
    if (lacking.length > 0) return { truth: undefined, facts: lacking };
    if (!('result' in ran) || typeof ran.result !== 'boolean')
      throw new Error(`The rules engine did not compare ${condition.fact}.`);
    return { truth: ran.result, facts: read };
  }
  const results = childrenOf(ran as typeof condition);
  const parts = childrenOf(condition).map((child, index) => settle(child, results[index] ?? child, facts));
  const decisive = 'any' in condition;
  const deciding = parts.find((part) => part.truth === decisive);
  const open = parts.filter((part) => part.truth === undefined);
  const truth = deciding ? decisive : open.length > 0 ? undefined : !decisive;
  const shown = deciding ? [deciding] : open.length > 0 ? open : parts;
  return {
    truth: 'not' in condition && truth !== undefined ? !truth : truth,
    facts: [...new Set(shown.flatMap((part) => part.facts))],
  };
}

/** Runs the rules; the verdicts are in their order. Overlapping runs on one engine lose rules, so each has its own. */
export async function runRules(rules: readonly Rule[], facts: Known): Promise<Verdict[]> {
  if (rules.length === 0) return [];
  const engine = new Engine(
    rules.map(({ name, conditions, event }) => ({ name, conditions, event: { type: event.type } })),
    { allowUndefinedFacts: true },
  );
  const read = rules
    .flatMap(({ conditions }) => leavesOf(conditions))
    .flatMap((leaf) => [leaf.fact, otherFact(leaf) ?? leaf.fact]);
  const known = Object.fromEntries(
    read.filter((name) => facts(name) !== undefined).map((name) => [name, facts(name)]),
  );
  const { results, failureResults } = await engine.run(known);
  const ran = new Map(
    [...results, ...failureResults].map(({ name, conditions }) => [name, conditions as Condition]),
  );
  return rules.map(({ name, conditions }) => settle(conditions, ran.get(name) ?? conditions, facts));
}
