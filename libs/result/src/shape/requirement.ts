import { z } from 'zod';
import { many, missingShape, noteShape, part, quantityShape, statusShape } from './notes';
import { stackFields } from './stack';

export const requirementShape = part('Requirement', 'What the code asks of an element.', {
  minutes: z.number().nullable().describe('The governing rating; null where a missing fact could raise it.'),
  leastMinutes: z.number().describe('The rating that the known facts already require.'),
  protectionMinutes: z.number().describe('Noncombustible protection that the interior faces need.'),
  heavyTimber: z.boolean().describe('Table 601 asks for heavy timber sizes.'),
  heavyTimberSuffices: z.boolean().describe('Heavy timber sizes alone can satisfy the element.'),
  criteria: many(z.enum(['structural', 'integrity', 'insulation', 'hose-stream'])),
  fireSides: many(z.enum(['inside', 'outside'])).describe(
    'Walls: where the fire is; both for an interior wall.',
  ),
  reasons: many(noteShape).describe('Every source of a rating, the governing one first.'),
  assumptions: many(noteShape),
  missing: many(missingShape),
});
export type Requirement = z.infer<typeof requirementShape>;

export const findingShape = part('Finding', 'A requirement other than the rating, and whether it is met.', {
  id: z.string(),
  title: z.string(),
  status: statusShape,
  citation: z.string(),
  message: z.string(),
  ratio: z.number().optional(),
  rule: noteShape.shape.rule,
  facts: noteShape.shape.facts,
  provisions: noteShape.shape.provisions,
  departure: z.string().optional().describe('The departure that puts its failure to the building official.'),
  unconfirmed: noteShape.shape.unconfirmed,
  figures: many(
    part('Figure', 'A number behind a finding.', {
      id: z.string(),
      label: z.string(),
      quantity: quantityShape,
    }),
  ),
  missing: many(missingShape),
  conditions: many(noteShape).describe('What the drawings must specify.'),
  assumptions: many(noteShape),
});
export type Finding = z.infer<typeof findingShape>;

export const notExaminedShape = part(
  'NotExamined',
  'Something that the code asks and the file does not hold.',
  {
    id: z.string().describe('Such as floors, connections or exterior-walls.'),
    message: z.string(),
    citation: z.string(),
    rule: noteShape.shape.rule,
    unconfirmed: noteShape.shape.unconfirmed,
  },
);
export type NotExamined = z.infer<typeof notExaminedShape>;

/** What the code says of the building as a whole. */
export const buildingFields = {
  findings: many(findingShape),
  conditions: many(noteShape).describe('Notes for the drawings that hold for the whole building.'),
  inspections: many(noteShape).describe('Special inspections.'),
  amendments: many(noteShape).describe("Each local override, with the model code's value."),
  notExamined: many(notExaminedShape).describe('It changes no status.'),
  ...stackFields,
};

const typeRatingShape = part('TypeRating', 'A cell of Table 601.', {
  id: z.string().describe('The row, such as primary-frame or floor.'),
  label: z.string(),
  minutes: z.number().nullable().describe('Null where the cell holds no hourly rating.'),
  text: z.string().describe('The cell for reading, such as 2 h or HT.'),
  citation: z.string(),
  provisions: noteShape.shape.provisions,
  unconfirmed: noteShape.shape.unconfirmed,
});

export const typeOptionShape = part('TypeOption', 'What one construction type would mean for a building.', {
  id: z.string().describe('The construction type.'),
  status: statusShape.describe('Whether the building fits its height, story and area limits.'),
  allowed: part('TypeLimits', 'The limits for reading; the findings hold them as numbers.', {
    height: z.string(),
    stories: z.string(),
    storyArea: z.string(),
    totalArea: z.string(),
  }),
  findings: many(findingShape),
  ratings: many(typeRatingShape),
  timber: noteShape.describe('Where timber may be used.'),
  exposure: noteShape.describe('How much of it may show.'),
});
export type TypeOption = z.infer<typeof typeOptionShape>;

export const typeComparisonShape = part('TypeComparison', 'Every construction type, tried on one building.', {
  name: z.string().optional(),
  edition: z.string(),
  units: z.enum(['us', 'si']),
  current: z.string().optional().describe('The type that the project names.'),
  types: many(typeOptionShape),
  amendments: buildingFields.amendments,
});
export type TypeComparison = z.infer<typeof typeComparisonShape>;
