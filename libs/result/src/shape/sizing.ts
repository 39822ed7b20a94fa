import { z } from 'zod';
import { remedyShape } from './calculation';
import { many, missingShape, noteShape, part, quantityShape, statusShape } from './notes';
import { requirementShape } from './requirement';

const sizedSectionShape = part(
  'SizedSection',
  'A standard section that passes in fire and for normal strength.',
  {
    name: z.string().describe('As drawings give it.'),
    width: quantityShape.optional().describe('Absent for CLT and GLT.'),
    depth: quantityShape,
    route: z.string(),
    status: statusShape.describe("The element's, with this section."),
    fireRatio: z.number().optional().describe('Absent where no calculation in fire is needed.'),
    normalRatio: z.number(),
    change: remedyShape.shape.change,
  },
);
export type SizedSection = z.infer<typeof sizedSectionShape>;

const sizedElementShape = part('SizedElement', 'The least standard section for one element.', {
  id: z.string(),
  required: requirementShape,
  section: sizedSectionShape
    .nullable()
    .describe('The one that takes the least timber; null where none passes.'),
  alternatives: many(sizedSectionShape).describe('The shallowest that passes in each other width.'),
  message: z.string().optional().describe('Why there is no section, or what the section leaves open.'),
  missing: many(missingShape),
});
export type SizedElement = z.infer<typeof sizedElementShape>;

export const sizingShape = part('Sizing', 'The least standard sections for the elements of a project.', {
  edition: z.string(),
  units: z.enum(['us', 'si']),
  warnings: many(noteShape).describe('Among them, that deflection and vibration are not checked.'),
  elements: many(sizedElementShape),
});
export type Sizing = z.infer<typeof sizingShape>;
