import { z } from 'zod';
import { choice, field, group, list, text } from './fields';

// prettier-ignore
export const NARRATIVE_PARTS = [
  'summary', 'building', 'requirements', 'elements', 'protection', 'details', 'approvals', 'limits', 'conclusion',
  'references', 'calculations', 'attachments', 'notes',
] as const;
export type NarrativePart = (typeof NARRATIVE_PARTS)[number];

const PART_ALIASES = {
  building: ['codes', 'codes and building'],
  requirements: ['ratings', 'required ratings'],
  protection: ['exposure', 'spaces'],
  details: ['inspections'],
  approvals: ['approvals requested', 'departures'],
  limits: ['assumptions', 'assumptions and limits', 'scope'],
  calculations: ['appendix'],
  notes: ['drawing notes'],
};

/** About five pages. */
const MOST_CHARACTERS = 20_000;

export const paragraphs = z
  .union([z.string().max(MOST_CHARACTERS), z.number()])
  .transform((value) => String(value).trim());

const commentary = group('Commentary', {
  part: field(choice(NARRATIVE_PARTS, PART_ALIASES), {
    title: 'Part',
    description: 'The part of the narrative that it goes in; the summary if no part or element is given.',
  }),
  element: field(text(), { title: 'Element', description: 'The id of the element that it is about.' }),
  text: paragraphs.meta({
    spelling: 'text',
    title: 'Text',
    description: 'Plain text. An empty line starts a new paragraph.',
  }),
}).refine(({ part = 'elements', element }) => element === undefined || part === 'elements', {
  path: ['part'],
  message: 'Give either part or element, not both.',
});
export type Commentary = z.output<typeof commentary>;

const attachment = group('Attachment', {
  title: text().meta({ title: 'Title', description: 'What the narrative calls it.' }),
  file: text().meta({ title: 'File', description: "A PDF, by its path from the project file's folder." }),
  test: field(text(), { title: 'Test', description: 'The id of the test that it reports.' }),
  elements: field(list(text()), {
    title: 'Elements',
    description: 'Ids of the elements that rely on it, as on a listing.',
  }),
  departure: field(text(), { title: 'Departure', description: 'The id of the departure that it supports.' }),
});
export type Attachment = z.output<typeof attachment>;

/** What the author adds to the narrative. None of it bears on a verdict. */
export const authoredFields = {
  commentary: field(list(commentary, 1_000), {
    title: 'Commentary',
    description: "The author's own text, in a part of the narrative or on an element.",
  }),
  attachments: field(list(attachment), {
    title: 'Attachments',
    description: 'Test reports and listings, to bind into the PDF of the narrative.',
  }),
};
