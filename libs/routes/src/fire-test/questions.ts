import type { Test } from '@charline/project';
import type { Missing } from '@charline/result';
import type { Likeness } from './likeness';

type Item = Pick<Likeness, 'unstated' | 'ungiven'>;

/** Each field of a test or an element, as a thing to find out. */
const SUBJECTS: Readonly<Record<string, string>> = {
  rating: 'assigned rating',
  standard: 'test standard',
  evidence: 'laboratory report',
  layup: 'thickness of each ply',
  topping: 'topping, if any',
  protection: 'protection, if any',
  sheathing: 'sheathing thickness',
  exposed: 'exposure of each face',
  bracing: 'lateral bracing',
  bottomBracing: 'bracing of the bottom edge, which a negative moment compresses',
  exteriorProtection: 'protection on the outside face',
  designValues: "treater's design values (NDS 2.3.4)",
  keptDry: 'protection from moisture',
  penetrates: 'kind of assembly that was penetrated',
  hoseStream: 'hose stream result',
  'joint.sealed': 'sealing of the joint',
  'loading.total': 'total load, or its percentage of ASD load',
  'loading.spans': 'span',
};

export const subjectOf = (field: string): string => SUBJECTS[field] ?? field.replace('.', ' ');

export const unstatedFields = (items: readonly Item[]) => [
  ...new Set(items.flatMap(({ unstated }) => unstated)),
];

/** What a record must yet be told from its report. */
export const toLookUp = (items: readonly Item[]): string[] => unstatedFields(items).map(subjectOf);

const elementQuestion = (field: string, { id }: Test): string =>
  field === 'testsReviewed'
    ? `Have you read the report of test ${id} and its limitations? If so, add ${id} to testsReviewed.`
    : field === 'firestop.reviewed'
      ? `Have you read the listing or report of ${id} and its limitations? If so, set firestop.reviewed.`
      : field === 'designValues'
        ? `What are the ${subjectOf(field)}? The record of test ${id} is taken to be of untreated wood.`
        : `What is the ${subjectOf(field)}? It is compared with test ${id}.`;

/** What would settle the unknown items: first of the element, then of the record. */
export const questionsOf = (items: readonly Item[], test: Test): Missing[] => [
  ...items.flatMap(({ ungiven }) =>
    ungiven.map((field) => ({ field, question: elementQuestion(field, test) })),
  ),
  ...unstatedFields(items).map((field) => ({
    field: `tests.${test.id}.${field}`,
    question: `For test ${test.id}, what is the ${subjectOf(field)}? Look it up, and add it to your own record of the test.`,
  })),
];
