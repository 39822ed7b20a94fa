import { resultPhrase, titleOf } from '@charline/assemblies';
import type { Test } from '@charline/project';
import {
  capitalized,
  type ElementResult,
  type LackingFact,
  type ReportRequest,
  showRating,
  type UnitSystem,
} from '@charline/result';

/** A subject that would not be plain to someone outside the design office. */
const ASKED_AS: Readonly<Record<string, string>> = {
  protection: 'protection on the fire side, if any: the type, thickness and number of layers',
  topping: 'topping, if any: its material and thickness',
  evidence: "a copy of the laboratory's report",
  'loading.total':
    'total load on the specimen, self-weight included, or its percentage of the ASD design load',
};

/** The letter to the maker. It tells nothing of the project but the element's construction and rating. */
export function reportRequest(
  test: Test,
  { description, required }: Pick<ElementResult, 'description' | 'required'>,
  lacking: readonly LackingFact[],
  { edition, units }: { edition: string; units: UnitSystem },
): ReportRequest {
  const title = titleOf(test, units);
  const known = [
    resultPhrase(test),
    test.standard,
    test.laboratory,
    test.report && `report ${test.report}`,
    test.date,
  ];
  const rating = `${showRating(required.minutes ?? required.leastMinutes)}${required.minutes === null ? ' or more' : ''}`;
  return {
    to: test.manufacturer ?? test.sponsor ?? test.laboratory,
    subject: `Fire test information: ${title}`,
    body: [
      `We are considering this fire test as the basis of a fire-resistance rating of ${rating}, under Section 703.2.1 of the ${edition.replace('IBC-', '')} International Building Code.`,
      `The test: ${title} (${known.filter(Boolean).join('; ')})\nOur design: ${description}`,
      'To compare the two we need the following, as the report states it for the specimen:',
      lacking
        .map(({ field, subject }, index) => `${index + 1}. ${capitalized(ASKED_AS[field] ?? subject)}`)
        .join('\n'),
      'Please include any limitations that the report states, and say whether we may give it to the building official.',
    ].join('\n\n'),
  };
}
