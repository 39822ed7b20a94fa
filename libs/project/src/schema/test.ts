import type { z } from 'zod';
import { LIMITS } from '../limits';
import { constructionFields, KIND_ALIASES, PRODUCT_ALIASES } from './construction';
import { choice, field, flag, group, KINDS, list, PRODUCTS, quantity, text } from './fields';

const loading = group('TestLoading', {
  spans: field(list(quantity('length'), LIMITS.spans, 1), { title: 'Spans', description: 'The tested spans.' }),
  total: field(quantity(['areaLoad', 'lineLoad', 'force'], 'non-negative'), {
    title: 'Total load',
    description: 'The load that the specimen carried, self-weight included.',
  }),
});

/** A fire test. An absent field is not known; `none` means none. */
export const testSchema = group('Test', {
  id: text().meta({ title: 'Id', description: 'Unique among tests.' }),
  kind: choice([...KINDS, 'penetration'], KIND_ALIASES).meta({ title: 'Kind', description: 'What was tested.' }),
  product: field(choice(PRODUCTS, PRODUCT_ALIASES), { title: 'Product', description: 'What it was made of.' }),
  ...constructionFields,
  standard: field(text(), { title: 'Standard', description: 'ASTM E119, UL 263 or ULC S101.' }),
  rating: field(quantity('time'), { title: 'Rating', description: 'The rating that the report assigns.' }),
  loading: field(loading, { title: 'Loading', description: 'What the specimen carried.' }),
  hoseStream: field(flag(), { title: 'Hose stream', description: 'Whether it passed the hose stream test.' }),
  laboratory: field(text(), { title: 'Laboratory', description: 'Who ran the test.' }),
  report: field(text(), { title: 'Report', description: 'The report number.' }),
  date: field(text(), { title: 'Date', description: 'When it was run.' }),
  limitations: field(list(text()), { title: 'Limitations', description: 'Limits that the report states.' }),
});

export type TestInput = z.input<typeof testSchema>;
export type Test = Readonly<z.output<typeof testSchema>>;
