import { EVIDENCE } from '@charline/project';
import { many, part, quantityShape } from '@charline/result/shape/notes';
import { z } from 'zod';

const words = (description: string) => z.string().optional().describe(description);

export const assemblyShape = part(
  'Assembly',
  'A fire test, listing or code item on record. An absent field is not known.',
  {
    id: z.string(),
    title: z.string().describe('Its name, or what it is in a phrase.'),
    origin: z
      .enum(['shipped', 'user'])
      .meta({ typeName: 'AssemblyOrigin', description: 'A shipped record cannot be changed.' }),
    version: z.int().describe('Give it back with an update or a deletion.'),
    updatedAt: words("When a user's record was last written."),
    kind: z.string(),
    product: z.string().optional(),
    evidence: words(`One of ${EVIDENCE.join(', ')}.`),
    standard: z.string().optional(),
    ratingMinutes: z.number().optional(),
    timeReachedMinutes: z.number().optional().describe('How long it lasted, which is not a rating.'),
    endedBy: z.string().optional(),
    fRatingMinutes: z.number().optional(),
    tRatingMinutes: z.number().optional(),
    result: z.string().describe('The rating or the time reached, in words.'),
    plies: z.int().optional(),
    thickness: quantityShape.optional().describe('Of a panel; the depth of a member.'),
    section: words('The layup or the size, in words.'),
    grade: z.string().optional(),
    species: z.string().optional(),
    manufacturer: z.string().optional(),
    protection: words('In words.'),
    topping: words('In words.'),
    joint: words('In words.'),
    loading: words('In words.'),
    hoseStream: z.boolean().optional(),
    laboratory: z.string().optional(),
    sponsor: z.string().optional(),
    report: z.string().optional(),
    date: z.string().optional(),
    limitations: many(z.string()),
    cautions: many(z.string()),
    notes: z.string().optional(),
    sources: many(
      part('AssemblySource', 'Where the facts are from.', {
        title: z.string().optional(),
        url: z.string().optional(),
      }),
    ),
    record: z.record(z.string(), z.unknown()).describe('The whole record, as a project file spells a test.'),
  },
);
export type Assembly = z.infer<typeof assemblyShape>;

export const facetShape = part('Facet', 'How the matches divide by one filter.', {
  name: z.string().describe('The field of the filter.'),
  values: many(
    part('FacetValue', 'A value of the filter, and its matches.', { value: z.string(), count: z.int() }),
  ),
});
export type Facet = z.infer<typeof facetShape>;

export const assemblyPageShape = part('AssemblyConnection', 'One page of a search.', {
  totalCount: z.int(),
  reading: many(z.string()).describe('How the text was understood, and each slip that was mended.'),
  note: words('Says so where no record matches all that was asked.'),
  nearest: many(
    part('NearAssembly', 'A record that does not match, and why.', {
      assembly: assemblyShape,
      differences: many(z.string()),
    }),
  ).describe('Where nothing matches, the records that come nearest.'),
  nodes: many(assemblyShape),
  pageInfo: part('PageInfo', 'Where the page ends.', {
    hasNextPage: z.boolean(),
    endCursor: words('Give it as `after` for the next page.'),
  }),
  facets: many(facetShape),
});
export type AssemblyPage = z.infer<typeof assemblyPageShape>;

export const importReportShape = part('ImportReport', 'What an import did, or in a dry run would do.', {
  dryRun: z.boolean(),
  created: many(z.string()).describe('Ids.'),
  updated: many(z.string()).describe('Ids.'),
  unchanged: many(z.string()).describe('Ids.'),
  warnings: many(z.string()),
});
export type ImportReport = z.infer<typeof importReportShape>;

export const storeHealthShape = part('StoreHealth', "The state of the store of a firm's records.", {
  kind: z.enum(['embedded', 'mongodb']).meta({ typeName: 'StoreKind' }),
  ok: z.boolean().describe('Whether it can be read.'),
  writable: z.boolean(),
  records: z.int().optional().describe("The firm's own, where it can be read."),
  message: words('What is wrong.'),
});
export type StoreHealth = z.infer<typeof storeHealthShape>;
