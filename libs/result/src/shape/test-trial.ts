import { z } from 'zod';
import { checklistItemShape } from './comparison';
import { many, missingShape, noteShape, part, statusShape } from './notes';
import { requirementShape } from './requirement';

const lackingFactShape = part('LackingFact', 'A fact that the checklist needs and a record does not state.', {
  field: z.string().describe('Of the record, such as joint.gap.'),
  subject: z.string().describe('In words.'),
});
export type LackingFact = z.infer<typeof lackingFactShape>;

const reportRequestShape = part('ReportRequest', 'A letter that asks for the facts that a record lacks.', {
  to: z.string().optional().describe('The maker, or else the sponsor or laboratory, where one is on record.'),
  subject: z.string(),
  body: z.string().describe('Plain text.'),
});
export type ReportRequest = z.infer<typeof reportRequestShape>;

const testTrialShape = part('TestTrial', 'One test record, tried on one element.', {
  test: z.string().describe("The record's id."),
  title: z.string(),
  status: statusShape.describe('Of the best route that the test gives, and not of the whole element.'),
  route: z.string().optional().describe('Absent where no test is open to the element.'),
  reasons: many(noteShape),
  checklist: many(checklistItemShape),
  lacking: many(lackingFactShape),
  missing: many(missingShape).describe('What the project has yet to say, which no report can.'),
  request: reportRequestShape.optional().describe('Absent where the record lacks nothing.'),
});
export type TestTrial = z.infer<typeof testTrialShape>;

export const testComparisonShape = part('TestComparison', 'Test records side by side with one element.', {
  element: z.string(),
  description: z.string(),
  required: requirementShape,
  trials: many(testTrialShape),
  rows: many(
    part('TestComparisonRow', 'One item of the checklist, across the records.', {
      item: z.string().describe("The id of the item in each trial's checklist, where it applies."),
      title: z.string(),
      proposed: z.string(),
    }),
  ),
  warnings: many(noteShape),
});
export type TestComparison = z.infer<typeof testComparisonShape>;
