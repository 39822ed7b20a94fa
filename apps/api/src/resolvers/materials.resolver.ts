import { listMaterials } from '@charline/knowledge';
import { many, part } from '@charline/result/shape/notes';
import { Query, Resolver } from '@nestjs/graphql';
import { z } from 'zod';
import { outputType } from '../types/outputs';

const gradeShape = part('Grade', 'A grade whose design values are tabulated.', {
  grade: z.string(),
  species: z.string().optional().describe('Where the grade goes with one.'),
  unconfirmed: z.boolean().describe('Its values were not checked against the printed standard.'),
});

const MaterialType = outputType(
  part('Material', 'What one product comes in, spelled as the fields of an element take it.', {
    product: z.string(),
    grades: many(gradeShape),
    species: many(z.string()),
    widths: many(z.string()),
    depths: many(z.string()),
    sizes: many(z.string()).describe('Nominal.'),
    layups: many(z.string()),
  }),
);

@Resolver()
export class MaterialsResolver {
  @Query(() => [MaterialType], { description: 'The grades and standard sizes of each product.' })
  materials() {
    return listMaterials();
  }
}
