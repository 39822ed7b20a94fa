import { z } from 'zod';
import { calculationFields, checkShape, remedyShape } from './calculation';
import { comparisonFields, leadShape } from './comparison';
import { many, missingShape, noteShape, part, statusShape } from './notes';
import { referenceShape } from './reference';
import { buildingFields, findingShape, requirementShape } from './requirement';
import { submittalFields } from './submittal';

export const routeShape = part('Route', 'One way that the code allows a rating to be shown.', {
  id: z.string(),
  title: z.string(),
  status: statusShape,
  citation: z.string(),
  reasons: many(noteShape),
  approvals: many(noteShape).describe('What the building official is asked to accept.'),
  departure: findingShape.shape.departure,
  ...calculationFields,
  ...comparisonFields,
  checks: many(checkShape),
  missing: many(missingShape),
  conditions: many(noteShape).describe('What the drawings must specify.'),
  assumptions: many(noteShape),
  warnings: many(noteShape),
  remedies: many(remedyShape),
});
export type Route = z.infer<typeof routeShape>;

export const elementResultShape = part('ElementResult', 'The answer for one element.', {
  id: z.string(),
  name: z.string().optional(),
  kind: z.string(),
  product: z.string().optional(),
  description: z.string().describe('What it is, in a phrase.'),
  status: statusShape.describe('Its best route, or the one that it names, lowered by its worst finding.'),
  required: requirementShape,
  findings: many(findingShape),
  recommended: z.string().nullable().describe('The passing route that needs the least discretion.'),
  governing: z.string().nullable().describe('The route that the status rests on, passing or not.'),
  comparison: z.string().optional().describe('How test and calculation compare, where both were made.'),
  routes: many(routeShape),
  leads: many(leadShape),
  references: many(referenceShape).optional().describe('When explained.'),
});
export type ElementResult = z.infer<typeof elementResultShape>;

const recordDigestShape = part('RecordDigest', 'A test record as it stood when it was relied on.', {
  id: z.string(),
  digest: z.string().describe('The SHA-256 hash of its values.'),
});

export const evaluationShape = part('Evaluation', 'The answer for a project.', {
  name: z.string().optional(),
  edition: z.string(),
  units: z.enum(['us', 'si']),
  status: statusShape,
  ...buildingFields,
  ...submittalFields,
  warnings: many(noteShape),
  elements: many(elementResultShape),
  records: many(recordDigestShape)
    .optional()
    .describe('The stored test records that governing routes rest on.'),
});
export type Evaluation = z.infer<typeof evaluationShape>;
