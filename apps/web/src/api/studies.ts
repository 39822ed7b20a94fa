import type { CharStudy, Sizing, TestComparison, UnitSystem } from '@charline/result';
import type { Field } from '../forms/form';
import { type Draft, toJson } from '../project/values';
import { graphql } from './client';
import { enumOf, textToAsk } from './evaluation';

/** The whole of a query's one answer. */
const whole = async <T>(query: string, variables: object, signal: AbortSignal): Promise<T> =>
  (await graphql<{ answer: { json: T } }>(query, variables, signal)).answer.json;

export const compareTests = (
  project: Draft,
  element: string,
  tests: readonly string[],
  units: UnitSystem,
  signal: AbortSignal,
) =>
  whole<TestComparison>(
    `query ($text: String!, $element: String!, $tests: [String!], $units: UnitSystem) {
      answer: compareTests(text: $text, element: $element, tests: $tests, units: $units) { json }
    }`,
    { text: textToAsk(project), element, tests, units: enumOf(units) },
    signal,
  );

export const sizeElements = (
  project: Draft,
  elements: readonly string[],
  units: UnitSystem,
  signal: AbortSignal,
) =>
  whole<Sizing>(
    `query ($text: String!, $elements: [String!], $units: UnitSystem) {
      answer: size(text: $text, elements: $elements, units: $units) { json }
    }`,
    { text: textToAsk(project), elements, units: enumOf(units) },
    signal,
  );

export const studyChar = (study: Draft, units: UnitSystem, signal: AbortSignal) =>
  whole<CharStudy>(
    'query ($study: CharStudyInput, $units: UnitSystem) { answer: char(study: $study, units: $units) { json } }',
    { study: JSON.parse(toJson(study)) as unknown, units: enumOf(units) },
    signal,
  );

export const loadCharFields = async (signal: AbortSignal): Promise<Field> =>
  (await graphql<{ charFields: Field }>('{ charFields }', {}, signal)).charFields;

export interface Rule extends Record<
  'name' | 'stage' | 'file' | 'title' | 'type' | 'citation' | 'message',
  string
> {
  readonly when: readonly string[];
  readonly editions: readonly string[];
  readonly unconfirmed: readonly string[];
  readonly terms: readonly { readonly fact: string; readonly meaning: string }[];
}

const RULES =
  '{ rules { name stage file title type citation message when editions unconfirmed terms { fact meaning } } }';

export const loadRules = async (signal: AbortSignal): Promise<readonly Rule[]> =>
  (await graphql<{ rules: Rule[] }>(RULES, {}, signal)).rules;
