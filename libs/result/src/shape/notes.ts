import { z } from 'zod';
import { STATUSES } from '../status';

/** A part of the result. `name` is its GraphQL type. */
export const part = <Shape extends z.ZodRawShape>(name: string, description: string, shape: Shape) =>
  z.object(shape).meta({ typeName: name, description });

export const many = <T extends z.ZodType>(entry: T) => z.array(entry).readonly();

export const statusShape = z.enum(STATUSES).meta({ typeName: 'Status' });

export const quantityShape = part('Quantity', 'An unrounded number with its unit.', {
  value: z.number(),
  unit: z.string(),
});

const tableValueShape = part('TableValue', 'A design value that was read from a table.', {
  row: z.string(),
  symbol: z.string(),
  quantity: quantityShape,
});
export type TableValue = z.infer<typeof tableValueShape>;

export const noteShape = part('Note', 'A reason, condition, assumption or warning, as whole sentences.', {
  message: z.string(),
  citation: z.string().optional(),
  rule: z.string().optional().describe('The rule that decided it.'),
  facts: many(part('Fact', 'A fact that a rule read.', { name: z.string(), value: z.string() })).optional(),
  provisions: many(z.string()).optional().describe('The cells and limits under it, as amendments name them.'),
  tabulated: many(tableValueShape).optional().describe('The design values that it is about.'),
  unconfirmed: z
    .boolean()
    .optional()
    .describe('It rests on a value not checked against the printed standard.'),
  routine: z
    .boolean()
    .optional()
    .describe('A conservative default or a standard drawing note. A pass turns on those without this mark.'),
});
export type Note = z.infer<typeof noteShape>;

export const missingShape = part('Missing', 'A fact that is needed and not given.', {
  field: z.string().describe('Such as joint.gap, building.sprinklers or spaces.'),
  question: z.string(),
});
export type Missing = z.infer<typeof missingShape>;
