// The engine costs more than all the rest of an element, and elements put the same few cases to it.
import { LRUCache } from 'lru-cache';
import type { Known, Rule } from './rule-file';
import { signatureOf } from './signature';
import { runRules, type Verdict } from './truth';

const MOST_RUNS_KEPT = 5_000;
const MOST_VERDICTS_KEPT = 20_000;

/**
 * Gives the verdicts of some rules, in their order. Each is kept by all the facts that its rule reads, so that the
 * engine runs only the rules to which a case is new; and a whole run is kept by all the facts that any of them reads.
 */
export function runnerOf(rules: readonly Rule[]): (facts: Known) => Promise<readonly Verdict[]> {
  const signature = signatureOf(rules);
  const signed = rules.map((rule) => ({ rule, signature: signatureOf([rule]) }));
  const runs = new LRUCache<string, readonly Verdict[]>({ max: MOST_RUNS_KEPT });
  const verdicts = new LRUCache<string, Verdict>({ max: MOST_VERDICTS_KEPT });

  async function run(facts: Known): Promise<Verdict[]> {
    const cases = signed.map(({ rule, signature }) => {
      const key = `${rule.name} ${signature(facts)}`;
      return { rule, key, verdict: verdicts.get(key) };
    });
    const fresh = cases.filter(({ verdict }) => !verdict);
    const ran = await runRules(
      fresh.map(({ rule }) => rule),
      facts,
    );
    fresh.forEach((entry, index) => verdicts.set(entry.key, (entry.verdict = ran[index])));
    return cases.map(({ verdict }) => verdict as Verdict);
  }

  return async (facts) => {
    const key = signature(facts);
    const found = runs.get(key) ?? (await run(facts));
    runs.set(key, found);
    return found;
  };
}
