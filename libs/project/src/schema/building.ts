import type { z } from 'zod';
import { choice, count, field, flag, group, list, quantity, text } from './fields';
import { levels, people, roofUses, storyNumber } from './levels';
import { OCCUPANCIES, occupancy, specialUse, withoutCondition } from './occupancy';
import { occupanciesOf, storiesOf, usesOn, withLevelsRead } from './stack';
import { stackProblems } from './stack-problems';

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
  story: field(storyNumber(), {
    title: 'Highest story',
    description: 'The highest story that it reaches; basements are -1, -2.',
  }),
  atExitLevel: field(flag(), {
    title: 'At the exit level',
    description: 'It lies wholly on a level of exit discharge. Only story 1 is one if absent.',
  }),
  use: field(specialUse(), {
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

/** The sections whose terms the file cannot show, so that the designer must invoke them. */
export const SPECIAL_PROVISIONS = ['507.2.1', '507.6', '507.7', '507.11', '507.12', '510.4', '510.5', '510.6', '510.7'] as const;

const specialProvisions = list(choice(SPECIAL_PROVISIONS), SPECIAL_PROVISIONS.length).refine(
  (sections) => new Set(sections.filter((section) => section.startsWith('510'))).size <= 1,
  'The provisions of IBC 510 stand alone (510.1). Give one of them.',
);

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
  levels: field(levels(), {
    title: 'Levels',
    description: 'The uses of each story. They give the occupancy, stories, basements and areas.',
  }),
  mixedOccupancy: field(choice(['separated', 'nonseparated'], { nonseparated: ['unseparated'] }), {
    title: 'Mixed occupancy',
    description: 'Whether the uses are separated (IBC 508.4) or not (508.3). Asked for where it matters.',
  }),
  roofUses: field(roofUses(), { title: 'Roof uses', description: 'The uses of an occupied roof (IBC 503.1.4).' }),
  specialProvisions: field(specialProvisions, {
    title: 'Special provisions',
    description: 'Sections of IBC 507 and 510 that the design is built to. Their terms become conditions.',
  }),
  parkingType: field(choice(CONSTRUCTION_TYPES, typeAliases), {
    title: 'Parking construction type',
    description: "Of the parking under IBC 510.4 or 510.7. The building's if absent.",
  }),
  voiceAlarm: field(flag(), {
    title: 'Voice alarm',
    description: 'An emergency voice alarm system, for a larger mezzanine in Types I and II.',
  }),
  firstFloor: distance(
    'First floor',
    'Height of the floor of story 1 above the lowest fire department vehicle access. With story heights it gives the highest floor.',
  ),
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
}).superRefine((building, context) => {
  for (const { path, message } of stackProblems(building)) context.addIssue({ code: 'custom', path: [...path], message });
}).overwrite(withLevelsRead).refine(({ podiumStories = 0, stories = Infinity }) => podiumStories === 0 || podiumStories < stories, {
  path: ['podiumStories'],
  message: 'The podium must have fewer stories than the building; stories counts both parts.',
}).superRefine((building, context) => {
  const { fireAreas = [], stories = Infinity, basements = 0 } = building;
  const groups = building.levels ? occupanciesOf(storiesOf(building).flatMap(usesOn)) : building.occupancy;
  fireAreas.forEach(({ occupancy: held, story = 1 }, index) => {
    const refuse = (name: keyof FireArea, message: string) =>
      context.addIssue({ code: 'custom', path: ['fireAreas', index, name], message });
    const stranger = groups && held.find((name) => !groups.some((own) => [own, withoutCondition(own)].includes(name)));
    if (stranger)
      refuse('occupancy', `Group ${stranger} is not in the building's ${building.levels ? 'levels' : 'occupancy'}. Add it there.`);
    if (story > stories || story < -basements)
      refuse('story', `The building has no story ${story}. Check its stories and basements.`);
  });
});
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
