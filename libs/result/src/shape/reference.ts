import { z } from 'zod';
import { stepShape } from './calculation';
import { many, noteShape, part } from './notes';

export const referenceShape = part(
  'Reference',
  'A second opinion by another method. It never affects a status.',
  {
    id: z.string().describe('clt-handbook, lie or eurocode-5.'),
    title: z.string(),
    citation: z.string(),
    enduranceMinutes: z.number().nullable().describe("Null outside the method's limits; notes say why."),
    structuralMinutes: z.number().optional().describe('clt-handbook: the time to structural failure.'),
    integrityMinutes: z.number().optional().describe('clt-handbook: the time to burn through a joint.'),
    notes: many(noteShape),
    steps: many(stepShape),
  },
);
export type Reference = z.infer<typeof referenceShape>;
