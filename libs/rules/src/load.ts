import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { packagePath, readValidated } from '@charline/knowledge';
import type { Edition } from '@charline/project';
import { conditionsInWords, factInWords } from './conditions-in-words';
import { lintRule } from './lint';
import { type FactDeclaration, leavesOf, otherFact, type Rule, ruleFileSchema } from './rule-file';

export interface StageContent {
  readonly facts: Readonly<Record<string, FactDeclaration>>;
  readonly rules: readonly (Rule & { readonly file: string; readonly title: string })[];
}

const repeated = (names: readonly string[]): string[] =>
  names.filter((name, index) => names.indexOf(name) < index);

/** Files run in order of name, but 602.4 before 602: where two rules say as much, the more particular is cited. */
const particularFirst = (one: string, other: string): number =>
  one.replace('-', '~') < other.replace('-', '~') ? -1 : 1;

/** Reads and lints the rule files in a folder. They share their facts, whichever file declares each. */
export function loadStage(folder: string): StageContent {
  const files = readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .sort(particularFirst)
    .map((file) => ({ file, ...readValidated(join(folder, file), ruleFileSchema) }));
  const declared = files.flatMap((file) => Object.entries(file.facts));
  const facts = Object.fromEntries(declared);
  const rules = files.flatMap(({ file, title, rules }) => rules.map((rule) => ({ ...rule, file, title })));
  const faults = [
    ...repeated(declared.map(([name]) => name)).map((name) => `fact ${name} is declared twice`),
    ...repeated(rules.map(({ name }) => name)).map((name) => `rule ${name} is named twice`),
    ...rules.flatMap((rule) => lintRule(rule, facts).map((fault) => `${rule.file}: ${fault}`)),
  ];
  if (faults.length > 0)
    throw new Error(`The rules in rules/${basename(folder)} are not valid:\n${faults.join('\n')}`);
  return { facts, rules };
}

export interface RuleSummary {
  readonly name: string;
  readonly stage: string;
  readonly file: string;
  readonly title: string;
  readonly type: string;
  readonly citation: string;
  readonly message: string;
  readonly editions: readonly Edition[];
  readonly unconfirmed: readonly Edition[];
  readonly facts: readonly string[];
  /** Its conditions in words, all of which must hold. */
  readonly when: readonly string[];
  readonly terms: readonly { readonly fact: string; readonly meaning: string }[];
}

/** Every rule in `rules/`, with its citation. */
export const listRules = (): RuleSummary[] =>
  readdirSync(packagePath('rules'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name: stage }) => {
      const { rules, facts: declared } = loadStage(packagePath('rules', stage));
      return rules.map(({ name, file, title, conditions, event }) => {
        const { citation, message, editions, unconfirmed = [] } = event.params;
        const facts = [...new Set(leavesOf(conditions).map((leaf) => leaf.fact))];
        const named = new Set([...facts, ...leavesOf(conditions).flatMap((leaf) => otherFact(leaf) ?? [])]);
        return {
          name,
          stage,
          file,
          title,
          type: event.type,
          citation,
          message,
          editions,
          unconfirmed,
          facts,
          when: conditionsInWords(conditions),
          terms: [...named].map((fact) => ({
            fact: factInWords(fact),
            meaning: declared[fact]?.description ?? '',
          })),
        };
      });
    });
