import type { z } from 'zod';
import { choice, count, field, flag, group, list, quantity, text } from './fields';

export const EDITIONS = ['IBC-2021', 'IBC-2024'] as const;
export type Edition = (typeof EDITIONS)[number];

// prettier-ignore
export const CONSTRUCTION_TYPES = [
  'I-A', 'I-B', 'II-A', 'II-B', 'III-A', 'III-B', 'IV-A', 'IV-B', 'IV-C', 'IV-HT', 'V-A', 'V-B',
] as const;
export type ConstructionType = (typeof CONSTRUCTION_TYPES)[number];

const ARABIC: Readonly<Record<string, string>> = { I: '1', II: '2', III: '3', IV: '4', V: '5' };

const typeAliases = Object.fromEntries(
  CONSTRUCTION_TYPES.map((type) => {
    const arabic = type.replace(/^[IV]+/, (roman) => ARABIC[roman] ?? roman);
    return [type, [arabic, `Type ${type}`, `Type ${arabic}`]];
  }),
);

// prettier-ignore
export const OCCUPANCIES = [
  'A-1', 'A-2', 'A-3', 'A-4', 'A-5', 'B', 'E', 'F-1', 'F-2', 'H-1', 'H-2', 'H-3', 'H-4', 'H-5',
  'I-1', 'I-1 Condition 1', 'I-1 Condition 2', 'I-2', 'I-3', 'I-4', 'M',
  'R-1', 'R-2', 'R-3', 'R-4', 'R-4 Condition 1', 'R-4 Condition 2', 'S-1', 'S-2', 'U',
] as const;
export type Occupancy = (typeof OCCUPANCIES)[number];

export const occupancy = () =>
  choice(OCCUPANCIES, Object.fromEntries(OCCUPANCIES.map((name) => [name, [`Group ${name}`]])));

export const SPRINKLERS = ['NFPA-13', 'NFPA-13R', 'NFPA-13D', 'none'] as const;
export type Sprinklers = (typeof SPRINKLERS)[number];

const sprinklerSystem = () =>
  choice(SPRINKLERS, { 'NFPA-13': ['13'], 'NFPA-13R': ['13R'], 'NFPA-13D': ['13D'] });

const distance = (title: string, description: string) =>
  field(quantity('length', 'non-negative'), { title, description });

const frontage = group('Frontage', {
  length: distance('Frontage length', 'Perimeter that faces a public way or accessible open space.'),
  perimeter: field(quantity('length'), { title: 'Perimeter', description: 'The whole perimeter.' }),
  width: distance('Frontage width', 'The narrowest of those public ways and open spaces.'),
}).refine(({ length = 0, perimeter = Infinity }) => length <= perimeter, {
  path: ['length'],
  message: 'The frontage cannot be longer than the perimeter.',
});

const people = (title: string, description: string) => field(count(0, 1_000_000), { title, description });

// prettier-ignore
const SPECIAL_USES = [
  'ambulatory-care', 'multitheater', 'woodworking', 'lithium-vehicles', 'open-parking', 'enclosed-parking', 'other',
] as const;

const fireArea = group('FireArea', {
  occupancy: list(occupancy(), OCCUPANCIES.length, 1).meta({
    title: 'Occupancy',
    description: 'The occupancy group that it holds, or a list of them.',
  }),
  area: field(quantity('area'), {
    title: 'Area',
    description: 'All the floor within its fire barriers and exterior walls, mezzanines included.',
  }),
  occupantLoad: people('Occupant load', 'Its occupant load.'),
  story: field(
    count(-20, 200).refine((story) => story !== 0, 'The first story is 1, and the first basement -1.'),
    { title: 'Highest story', description: 'The highest story that it reaches; basements are -1, -2.' },
  ),
  atExitLevel: field(flag(), {
    title: 'At the exit level',
    description: 'It lies wholly on a level of exit discharge. Only story 1 is one if absent.',
  }),
  use: field(choice(SPECIAL_USES), {
    title: 'Special use',
    description: 'A use with a sprinkler threshold of its own (IBC 903.2), or other.',
  }),
  sharesExits: field(flag(), {
    title: 'Shares exits',
    description: 'Group A: it shares exits with another assembly fire area.',
  }),
  exteriorDoors: field(flag(), {
    title: 'Exterior doors',
    description: 'Group I-4: every room where care is given has an exterior door.',
  }),
  careRecipients: people('Care recipients', 'Ambulatory care: people at once who could not save themselves.'),
});
export type FireArea = Readonly<z.output<typeof fireArea>>;

/** An occupancy without its condition: `I-1` for `I-1 Condition 2`. */
export const withoutCondition = (name: Occupancy): string => name.slice(0, 3);

