import { fold, LIMITS, quoted, SpellingError } from '@charline/input';
import { z } from 'zod';
import { plainText, readNumber } from '../quantities/quantity';
import { constructionFields } from './construction';
import { choice, count, field, group, list, quantity, spelled } from './fields';

export const CHAR_SPECIES = [
  'douglas-fir',
  'southern-pine',
  'western-redcedar',
  'redwood',
  'engelmann-spruce',
  'white-oak',
  'red-oak',
  'hard-maple',
  'yellow-poplar',
  'basswood',
] as const;
export type CharSpecies = (typeof CHAR_SPECIES)[number];

export const ENCLOSURES = ['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H'] as const;

const BTU = 0.00105505585;
const SQUARE_FOOT = 0.3048 ** 2;

/** Heat in one of `units`, which gives the size of each in MJ or MJ/m2. */
const heat = (units: Readonly<Record<string, number>>) =>
  spelled((typed) => {
    const [, number, unit = ''] = /^(\d[\d,.]*(?:e\d+)?) ?(.*)$/i.exec(plainText(typed)) ?? [];
    const size = Object.entries(units).find(([name]) => fold(name) === fold(unit.replace('²', '2')))?.[1];
    const value = number && size ? readNumber(number) * size : NaN;
    if (value > 0 && value < 1e12) return value;
    throw new SpellingError(
      `${quoted(typed)} is not a fire load. Give a number above zero in ${Object.keys(units).join(', ')}.`,
    );
  });

const heatPerArea = () => heat({ 'MJ/m2': 1, 'Btu/sf': BTU / SQUARE_FOOT, 'Btu/ft2': BTU / SQUARE_FOOT });

const length = (title: string, description: string) => quantity('length').meta({ title, description });

const opening = group('CompartmentOpening', {
  width: length('Width', 'Of the window or door.'),
  height: length('Height', 'Of the window or door.'),
  count: field(count(1, 1000), { title: 'Count', description: 'How many are alike. One if absent.' }),
});

const compartment = group('Compartment', {
  length: length('Length', 'Inside the compartment.').optional(),
  width: length('Width', 'Inside the compartment.').optional(),
  height: length('Height', 'Inside the compartment.').optional(),
  openings: field(list(opening, LIMITS.listEntries, 1), {
    title: 'Openings',
    description: 'Windows and doors in the walls.',
  }),
  openingFactor: field(z.number().min(0.001).max(10), {
    title: 'Opening factor',
    description: 'The geometrical opening factor in m^0.5, in place of the openings.',
  }),
  roofOpeningFactor: field(z.number().min(1).max(10), {
    title: 'Roof opening factor',
    description: "Hadvig's multiplier f for openings in the roof, from his chart. 1 if there are none.",
  }),
  fireLoad: field(heat({ MJ: 1, GJ: 1000, Btu: BTU, MMBtu: 1e6 * BTU }), {
    title: 'Fire load',
    description: 'Heat of all the fuel, such as 51000 MJ.',
  }),
  fireLoadPerFloorArea: field(heatPerArea(), {
    title: 'Fire load per floor area',
    description: 'Such as 511 MJ/m2, in place of the fire load.',
  }),
  fireLoadPerSurfaceArea: field(heatPerArea(), {
    title: 'Fire load per surface area',
    description: 'Per area of floor, walls and ceiling together, in place of the fire load.',
  }),
  enclosure: field(choice(ENCLOSURES), {
    title: 'Enclosure',
    description: "Hadvig's type of bounding structure. A, the standard compartment, if absent.",
  }),
  thermalInertia: field(z.number().min(100).max(2200), {
    title: 'Thermal inertia',
    description: "The Eurocode's b for the enclosure, in J/(m2 s^0.5 K). 1160 if absent.",
  }),
  fuel: field(choice(['wood', 'plastic'], { plastic: ['plastics'] }), {
    title: 'Fuel',
    description: 'What burns. Wood if absent.',
  }),
});

export const charStudySchema = group('CharStudy', {
  times: field(list(quantity('time', 'non-negative'), LIMITS.listEntries, 1), {
    title: 'Times',
    description: 'Since the fire began, up to 8 h. 30, 60, 90 and 120 min if absent.',
  }),
  species: field(
    choice(CHAR_SPECIES, {
      'douglas-fir': ['DF', 'DF-L', 'Douglas Fir-Larch', 'Doug fir'],
      'southern-pine': ['SP', 'SYP', 'southern yellow pine'],
    }),
    { title: 'Species', description: 'Every species that a model covers is listed if absent.' },
  ),
  density: field(quantity('density'), {
    title: 'Density',
    description: 'Dry mass per volume. Typical of the species if absent.',
  }),
  moisture: field(quantity('share', 'non-negative'), {
    title: 'Moisture content',
    description: 'Of the dry mass. 9% if absent.',
  }),
  product: field(choice(['glulam', 'sawn', 'lvl'], { sawn: ['solid'], lvl: ['scl'] }), {
    title: 'Product',
    description: "It sets the Eurocode's notional charring rate. Glulam if absent.",
  }),
  layup: field(constructionFields.layup.unwrap(), {
    title: 'Layup',
    description: 'CLT plies from the fire side, such as 5 x 1-3/8 in, for the NDS char with fall-off.',
  }),
  member: field(
    group('CharMember', {
      width: length('Width', 'Actual width.'),
      depth: length('Depth', 'Actual depth.'),
      exposed: field(list(choice(['top', 'bottom', 'left', 'right']), 4, 1), {
        title: 'Exposed faces',
        description: 'Left and right reduce the width. All four if absent.',
      }),
    }),
    { title: 'Member', description: 'A rectangle, of which the uncharred part is reported.' },
  ),
  behindChar: field(list(quantity('length', 'non-negative'), LIMITS.listEntries, 1), {
    title: 'Distances behind the char',
    description: 'From the char front into the wood, for the temperature profiles.',
  }),
  compartment: field(compartment, {
    title: 'Compartment',
    description: "A room and its fuel, for Hadvig's and the Eurocode's parametric charring.",
  }),
});

/** A char study as it is typed. */
export type CharStudyInput = z.input<typeof charStudySchema>;

/** A char study with lengths in inches, density in pcf, moisture in percent and heat in MJ or MJ/m2. */
export type CharQuestion = z.output<typeof charStudySchema>;
