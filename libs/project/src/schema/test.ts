import { fold, LIMITS, quoted, SpellingError } from '@charline/input';
import { z } from 'zod';
import { constructionFields, JOINT_ALIASES, JOINT_TYPES, KIND_ALIASES, PRODUCT_ALIASES } from './construction';
import { choice, count, field, flag, group, KINDS, list, PRODUCTS, quantity, spelled, text } from './fields';
import { PANEL_KINDS } from './kinds';
import { structureFields } from './structure';

export const TEST_KINDS = [...KINDS, 'penetration'] as const;
/** The strongest first. */
export const EVIDENCE = [
  'laboratory-report',
  'listing',
  'code-table',
  'published-research',
  'manufacturer-claim',
  'press-account',
] as const;

export const evidenceChoice = () =>
  choice(EVIDENCE, {
    'laboratory-report': ['lab report', 'test report', 'report'],
    listing: ['listed design', 'certification', 'classification'],
    'code-table': ['prescriptive'],
    'published-research': ['research'],
    'manufacturer-claim': ["manufacturer's claim", 'claim'],
    'press-account': ['press'],
  });

const MOST_PERCENT = 300;

function readPercent(typed: string): number {
  const percent = Number(/^(\d+(?:[.,]\d{1,2})?) ?(?:%|percent)?$/i.exec(typed)?.[1]?.replace(',', '.'));
  // A spreadsheet keeps 100% as 1, which must not be read as one percent.
  if (percent > 2 && percent <= MOST_PERCENT) return percent;
  throw new SpellingError(
    `${quoted(typed)} is not a percentage above 2 and up to ${MOST_PERCENT}. Write 100 for the full load.`,
  );
}

const WEB_ADDRESS = /^https?:\/\/\S+$/i;

function readAddress(typed: string): string {
  if (WEB_ADDRESS.test(typed)) return typed;
  throw new SpellingError(`${quoted(typed)} is not a web address that starts with https:// or http://.`);
}

const sourceFields = group('TestSource', {
  title: field(text(), { title: 'Source title', description: 'The document that the facts are from.' }),
  url: field(spelled(readAddress), { title: 'Source address', description: 'Where it is on the web.' }),
});

/** A source may be its title alone, or its address. */
const source = z.preprocess<unknown, typeof sourceFields, z.input<typeof sourceFields> | string>(
  (value) => (typeof value === 'string' ? { [WEB_ADDRESS.test(value) ? 'url' : 'title']: value } : value),
  sourceFields,
);

const line = (title: string, description: string) => field(text(), { title, description });
const time = (title: string, description: string) =>
  field(quantity('time', 'non-negative'), { title, description });

const isNone = (value: unknown): boolean => typeof value === 'string' && fold(value) === 'none';

const loadingFields = group('TestLoading', {
  spans: field(list(quantity('length'), LIMITS.spans, 1), {
    title: 'Spans',
    description: 'The tested span, or several continuous ones.',
  }),
  total: field(quantity(['areaLoad', 'lineLoad', 'force'], 'non-negative'), {
    title: 'Total load',
    description: 'The uniform or axial load that the specimen carried, self-weight included.',
  }),
  percentOfAsd: field(spelled(readPercent), {
    title: 'Percent of ASD load',
    description: "The load as a percentage of the specimen's allowable load; 100 for an unrestricted test.",
  }),
  description: line('Loading in words', 'What the source says of a load that fits no other field.'),
});

/** `loading: none` is short for `loading: { description: none }`. */
const loading = z
  .preprocess<unknown, typeof loadingFields, z.input<typeof loadingFields> | 'none'>(
    (value) => (isNone(value) ? { description: 'none' } : value),
    loadingFields,
  )
  .meta({ shorthand: 'none' });

const jointFields = group('Joint', {
  ...constructionFields.joint.unwrap().shape,
  type: field(choice([...JOINT_TYPES, 'none'], JOINT_ALIASES), {
    title: 'Joint type',
    description: 'How the panels or planks meet; none for a specimen in one piece.',
  }),
});