export const buildingSchema = group('Building', {
  code: field(choice(EDITIONS, { 'IBC-2021': ['2021', '2021 IBC'], 'IBC-2024': ['2024', '2024 IBC'] }), {
    title: 'Code edition',
    description: 'The edition of the IBC that the jurisdiction has adopted.',
  }),
  constructionType: field(choice(CONSTRUCTION_TYPES, typeAliases), {
    title: 'Construction type',
    description: 'Type of construction (IBC 602).',
  }),
  occupancy: field(list(occupancy(), OCCUPANCIES.length, 1), {
    title: 'Occupancy',
    description: 'Occupancy group, or a list of them.',
  }),
  sprinklers: field(
    sprinklerSystem(),
    { title: 'Sprinklers', description: 'The sprinkler system throughout the building.' },
  ),
  stories: field(count(1, 200), { title: 'Stories', description: 'Stories above grade plane.' }),
  height: field(quantity('length'), { title: 'Height', description: 'Building height above grade plane.' }),
  storyArea: field(quantity('area'), { title: 'Story area', description: 'Area of the largest story.' }),
  totalArea: field(quantity('area'), {
    title: 'Total area',
    description: 'All stories above grade plane or the podium. Each as large as the largest if absent.',
  }),
  frontage: field(frontage, {
    title: 'Frontage',
    description: 'Open perimeter, for the area increase of IBC 506.3. No increase if absent.',
  }),
  highestFloor: distance(
    'Highest occupied floor',
    'Its height above the lowest fire department vehicle access. The building height if absent.',
  ),
  lowestFloor: distance('Lowest floor', 'Its depth below the lowest fire department vehicle access.'),
  roofHeight: distance(
    'Roof height',
    'Height of the roof assembly above the lowest fire department vehicle access. The building height if absent.',
  ),
  occupiableRoof: field(flag(), {
    title: 'Occupiable roof',
    description: 'People use the roof, other than to maintain it.',
  }),
  highStoryOccupants: people(
    'Occupants of a high story',
    'The greatest occupant load of a story 55 ft or more above fire department access (IBC 903.2.11.3).',
  ),
  riskCategory: field(choice(['I', 'II', 'III', 'IV'], { I: ['1'], II: ['2'], III: ['3'], IV: ['4'] }), {
    title: 'Risk category',
    description: 'Risk category (IBC 1604.5), for the special inspection of firestops.',
  }),
  fireAreas: field(list(fireArea), {
    title: 'Fire areas',
    description: 'For the sprinkler thresholds of IBC 903.2. The whole building is one fire area if absent.',
  }),
  basements: field(count(0, 20), {
    title: 'Basements',
    description: 'Stories below grade plane, which count for shafts and bearing walls. None if absent.',
  }),
  podiumStories: field(count(0, 199), {
    title: 'Podium stories',
    description: 'How many of the stories lie below a Type I-A podium deck (IBC 510.2). None if absent.',
  }),
  podiumSprinklers: field(sprinklerSystem(), {
    title: 'Podium sprinklers',
    description: "The system below the podium deck, where it is not the building's.",
  }),
}).refine(({ podiumStories = 0, stories = Infinity }) => podiumStories < stories, {
  path: ['podiumStories'],
  message: 'The podium must have fewer stories than the building; stories counts both parts.',
}).superRefine(({ fireAreas = [], occupancy: groups, stories = Infinity, basements = 0 }, context) =>
  fireAreas.forEach(({ occupancy: held, story = 1 }, index) => {
    const refuse = (name: keyof FireArea, message: string) =>
      context.addIssue({ code: 'custom', path: ['fireAreas', index, name], message });
    const stranger = groups && held.find((name) => !groups.some((own) => [own, withoutCondition(own)].includes(name)));
    if (stranger) refuse('occupancy', `Group ${stranger} is not in the building's occupancy. Add it there.`);
    if (story > stories || story < -basements)
      refuse('story', `The building has no story ${story}. Check its stories and basements.`);
  }),
);
export type Building = Readonly<z.output<typeof buildingSchema>>;

export const spaceSchema = group('Space', {
  id: text().meta({ title: 'Id', description: 'The dwelling unit or fire area.' }),
  floorArea: field(quantity('area'), { title: 'Floor area', description: 'Its floor area.' }),
  exposedCeiling: field(quantity('area', 'non-negative'), {
    title: 'Exposed ceiling',
    description: 'Unprotected timber ceiling, attached beams included.',
  }),
  exposedWall: field(quantity('area', 'non-negative'), {
    title: 'Exposed wall',
    description: 'Unprotected timber wall, attached columns included.',
  }),
  wallToWall: distance('Wall to wall', 'Least distance between exposed portions of walls.'),
  wallToCeiling: distance('Wall to ceiling', 'Least distance from exposed wall to exposed ceiling.'),
  ceilingToCeiling: distance('Ceiling to ceiling', 'Least distance between exposed portions of ceiling.'),
  singleWall: field(flag(), {
    title: 'One exposed wall',
    description: 'The exposed wall is all one portion, so there is no wall-to-wall distance.',
  }),
  partOf: field(text(), {
    title: 'Part of',
    description: 'The multi-story dwelling unit or fire area of which this space is one story.',
  }),
});
export type Space = Readonly<z.output<typeof spaceSchema>>;

export const amendmentSchema = group('Amendment', {
  provision: text().meta({ title: 'Provision', description: 'The table cell or limit, such as 602.4.2.2.2 exposed ceiling or Table 504.4 B S IV-C.' }),
  value: text().meta({ title: 'Value', description: 'The local value, with its unit.' }),
  citation: text().meta({ title: 'Citation', description: 'The local code section that sets it.' }),
});
export type Amendment = Readonly<z.output<typeof amendmentSchema>>;
