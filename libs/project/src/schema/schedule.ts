import { isRecord } from '@charline/input';
import { z } from 'zod';
import { KIND_ALIASES } from './construction';
import { elementSchema } from './element';
import { choice, field, flag, group, KINDS, list, text } from './fields';

const column = group('ScheduleColumn', {
  heading: text().meta({ title: 'Heading', description: 'The heading as the schedule has it.' }),
  field: text().meta({ title: 'Field', description: 'The field that it holds, such as loads.live; or ignore, your word that it cannot bear on a verdict.' }),
  unit: field(text(), { title: 'Unit', description: 'The unit of its bare numbers, such as mm.' }),
});

const { id, name, kind, ifc, ...sharedFields } = elementSchema.shape;

const defaultFields = group('ScheduleDefaults', {
  for: field(list(choice(KINDS, KIND_ALIASES)), {
    title: 'For kinds',
    description: 'The kinds of element that these defaults are for; all if absent.',
  }),
  sheet: field(text(), { title: 'For sheet', description: 'The sheet that they are for; all if absent.' }),
  kind: field(kind, { title: 'Kind', description: 'The kind of a row that states none.' }),
  ...sharedFields,
  ...sharedFields.loads.unwrap().shape,
});

/**
 * A default is written as a project file or as a cell would have it. What only a cell takes, such as `LL` or
 * `3 sides`, is left here for the reader of the schedule, which knows its headings, to read or refuse.
 */
const defaults = z.preprocess<unknown, typeof defaultFields, z.input<typeof defaultFields>>((entry) => {
  const schemas = new Map<string, z.ZodType>(Object.entries(defaultFields.shape));
  const isOwn = ([key, value]: [string, unknown]) =>
    key === 'for' || key === 'sheet' || schemas.get(key)?.safeParse(value).success;
  return isRecord(entry) ? Object.fromEntries(Object.entries(entry).filter(isOwn)) : entry;
}, defaultFields);

const filter = group('ScheduleFilter', {
  heading: text().meta({ title: 'Heading', description: 'The column to look in.' }),
  values: list(text(), undefined, 1).meta({ title: 'Values', description: 'Whole cells, in any case; * stands for any text.' }),
});

const sign = (title: string, description: string) => field(choice(['negative', 'positive']), { title, description });

const forces = group('ScheduleForces', {
  envelope: field(flag(), {
    title: 'Envelope',
    description: "Yes checks a member's peaks together, which is conservative. No makes an element of each combination.",
  }),
  cases: field(list(text(), undefined, 1), {
    title: 'Combinations',
    description: 'The ASD combinations to use; * stands for any text. All if absent.',
  }),
  compression: sign('Sign of compression', "The program's own if absent, where it is known."),
  sagging: sign('Sign of a sagging moment', "The program's own if absent; where that is not known, a moment acts both ways."),
  factored: field(flag(), {
    title: 'Take factored forces',
    description: 'Checks factored forces unreduced, as if they were ASD ones, which is conservative for gravity loads.',
  }),
  file: field(text(), {
    title: 'File of forces',
    description: 'A second file, joined to the first by id. Only the command line follows it.',
  }),
});

const settings = group('Schedule', {
  file: field(text(), {
    title: 'File',
    description: "A CSV, TSV, Revit text or XLSX file, from this file's folder. Only the command line follows it.",
  }),
  sheets: field(list(text(), undefined, 1), {
    title: 'Sheets',
    description: 'The sheets to read; every visible one if absent.',
  }),
  decimal: field(choice(['point', 'comma']), {
    title: 'Decimal mark',
    description: 'Settles whether 1,200 is 1200 or 1.2, where the file leaves it in doubt.',
  }),
  columns: field(list(column), { title: 'Columns', description: 'Headings that are not known by themselves.' }),
  only: field(list(filter), { title: 'Only rows', description: 'Reads only the rows that match each of these.' }),
  except: field(list(filter), { title: 'Except rows', description: 'Leaves out the rows that match any of these.' }),
  forces: field(forces, {
    title: 'Forces from analysis',
    description: "Reads a member's rows by station and combination, as ETABS, SAP2000, RISA and RFEM write them.",
  }),
  defaults: field(list(defaults), {
    title: 'Defaults',
    description: 'Fields for the rows that lack them, written as in a cell or a project. The first entry that fits a row wins.',
  }),
});

/** The member schedule that a project names. `schedule: members.xlsx` is short for `{ file: members.xlsx }`. */
export const scheduleSchema = z
  .preprocess<unknown, typeof settings, z.input<typeof settings> | string>(
    (value) => (typeof value === 'string' ? { file: value } : value),
    settings,
  )
  .meta({ shorthand: 'members.xlsx' });
