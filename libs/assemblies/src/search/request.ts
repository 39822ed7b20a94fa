import { LIMITS } from '@charline/input';
import {
  choice,
  count,
  evidenceChoice,
  field,
  group,
  KIND_ALIASES,
  list,
  PRODUCT_ALIASES,
  PRODUCTS,
  quantity,
  TEST_KINDS,
  text,
} from '@charline/project';
import { z } from 'zod';
import { constructionChoice } from '../record';
import { STANDARD_ALIASES, STANDARDS } from '../standards';

/** The orders that a stored document holds a key for. */
export const STORED_SORTS = ['rating', 'thickness', 'date', 'id'] as const;
export type StoredSort = (typeof STORED_SORTS)[number];
export const ASSEMBLY_SORTS = [...STORED_SORTS, 'relevance'] as const;
export type AssemblySort = (typeof ASSEMBLY_SORTS)[number];
export const PAGE_SIZE = { usual: 20, most: 200 } as const;

const anyOf = <T extends z.ZodType>(entry: T, title: string, description: string) =>
  field(list(entry), { title, description: `${description} A list means any of them.` });

export const assemblyFilterSchema = group('AssemblyFilter', {
  kind: anyOf(choice(TEST_KINDS, KIND_ALIASES), 'Kind', 'What was tested.'),
  product: anyOf(choice(PRODUCTS, PRODUCT_ALIASES), 'Product', 'What it was made of.'),
  minRating: field(quantity('time', 'non-negative'), {
    title: 'Least rating',
    description: 'Such as 2 h. A time reached is not a rating; of a penetration, the F rating counts.',
  }),
  plies: anyOf(count(1, LIMITS.plies), 'Plies', 'The number of plies.'),
  minThickness: field(quantity('length'), { title: 'Least thickness', description: 'Such as 5 in.' }),
  maxThickness: field(quantity('length'), { title: 'Greatest thickness', description: 'Such as 175 mm.' }),
  manufacturer: field(text(), { title: 'Manufacturer', description: "Words of the maker's name." }),
  exposure: field(choice(['exposed', 'protected']), {
    title: 'Exposure',
    description: 'Bare timber, or timber behind protection.',
  }),
  topping: anyOf(constructionChoice('topping'), 'Topping', 'Its material, or none.'),
  joint: anyOf(constructionChoice('joint'), 'Joint', 'Its type.'),
  standard: anyOf(choice(STANDARDS, STANDARD_ALIASES), 'Standard', 'The test standard.'),
  evidence: anyOf(evidenceChoice(), 'Evidence', 'What kind of document says so.'),
  origin: field(choice(['shipped', 'user']), {
    title: 'Origin',
    description: "The shipped catalogue, or the firm's own records.",
  }),
});
export type AssemblyFilter = z.input<typeof assemblyFilterSchema>;

export const searchSchema = group('AssemblySearch', {
  search: text().optional(),
  filter: assemblyFilterSchema.optional(),
  sort: choice(ASSEMBLY_SORTS).optional(),
  /** More than `PAGE_SIZE.most` gives that many. */
  first: z.int().min(0).optional(),
  after: text().optional(),
  units: z.enum(['us', 'si']).optional(),
});
export type SearchRequest = z.input<typeof searchSchema>;
