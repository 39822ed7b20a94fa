import { LIMITS } from '@charline/input';
import type { z } from 'zod';
import { paragraphs } from './authored';
import { day } from './day';
import { field, group, list, text } from './fields';

const grant = group('Grant', {
  reference: text().meta({ title: 'Reference', description: "The jurisdiction's number for its decision." }),
  date: field(day(), { title: 'Date granted', description: 'The day of the decision, as 2026-05-04.' }),
});

export const departureSchema = group('Departure', {
  id: text().meta({ title: 'Id', description: 'The mark of the request, such as A1.' }),
  finding: text().meta({
    title: 'Finding',
    description: "The id of the finding that fails, such as protection or exposure:L5; or route, for an element's rating.",
  }),
  elements: field(list(text(), LIMITS.elements), {
    title: 'Elements',
    description: 'The ids of the elements that it covers. Absent for a finding on the building or a space.',
  }),
  proposal: paragraphs.meta({ spelling: 'text', title: 'Proposal', description: 'What is done instead.' }),
  justification: paragraphs.meta({ spelling: 'text', title: 'Justification', description: "The author's case for equivalence." }),
  granted: field(grant, { title: 'Granted', description: 'The decision, once made. It changes the wording only.' }),
});
export type Departure = Readonly<z.output<typeof departureSchema>>;

/** Whether any departure names a finding, for any element or space. */
export const departsFrom = ({ departures = [] }: { departures?: readonly Departure[] }, id: string): boolean =>
  departures.some(({ finding }) => finding.split(':')[0] === id);
