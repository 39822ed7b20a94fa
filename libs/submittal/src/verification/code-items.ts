import { readdirSync } from 'node:fs';
import { citedIn, packagePath } from '@charline/knowledge';
import type { Edition } from '@charline/project';
import {
  modelLimits,
  modelProvisions,
  type Provision,
  showValue,
} from '@charline/requirements/code/provisions';
import { loadStage } from '@charline/rules/load';
import { childrenOf, type Condition, otherFact, type Rule } from '@charline/rules/rule-file';
import { digestOf, type Item, itemAt, placeOf } from './item';

function figureItem(figure: Provision, edition: Edition): Item {
  const { name, value, unit, unconfirmed } = figure;
  const [, clause = '', entry = ''] = /^((?:Table )?\S+) ?(.*)$/.exec(name) ?? [];
  return itemAt(`IBC ${clause}`, entry.split(clause.startsWith('Table') ? ' ' : '/'), edition, {
    holds: `${figure.inWords()} is ${showValue(figure, 'us')}.`,
    digest: digestOf([name, value, unit]),
    unconfirmed,
    amendment: name,
  });
}

/** The cells and limits of the model code, by the names that results give them. */
export function figureItems(edition: Edition): (name: string) => Item | undefined {
  const figures = new Map(modelProvisions(edition).map((figure) => [figure.name, figure]));
  return (name) => {
    const figure = figures.get(name);
    return figure && figureItem(figure, edition);
  };
}

/** `highestFloorFeet` as `highest floor feet`. */
export const nameInWords = (name: string): string =>
  name.replace(/(?<=[a-z\d])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`);

const OPERATORS: Readonly<Record<string, string>> = {
  equal: 'is',
  notEqual: 'is not',
  in: 'is one of',
  notIn: 'is none of',
  lessThan: 'is under',
  lessThanInclusive: 'is at most',
  greaterThan: 'is over',
  greaterThanInclusive: 'is at least',
  contains: 'includes',
  doesNotContain: 'does not include',
};

type Limits = ReadonlyMap<string, Provision>;

const limitText = (name: string, limits: Limits): string | undefined => {
  const limit = limits.get(name);
  return limit && showValue(limit, 'us');
};

function conditionInWords(condition: Condition, limits: Limits, nested = false): string {
  if ('fact' in condition) {
    const { fact, operator, value } = condition;
    const other = otherFact(condition);
    const against = other ? (limitText(other, limits) ?? nameInWords(other)) : [value].flat().join(', ');
    if (typeof value === 'boolean')
      return `${nameInWords(fact)}: ${value === (operator === 'equal') ? 'yes' : 'no'}`;
    return `${nameInWords(fact)} ${OPERATORS[operator] ?? nameInWords(operator.replace(':', ' '))} ${against}`;
  }
  const parts = childrenOf(condition).map((child) => conditionInWords(child, limits, true));
  if ('not' in condition) return `not (${parts.join('')})`;
  const words = parts.join('any' in condition ? '; or ' : '; and ');
  return nested && parts.length > 1 ? `(${words})` : words;
}

function ruleItem({ name, conditions, event }: Rule, edition: Edition, limits: Limits): Item {
  const { editions, unconfirmed: doubted, routine, citation: written, ...meaning } = event.params;
  const { citation, unconfirmed } = citedIn(edition, written, editions[0]);
  const message = meaning.message.replace(
    /[<{](\w+)[>}]/g,
    (_, key: string) => limitText(key, limits) ?? `[${nameInWords(key)}]`,
  );
  const where = conditionInWords(conditions, limits);
  return {
    provision: `${edition.toLowerCase()}/rule/${name}`,
    book: placeOf(citation, edition).title,
    citation,
    holds: where ? `${message} Applied where ${where}.` : message,
    digest: digestOf([citation, event.type, meaning, conditions]),
    unconfirmed: unconfirmed ?? doubted?.includes(edition) ?? false,
  };
}

/** The rules of an edition, by name. */
export function ruleItems(edition: Edition): Map<string, Item> {
  const limits = new Map(modelLimits(edition));
  const rules = readdirSync(packagePath('rules'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) => loadStage(packagePath('rules', name)).rules)
    .filter(({ event }) => event.params.editions.includes(edition));
  return new Map(rules.map((rule) => [rule.name, ruleItem(rule, edition, limits)]));
}
