import { LIMITS } from '@charline/input';
import { z } from 'zod';
import { authoredFields } from './authored';
import { amendmentSchema, buildingSchema, type Edition, spaceSchema } from './building';
import { departureSchema } from './departure';
import { type Element, elementSchema, templateSchema } from './element';
import { choice, field, group, list, text } from './fields';
import { scheduleSchema } from './schedule';
import { testSchema } from './test';
import { verificationSchema } from './verification';

export const FORMAT_VERSION = 1;

const line = (title: string, description: string) => field(text(), { title, description });

const cover = group('Cover', {
  address: line('Address', 'The site address.'),
  permitNumber: line('Permit number', 'The permit or application number.'),
  jurisdiction: line('Jurisdiction', 'The authority having jurisdiction.'),
  author: line('Author', 'The design professional who will seal the narrative.'),
  firm: line('Firm', "The author's firm."),
  date: line('Date', 'The date of issue; the day of writing if absent.'),
  revision: line('Revision', 'The revision mark.'),
});

// prettier-ignore
export const SUBJECTS = [
  'floors', 'roof', 'frame', 'connections', 'exterior-walls', 'enclosures', 'unit-separations', 'occupancy-separations',
] as const;
export type Subject = (typeof SUBJECTS)[number];

const byOthers = group('ByOthers', {
  subject: choice(SUBJECTS).meta({ title: 'Subject', description: 'The part of the building.' }),
  note: text().meta({ title: 'Note', description: 'What it is, and where its compliance is shown.' }),
});

export const projectSchema = group('Project', {
  charline: field(
    z.literal(FORMAT_VERSION, `This release reads format version ${FORMAT_VERSION}. Write charline: 1.`),
    { title: 'Format version', description: 'The version of the project file format; 1 if absent.' },
  ),
  name: line('Project name', 'The name on the narrative.'),
  cover: field(cover, { title: 'Cover', description: "Details for the narrative's cover." }),
  building: field(buildingSchema, {
    title: 'Building',
    description: 'Optional where each element states its rating; IBC 2024 then applies.',
  }),
  amendments: field(list(amendmentSchema), {
    title: 'Local amendments',
    description: 'Table values and limits that the jurisdiction has changed.',
  }),
  templates: field(list(templateSchema), {
    title: 'Templates',
    description: "A maker's panel or a typical detail, stated once for the elements that name it.",
  }),
  elements: field(list(elementSchema, LIMITS.elements), { title: 'Elements', description: 'What to check.' }),
  schedule: field(scheduleSchema, {
    title: 'Schedule',
    description: 'A CSV or XLSX member schedule with further elements.',
  }),
  spaces: field(list(spaceSchema, LIMITS.spaces), {
    title: 'Spaces',
    description: 'Dwelling units and fire areas, for Type IV-B.',
  }),
  byOthers: field(list(byOthers), {
    title: 'By others',
    description: 'Parts of the building whose compliance is shown elsewhere.',
  }),
  tests: field(list(testSchema, LIMITS.tests), {
    title: 'Tests',
    description: 'Test reports that belong to this project.',
  }),
  departures: field(list(departureSchema), {
    title: 'Departures',
    description: 'Requests that the building official accept what fails a provision, as an alternative.',
  }),
  verifications: field(list(verificationSchema, LIMITS.verifications), {
    title: 'Verifications',
    description: 'Provisions, values and equations that were checked against the printed standards.',
  }),
  ...authoredFields,
});

/** A project as its file spells it. */
export type ProjectInput = z.input<typeof projectSchema>;

type Parsed = z.output<typeof projectSchema>;

/** A project that has been read and checked. */
export type Project = Readonly<
  Omit<Parsed, 'elements'> &
    Required<Pick<Parsed, 'amendments' | 'spaces' | 'tests'>> & {
      elements: readonly Element[];
      /** What a `building` that held nothing but `code` named. The project then has no building. */
      edition?: Edition;
      input: ProjectInput;
    }
>;
