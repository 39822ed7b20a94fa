import { MEMBER_KINDS, PANEL_KINDS } from './kinds';
import { layers } from './construction';
import { choice, count, field, flag, group, list, quantity, text, WOOD_PRODUCTS } from './fields';
import { OCCUPANCIES, occupancy } from './occupancy';

// prettier-ignore
const USES = [
  'shaft', 'exit-stair', 'hoistway', 'corridor', 'unit-separation', 'occupancy-separation', 'fire-area-separation',
  'incidental-use-separation', 'smoke-barrier', 'fire-wall', 'balcony', 'projection',
] as const;

const use = choice(USES, {
  shaft: ['shaft enclosure'],
  'exit-stair': ['stair', 'stairway', 'interior exit stairway', 'exit ramp'],
  hoistway: ['elevator', 'elevator hoistway'],
  'unit-separation': ['dwelling unit separation', 'sleeping unit separation', 'demising'],
  'fire-area-separation': ['fire area'],
  'incidental-use-separation': ['incidental use'],
  balcony: ['porch', 'exterior deck'],
  projection: ['eave', 'canopy', 'overhang', 'cornice'],
});

const time = (title: string, description: string) =>
  field(quantity('time', 'non-negative'), { title, description });

/** Where an element stands in the building, which settles what the code asks of it. */
export const useFields = {
  rating: time('Rating', 'A rating that you require. With a building, the higher one governs.'),
  role: field(choice(['primary', 'secondary'], { primary: ['primary frame', 'primary structural frame'] }), {
    title: 'Role',
    description: 'Primary structural frame, or secondary. If absent, a member is primary and a panel secondary.',
    kinds: [...MEMBER_KINDS, 'connection', 'floor', 'roof'],
  }),
  supports: field(choice(['floor', 'roof'], { roof: ['roof only'], floor: ['floors', 'floor and roof'] }), {
    title: 'Supports',
    description: 'floor, or roof where it carries nothing but a roof. A floor if absent.',
    kinds: [...MEMBER_KINDS, 'wall', 'connection'],
  }),
  exterior: field(flag(), {
    title: 'Exterior',
    description: 'An exterior wall, or a member in or outside one. If absent, interior unless it has a fire separation distance.',
    kinds: [...MEMBER_KINDS, 'wall'],
  }),
  loadBearing: field(flag(), {
    title: 'Load-bearing',
    description: 'Whether the wall is a bearing wall. Bearing if absent.',
    kinds: ['wall'],
  }),
  fireSeparationDistance: field(quantity('length', 'non-negative'), {
    title: 'Fire separation distance',
    description: 'From the face of an exterior wall to the lot line, street centerline or assumed line.',
    kinds: [...MEMBER_KINDS, 'wall'],
  }),
  servesAs: field(list(use, USES.length), {
    title: 'Serves as',
    description: 'The enclosures and separations that it forms, each with a rating of its own; or balcony, or projection. None if absent.',
    kinds: [...PANEL_KINDS, ...MEMBER_KINDS],
  }),
  projection: field(quantity('length'), {
    title: 'Projection',
    description: 'How far a balcony or other projection reaches beyond the exterior wall.',
    kinds: ['floor', 'roof', ...MEMBER_KINDS],
  }),
  sprinklered: field(flag(), {
    title: 'Sprinklered balcony',
    description: "Whether the building's sprinklers reach the balcony. Asked for where it matters.",
    kinds: ['floor', 'roof', ...MEMBER_KINDS, 'connection'],
  }),
  shieldedBy: field(text(), {
    title: 'Shielded by',
    description: 'Id of the wall that it lies wholly within, or of the floor or roof whose ceiling it is above.',
    kinds: MEMBER_KINDS,
  }),
  storiesConnected: field(count(1, 220), {
    title: 'Stories connected',
    description: 'Stories that the shaft, stair or hoistway links, basements included. All of them if absent.',
    kinds: PANEL_KINDS,
  }),
  passesThrough: field(list(text()), {
    title: 'Passes through',
    description: 'Ids of the floors that the enclosure passes through, and podium for a podium deck. All of them if absent.',
    kinds: PANEL_KINDS,
  }),
  separates: field(list(occupancy(), OCCUPANCIES.length, 1), {
    title: 'Separates',
    description: "The occupancies on its two sides, or that a corridor serves. The building's if absent.",
    kinds: PANEL_KINDS,
  }),
  occupantLoad: field(count(0, 1_000_000), {
    title: 'Occupant load',
    description: 'Occupants that the corridor serves. Enough to need a rating if absent.',
    kinds: PANEL_KINDS,
  }),
  carries: field(list(text()), {
    title: 'Carries',
    description: 'Ids of the rated elements that it holds up, whose ratings it must match; [] for none.',
  }),
  levelsCarried: field(count(0, 220), {
    title: 'Levels carried',
    description: 'Floors and roofs that a Type IV-HT bearing wall carries. All in the building if absent.',
    kinds: ['wall'],
  }),
  heightAboveFloor: field(quantity('length'), {
    title: 'Height above floor',
    description: 'From the floor or mezzanine below to the lowest part of the roof structure (Table 601 note b).',
    kinds: ['roof', 'beam', 'tie', 'connection'],
  }),
  integral: field(flag(), {
    title: 'Integral',
    description: 'Part of a ceiling or wall, and not free-standing. If absent, one with a covered face or under a deck is.',
    kinds: MEMBER_KINDS,
    products: WOOD_PRODUCTS,
  }),
  concealed: field(flag(), {
    title: 'In a concealed space',
    description: 'It faces a concealed space, such as a plenum above a dropped ceiling. It does not if absent.',
  }),
  concealedProtection: field(
    choice(['sprinklers', 'insulation', 'type-x', 'none'], { 'type-x': ['gypsum', '5/8 in Type X'] }),
    {
      title: 'Concealed space protection',
      description: 'Heavy timber: sprinklers in the space, a noncombustible insulation fill, or a Type X lining.',
      products: WOOD_PRODUCTS,
    },
  ),
  exteriorProtection: field(layers(), {
    title: 'Exterior protection',
    description: 'Layers on the outside face of an exterior wall. If absent, no more than the code asks of it.',
    kinds: ['wall'],
  }),
  fireRetardantTreated: field(flag(), {
    title: 'Fire-retardant-treated',
    description: 'Whether the wood is treated to IBC 2303.2. Untreated if absent.',
  }),
  finishClass: field(choice(['A', 'B', 'C'], { A: ['Class A'], B: ['Class B'], C: ['Class C'] }), {
    title: 'Finish class',
    description: "Flame spread class of the exposed surface from an ASTM E84 report, in place of the species'.",
  }),
  firestop: field(
    group('Firestop', {
      fRating: time('F rating', 'The lowest F rating among the firestop systems.'),
      tRating: time('T rating', 'The lowest T rating among those that need one.'),
      systems: field(list(text()), {
        title: 'Firestop systems',
        description: 'Ids of penetration records, whose F and T ratings and construction are compared.',
      }),
      reviewed: field(flag(), {
        title: 'Systems reviewed',
        description: 'You have read the listing or report of each system, and its limitations.',
      }),
    }),
    {
      title: 'Firestop',
      description: 'Ratings of the through-penetration firestops. Left as a condition if absent.',
      kinds: ['floor', 'wall'],
    },
  ),
  testedProtection: field(
    group('TestedProtection', {
      material: text().meta({ title: 'Material', description: 'The protection, as the report names it.' }),
      time: quantity('time').meta({ title: 'Protection time', description: 'The time that the test assigns.' }),
      report: text().meta({ title: 'Report', description: 'Laboratory and report number.' }),
    }),
    {
      title: 'Tested protection',
      description: 'Noncombustible protection whose time comes from an IBC 703.6 test, in place of protection.',
    },
  ),
};
