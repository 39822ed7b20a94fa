import { many, noteShape, part, quantityShape } from '@charline/result/shape/notes';
import { z } from 'zod';

const memberShape = part('ModelMember', 'A timber member or panel of a model.', {
  globalId: z.string(),
  id: z.string().describe("Its mark: the model's, or one that was made for it."),
  kind: z.string(),
  type: z.string().describe('The id of the template that applies to it.'),
  story: z.string().optional(),
  material: z.string(),
  product: z.string().optional().describe('Where its material or type names one.'),
  width: quantityShape.describe("A deck's lesser side, and a wall's height."),
  depth: quantityShape.describe("A panel's thickness."),
  length: quantityShape.describe('Along its longest edge.'),
  flags: many(z.string()).describe('Why it cannot pass as it stands, such as tapered, curved or notched.'),
  proposed: many(z.string()).describe('The fields of its element that are proposed from geometry.'),
});

const skippedShape = part('SkippedPart', 'A part of a model that is left out.', {
  globalId: z.string(),
  name: z.string(),
  material: z.string(),
  reason: z.string(),
});

const typeShape = part('ModelType', 'The members of one type, which one template answers for.', {
  name: z.string(),
  kinds: many(z.string()),
  products: many(z.string()),
  members: many(z.string()).describe('Their ids.'),
});

const levelShape = part('ProposedLevel', "An entry for building.levels, proposed from a model's stories.", {
  story: z.number().int(),
  name: z.string(),
  height: quantityShape,
  area: quantityShape.optional().describe('Of its floor slabs, where it has any.'),
});

const changeShape = part('ModelChange', 'How a member differs from the last import.', {
  id: z.string(),
  globalId: z.string(),
  change: z
    .enum(['added', 'removed', 'resized', 'changed', 'conflict'])
    .describe('In a conflict, the model has changed what was typed over, and what was typed is kept.'),
  detail: z.string().optional(),
});

export const modelImportShape = part('ModelImport', 'What an IFC model holds.', {
  members: many(memberShape),
  skipped: many(skippedShape),
  unknownMaterials: many(z.string()).describe('Those of the skipped parts that may yet be timber.'),
  types: many(typeShape),
  levels: many(levelShape),
  changes: many(changeShape).describe('Empty at a first import.'),
  warnings: many(noteShape),
  elements: many(z.unknown()).describe('The elements that were given, brought up to date, and the new ones.'),
});

export type ModelImport = z.infer<typeof modelImportShape>;
export type ModelChange = z.infer<typeof changeShape>;
