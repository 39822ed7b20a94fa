import { z } from 'zod';
import { many, part, quantityShape } from './notes';

export const checkShape = part('Check', 'One comparison of demand with capacity.', {
  id: z.string().describe('bending, shear, bearing, compression, tension, combined or joint.'),
  demand: quantityShape.optional().describe('Absent for combined.'),
  capacity: quantityShape.optional().describe('Absent for combined.'),
  ratio: z.number().nullable().describe('Null where nothing is left to carry the demand, which fails.'),
  normalRatio: z.number().nullable().optional().describe('The same check at normal temperature.'),
  citation: z.string(),
});
export type Check = z.infer<typeof checkShape>;

export const stepShape = part('Step', 'One line of a calculation.', {
  group: z.string().describe('Loads, Char, Residual section, Design values, or the name of a check.'),
  label: z.string().describe('What is worked out, in words.'),
  symbol: z.string().describe("Such as a_eff, F_b or M'_f; an underscore starts the subscript."),
  equation: z
    .string()
    .optional()
    .describe(
      'Symbols and numbers with + - * / ^, parentheses, pi, sqrt(), min() and max(); true in any units. Absent for a given value.',
    ),
  inputs: many(part('StepInput', 'A symbol and its value.', { symbol: z.string(), quantity: quantityShape })),
  substituted: z.string().optional().describe('The equation with its values in place, as plain text.'),
  result: quantityShape,
  row: z.string().optional().describe('The row of the table that a design value is from.'),
  citation: z.string(),
});
export type Step = z.infer<typeof stepShape>;

const sliceShape = part('Slice', 'A ply or a covering.', {
  material: z.string().describe('major or minor for a ply; otherwise the material.'),
  thickness: quantityShape,
  counted: z.boolean().optional().describe('Plies: whether what is left of it carries load.'),
});

const faceName = z.enum(['top', 'bottom', 'left', 'right']);

const faceShape = part('SectionFace', 'One face of a section whose faces do not all char alike.', {
  face: faceName,
  charDepth: quantityShape,
  effectiveCharDepth: quantityShape,
  protection: many(sliceShape).describe('From the fire side.'),
});

export const sectionShape = part('Section', 'A cross-section in fire. A panel burns from the bottom.', {
  form: z.enum(['member', 'panel', 'laminations']),
  minutes: z.number().describe('Time since the fire began, protection included.'),
  width: quantityShape.describe('Of the member, of one lamination, or of the unit strip of a panel.'),
  depth: quantityShape,
  exposed: many(faceName),
  charDepth: quantityShape,
  effectiveCharDepth: quantityShape,
  residualWidth: quantityShape,
  residualDepth: quantityShape,
  outline: many(part('Point', 'From the bottom left corner.', { x: quantityShape, y: quantityShape }))
    .optional()
    .describe('Laminations: the corners of what is left of one.'),
  plies: many(sliceShape).describe('From the fire side.'),
  protection: many(sliceShape).describe('From the fire side.'),
  cover: many(sliceShape).describe('Sheathing and topping, from the timber upward.'),
  faces: many(faceShape)
    .optional()
    .describe("Faces with their own char and protection. The section's are those of the weakest."),
});
export type Section = z.infer<typeof sectionShape>;

export const curvePointShape = part('CurvePoint', 'The checks at one time, protection included.', {
  minutes: z.number(),
  checks: many(checkShape),
});
export type CurvePoint = z.infer<typeof curvePointShape>;

/** What a calculation adds to its route. */
export const calculationFields = {
  protectionMinutes: z.number().optional().describe('The time credited to the protection.'),
  wrapMinutes: z.number().optional().describe('The time credited to a wood wrap, where it is needed.'),
  timberMinutes: z.number().optional().describe('The time for which the timber chars.'),
  charDepth: quantityShape.optional(),
  effectiveCharDepth: quantityShape.optional().describe("At the required time less the protection's."),
  enduranceMinutes: z
    .number()
    .optional()
    .describe('Longest time that every check passes, protection included.'),
  steps: many(stepShape).optional().describe('When explained.'),
  section: sectionShape.optional().describe('When explained.'),
  curve: many(curvePointShape).optional().describe('Capacity against time, when explained.'),
};

export const remedyShape = part('Remedy', 'A change that was evaluated and passes.', {
  message: z.string(),
  change: z
    .record(z.string(), z.unknown())
    .describe('Element fields to replace, as a project file spells them.'),
});
export type Remedy = z.infer<typeof remedyShape>;
