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
  'I-1', 'I-1 Condition 1', 'I-1 Condition 2', 'I-2', 'I-3', 'I-4', 'M', 'R-1', 'R-2', 'R-3', 'R-4', 'S-1', 'S-2', 'U',
] as const;
export type Occupancy = (typeof OCCUPANCIES)[number];

export const occupancy = () =>
  choice(OCCUPANCIES, Object.fromEntries(OCCUPANCIES.map((name) => [name, [`Group ${name}`]])));

export const SPRINKLERS = ['NFPA-13', 'NFPA-13R', 'NFPA-13D', 'none'] as const;
export type Sprinklers = (typeof SPRINKLERS)[number];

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
    choice(SPRINKLERS, {
      'NFPA-13': ['13'],
      'NFPA-13R': ['13R'],
      'NFPA-13D': ['13D'],
    }),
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
  basements: field(count(0, 20), {
    title: 'Basements',
    description: 'Stories below grade plane, which count for shafts and bearing walls. None if absent.',
  }),
  podiumStories: field(count(0, 199), {
    title: 'Podium stories',
    description: 'How many of the stories lie below a Type I-A podium deck (IBC 510.2). None if absent.',
  }),
}).refine(({ podiumStories = 0, stories = Infinity }) => podiumStories < stories, {
  path: ['podiumStories'],
  message: 'The podium must have fewer stories than the building; stories counts both parts.',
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
