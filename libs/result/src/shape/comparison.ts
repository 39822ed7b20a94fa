import { z } from 'zod';
import { many, part, quantityShape } from './notes';

export const checklistItemShape = part(
  'ChecklistItem',
  'One point on which a test or a prescriptive item is compared with a design.',
  {
    id: z.string(),
    title: z.string(),
    state: z.enum(['met', 'not-met', 'unknown']),
    tested: z.string(),
    proposed: z.string(),
    message: z.string(),
    citation: z.string(),
  },
);
export type ChecklistItem = z.infer<typeof checklistItemShape>;

export const citedTestShape = part('CitedTest', 'The test that a route rests on.', {
  id: z.string(),
  title: z.string(),
  evidence: z.string().optional(),
  standard: z.string().optional(),
  ratingMinutes: z.number().optional(),
  laboratory: z.string().optional(),
  report: z.string().optional(),
  date: z.string().optional(),
  limitations: many(z.string()),
});
export type CitedTest = z.infer<typeof citedTestShape>;

export const prescriptiveItemShape = part('PrescriptiveItem', 'The item of IBC 721 that a route rests on.', {
  table: z.string(),
  item: z.string(),
  description: z.string(),
  ratingMinutes: z.number(),
  cited: z.boolean().describe('The element cites it; otherwise it was found by comparison.'),
});
export type PrescriptiveItem = z.infer<typeof prescriptiveItemShape>;

/** What a comparison with a test or a prescriptive item adds to its route. */
export const comparisonFields = {
  test: citedTestShape.optional(),
  prescriptiveItem: prescriptiveItemShape.optional(),
  checklist: many(checklistItemShape).optional(),
  allowableLoad: quantityShape
    .optional()
    .describe("The total load that the test covers at the design's spans."),
};

export const leadShape = part('Lead', 'A test that looks close but says too little to compare.', {
  id: z.string(),
  title: z.string(),
  message: z.string(),
  lookUp: many(z.string()).describe('What to look up in the report.'),
});
export type Lead = z.infer<typeof leadShape>;
