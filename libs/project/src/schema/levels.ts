import type { z } from 'zod';
import { count, field, flag, group, list, quantity, text } from './fields';
import { PANEL_KINDS } from './kinds';
import { incidentalUse, occupancy, specialUse } from './occupancy';

export const [LOWEST_STORY, HIGHEST_STORY] = [-20, 200];
const MOST_USES = 40;

export const storyNumber = (highest = HIGHEST_STORY) =>
  count(LOWEST_STORY, highest).refine((story) => story !== 0, 'The first story is 1, and the first basement -1.');

export const people = (title: string, description: string) => field(count(0, 1_000_000), { title, description });

const occupiedFields = (area: string) => ({
  occupancy: occupancy().meta({ title: 'Occupancy', description: 'Its occupancy group.' }),
  area: quantity('area').meta({ title: 'Area', description: area }),
  occupantLoad: people('Occupant load', 'Its occupant load.'),
});

const placedFields = {
  accessory: field(flag(), {
    title: 'Accessory',
    description: 'It is ancillary to the main use of its story (IBC 508.2). It is not if absent.',
  }),
  use: field(specialUse(), {
    title: 'Special use',
    description: 'Parking, or another use with a sprinkler threshold of its own (IBC 903.2).',
  }),
  tower: field(text(), {
    title: 'Tower',
    description: 'Which of several buildings on one podium it is in (IBC 510.9).',
  }),
};

const use = group('Use', { ...occupiedFields('Its floor area on each of these stories.'), ...placedFields });
export type Use = Readonly<z.output<typeof use>>;

export const roofUses = () => list(group('RoofUse', occupiedFields('The occupied area of the roof.')), MOST_USES);

const mezzanine = group('Mezzanine', {
  ...occupiedFields('All the mezzanines of one room.'),
  roomArea: field(quantity('area'), {
    title: 'Room area',
    description: 'The floor of the room that it is in, less any enclosed parts.',
  }),
  enclosedArea: field(quantity('area', 'non-negative'), {
    title: 'Enclosed area',
    description: 'How much of it is closed off from the room. None if absent.',
  }),
  exits: field(count(1, 20), { title: 'Exits', description: 'Its ways out, where it is enclosed.' }),
  platformArea: field(quantity('area', 'non-negative'), {
    title: 'Equipment platforms',
    description: 'Area of the equipment platforms in the same room. None if absent.',
  }),
  inDwellingUnit: field(flag(), {
    title: 'In a dwelling unit',
    description: 'It is within one dwelling unit. It is not if absent.',
  }),
  ...placedFields,
});
export type Mezzanine = Readonly<z.output<typeof mezzanine>>;

const incidentalRoom = group('IncidentalRoom', {
  room: incidentalUse().meta({
    title: 'Room',
    description: 'A room of IBC Table 509.1. List a furnace or boiler room only if its equipment is that large.',
  }),
  area: quantity('area').meta({ title: 'Area', description: 'Its area, which the use around it includes.' }),
  sprinklered: field(flag(), {
    title: 'Sprinklered',
    description: 'The room has sprinklers, though the building lacks NFPA 13. It has not if absent.',
  }),
});
export type IncidentalRoom = Readonly<z.output<typeof incidentalRoom>>;

const level = group('Level', {
  story: storyNumber().meta({
    title: 'Story',
    description: 'Story 1 is the first above grade plane; basements are -1, -2.',
  }),
  through: field(storyNumber(), { title: 'Through', description: 'The last of several stories that are alike.' }),
  storyHeight: field(quantity('length'), {
    title: 'Story height',
    description: 'From floor to floor, or to the roof, of each of these stories.',
  }),
  proposed: field(flag(), {
    title: 'Proposed from a model',
    description: "It comes from a model's stories, and is shown as an assumption until this is removed.",
  }),
  uses: list(use, MOST_USES, 1).meta({ title: 'Uses', description: 'What each of these stories holds.' }),
  mezzanines: field(list(mezzanine, MOST_USES), {
    title: 'Mezzanines',
    description: 'One entry for each room that has any (IBC 505.2).',
  }),
  incidentalUses: field(list(incidentalRoom, MOST_USES), {
    title: 'Incidental uses',
    description: 'Rooms of IBC Table 509.1, other than those within a dwelling unit.',
  }),
});
export type Level = Readonly<z.output<typeof level>>;

export const levels = () => list(level, HIGHEST_STORY - LOWEST_STORY, 1);

/** Where an element stands among the stories and their rooms. */
export const placeFields = {
  onStory: field(storyNumber(HIGHEST_STORY + 1), {
    title: 'On story',
    description: 'The lowest story that it is on. A floor is on the story above it, and a roof deck one above the top.',
  }),
  throughStory: field(storyNumber(HIGHEST_STORY + 1), {
    title: 'Through story',
    description: 'The highest story that it is on, or that its shaft, stair or hoistway reaches.',
  }),
  encloses: field(incidentalUse(), {
    title: 'Encloses',
    description: 'The incidental use that it separates, whose rating IBC Table 509.1 gives.',
    kinds: PANEL_KINDS,
  }),
};
