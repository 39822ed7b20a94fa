import { z } from 'zod';
import { many, noteShape, part, quantityShape } from './notes';

const useShape = part('UseResult', 'One use of a story, mezzanine or roof.', {
  occupancy: z.string(),
  area: quantityShape,
  accessory: z.boolean().describe('It is taken as accessory: stated so, and within the limits of IBC 508.2.'),
  mezzanine: z.boolean().describe('It adds no building area.'),
  tower: z.string().optional(),
});
export type UseResult = z.infer<typeof useShape>;

const levelShape = part('LevelResult', 'Stories that are alike, and their share of the allowable area.', {
  story: z.number().describe('The lowest of them; basements are -1, -2.'),
  through: z.number(),
  podium: z.boolean(),
  area: quantityShape.describe('Of each story.'),
  uses: many(useShape),
  ratio: z
    .number()
    .optional()
    .describe('Of each story. Absent where it does not count, or no limit is known.'),
});
export type LevelResult = z.infer<typeof levelShape>;

const areaLineShape = part('AreaLine', 'One line of the allowable area calculation, for reading.', {
  label: z.string(),
  working: z.string(),
  result: z.string(),
  citation: z.string(),
});
export type AreaLine = z.infer<typeof areaLineShape>;

const separationShape = part('Separation', 'A rated wall or floor that the uses call for.', {
  subject: z.string().describe('The id under which notExamined lists it, if no element serves as it.'),
  message: z.string().describe('What it separates, and where.'),
  minutes: z.number(),
  citation: z.string(),
  unconfirmed: noteShape.shape.unconfirmed,
  elements: many(z.string()).describe('The ids of the elements that serve as it.'),
});
export type Separation = z.infer<typeof separationShape>;

/** The building story by story. */
export const stackFields = {
  levels: many(levelShape).optional().describe('Lowest first, where the building gives levels.'),
  roofUses: many(useShape).optional(),
  areaCalculation: many(areaLineShape).optional().describe('Where the allowable area is known.'),
  separations: many(separationShape).optional().describe('Where the building gives levels.'),
};
