import { z } from 'zod';
import { KIND_ALIASES } from './construction';
import { elementSchema } from './element';
import { choice, field, group, KINDS, list, text } from './fields';

const column = group('ScheduleColumn', {
  heading: text().meta({ title: 'Heading', description: 'The heading as the schedule has it.' }),
  field: text().meta({ title: 'Field', description: 'The field that it holds, such as loads.live; or ignore, your word that it cannot bear on a verdict.' }),
  unit: field(text(), { title: 'Unit', description: 'The unit of its bare numbers, such as mm.' }),
});

const { id, name, kind, ifc, ...sharedFields } = elementSchema.shape;

const defaults = group('ScheduleDefaults', {
  for: field(list(choice(KINDS, KIND_ALIASES)), {
    title: 'For kinds',
    description: 'The kinds of element that these defaults are for; all if absent.',
  }),
  sheet: field(text(), { title: 'For sheet', description: 'The sheet that they are for; all if absent.' }),
  kind: field(kind, { title: 'Kind', description: 'The kind of a row that states none.' }),
  ...sharedFields,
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
  defaults: field(list(defaults), {
    title: 'Defaults',
    description: 'Fields for the rows that lack them. The first entry that fits a row wins.',
  }),
});

/** The member schedule that a project names. `schedule: members.xlsx` is short for `{ file: members.xlsx }`. */
export const scheduleSchema = z
  .preprocess<unknown, typeof settings, z.input<typeof settings> | string>(
    (value) => (typeof value === 'string' ? { file: value } : value),
    settings,
  )
  .meta({ shorthand: 'members.xlsx' });
