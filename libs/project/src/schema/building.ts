import type { z } from 'zod';
import { choice, count, field, group, list, quantity, text } from './fields';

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
    choice(['NFPA-13', 'NFPA-13R', 'NFPA-13D', 'none'], {
      'NFPA-13': ['13'],
      'NFPA-13R': ['13R'],
      'NFPA-13D': ['13D'],
    }),
    { title: 'Sprinklers', description: 'The sprinkler system throughout the building.' },
  ),
  stories: field(count(1, 200), { title: 'Stories', description: 'Stories above grade plane.' }),
  height: field(quantity('length'), { title: 'Height', description: 'Building height above grade plane.' }),
  storyArea: field(quantity('area'), { title: 'Story area', description: 'Area of the largest story.' }),
});
export type Building = Readonly<z.output<typeof buildingSchema>>;

const distance = (title: string, description: string) =>
  field(quantity('length', 'non-negative'), { title, description });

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
});
export type Space = Readonly<z.output<typeof spaceSchema>>;

export const amendmentSchema = group('Amendment', {
  provision: text().meta({ title: 'Provision', description: 'The table value or limit that is amended.' }),
  value: text().meta({ title: 'Value', description: 'The local value, with its unit.' }),
  citation: text().meta({ title: 'Citation', description: 'The local code section that sets it.' }),
});
export type Amendment = Readonly<z.output<typeof amendmentSchema>>;
