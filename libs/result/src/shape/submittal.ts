import { z } from 'zod';
import { many, part } from './notes';

export const departureResultShape = part(
  'DepartureResult',
  'What a request to depart from the code covers.',
  {
    id: z.string(),
    finding: z.string(),
    covers: many(z.string()).describe(
      'The ids of elements, or building. Its findings and routes name it too.',
    ),
    granted: z.string().optional().describe("The reference of the jurisdiction's decision."),
    unmatched: many(z.string()).describe('Why it covers less than it names, as sentences.'),
  },
);
export type DepartureResult = z.infer<typeof departureResultShape>;

export const provisionItemShape = part('ProvisionItem', 'A provision, value or equation to verify.', {
  provision: z.string().describe('Its lasting name, which starts with the book and its edition.'),
  book: z.string(),
  citation: z.string().describe('Where to look.'),
  holds: z.string().describe('What Charline holds, in US units as the standards print them.'),
  digest: z.string().describe('Of the value and meaning; a correction changes it.'),
  unconfirmed: z.boolean().describe('Charline did not confirm it against any source, so it bears a dagger.'),
  verified: z.boolean(),
  state: z
    .enum(['unverified', 'verified', 'changed', 'disagrees', 'amended'])
    .describe('changed: since it was checked. amended: it disagrees, and the project amends it.'),
  by: z.string().optional(),
  date: z.string().optional(),
  printed: z.string().optional().describe('What the printed standard has instead.'),
  note: z.string().optional(),
  amendment: z.string().optional().describe('What an amendment calls it, where one can replace it.'),
});
export type ProvisionItem = z.infer<typeof provisionItemShape>;

export const verificationListShape = part('VerificationList', "All that a project's results rest on.", {
  items: many(provisionItemShape).describe('The unconfirmed first; then by book, in the order of its pages.'),
});
export type VerificationList = z.infer<typeof verificationListShape>;

export const changeShape = part('Change', 'One difference between two revisions.', {
  subject: z.string().describe("An element's id, a space's, or building."),
  field: z.string().describe('A field of the file, such as loads.dead, or of the result, such as status.'),
  kind: z.enum(['input', 'requirement', 'route', 'status']),
  before: z.string().nullable().describe('Null where there was none.'),
  after: z.string().nullable().describe('Null where there is none.'),
});
export type Change = z.infer<typeof changeShape>;

export const revisionChangesShape = part('RevisionChanges', 'What differs between two revisions.', {
  changes: many(changeShape),
});
export type RevisionChanges = z.infer<typeof revisionChangesShape>;

/** What departures and verifications add to an evaluation. */
export const submittalFields = {
  departures: many(departureResultShape).optional().describe('Where the project has any.'),
  verification: verificationListShape.optional().describe('Where the project has verifications.'),
};