/** `joint: none` is short for `joint: { type: none }`. */
const joint = z
  .preprocess<unknown, typeof jointFields, z.input<typeof jointFields> | 'none'>(
    (value) => (isNone(value) ? { type: 'none' } : value),
    jointFields,
  )
  .meta({ shorthand: 'none' });

const remarks = () => list(text()).transform((entries) => entries.filter((entry) => !isNone(entry)));

/** A fire test. An absent field is not known; `none` means none. */
export const testSchema = group('Test', {
  id: text().meta({ title: 'Id', description: 'Unique among tests.' }),
  name: line('Name', 'What the test is called in lists and narratives.'),
  kind: choice(TEST_KINDS, KIND_ALIASES).meta({ title: 'Kind', description: 'What was tested.' }),
  product: field(choice(PRODUCTS, PRODUCT_ALIASES), { title: 'Product', description: 'What it was made of.' }),
  ...constructionFields,
  joint: field(joint, { title: 'Joint', description: 'The joint between panels, or none.', kinds: PANEL_KINDS }),
  plyCount: field(count(3, LIMITS.plies), {
    title: 'Number of plies',
    description: 'Where the layup is not known.',
    products: ['clt'],
  }),
  thickness: field(quantity('length'), {
    title: 'Thickness',
    description: 'Of a panel whose layup or depth is not known.',
  }),
  height: field(quantity('length'), {
    title: 'Height',
    description: 'Unbraced height of the specimen.',
    kinds: ['column', 'wall'],
  }),
  exposed: structureFields.exposed.meta({ title: 'Exposed faces', description: 'Faces open to the furnace.' }),
  bracing: structureFields.bracing.meta({
    title: 'Bracing',
    description: "continuous, or the unbraced length of the specimen's compression edge.",
  }),
  keptDry: structureFields.keptDry.meta({
    title: 'Kept dry',
    description: 'The specimen was made tight from dry lumber, and kept dry.',
  }),
  standard: line('Standard', 'ASTM E119, UL 263 or ULC S101; several are joined by a semicolon.'),
  rating: time('Rating', 'The rating that the report assigns.'),
  timeReached: time('Time reached', 'How long the specimen lasted. This is not a rating.'),
  endedBy: field(choice(['structural', 'integrity', 'insulation', 'stopped']), {
    title: 'Ended by',
    description: 'The criterion that failed, or stopped where none did.',
  }),
  penetrates: field(choice(['floor', 'wall']), {
    title: 'Penetrates',
    description: 'Of a penetration: what it passed through, which the construction fields then describe.',
  }),
  fRating: time('F rating', 'Of a penetration: the time without passage of flame.'),
  tRating: time('T rating', 'Of a penetration: the time within the temperature limit.'),
  loading: field(loading, { title: 'Loading', description: 'What the specimen carried, or none.' }),
  loadBearing: field(flag(), { title: 'Load-bearing', description: 'Whether the specimen was loaded.' }),
  restrained: field(flag(), { title: 'Restrained', description: 'Whether the rating is a restrained one.' }),
  hoseStream: field(flag(), { title: 'Hose stream', description: 'Whether it passed the hose stream test.' }),
  evidence: field(evidenceChoice(), { title: 'Evidence', description: 'What kind of document says so.' }),
  laboratory: line('Laboratory', 'Who ran the test.'),
  sponsor: line('Sponsor', 'Who ordered the test.'),
  report: line('Report', 'The report number.'),
  date: line('Date', 'When it was run, best as 2024-03-18.'),
  limitations: field(remarks(), { title: 'Limitations', description: 'Limits that the report states.' }),
  cautions: field(remarks(), { title: 'Cautions', description: 'What is doubtful about this record.' }),
  notes: line('Notes', 'Construction and results that fit no other field.'),
  sources: field(list(source), { title: 'Sources', description: 'Where the facts are from.' }),
});

export type TestInput = z.input<typeof testSchema>;
export type Test = Readonly<z.output<typeof testSchema>>;
