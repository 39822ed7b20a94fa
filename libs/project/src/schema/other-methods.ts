import { PANEL_KINDS } from './kinds';
import { fold } from '@charline/input';
import { z } from 'zod';
import { layers } from './construction';
import { choice, field, group, quantity } from './fields';

export const SHEATHING_MATERIALS = ['wood-structural-panel', 'lumber', 'gypsum', 'fiberboard'] as const;

export const INSULATION_MATERIALS = ['glass-fiber', 'mineral-wool', 'cellulose', 'other'] as const;

export const FINISHES = [
  'lumber-siding',
  'wood-shingles',
  'panel-siding',
  'metal-siding',
  'vinyl-siding',
  'stucco',
  'masonry-veneer',
  'wood-flooring',
  'flooring-on-underlayment',
  'tile-on-mortar',
  'roofing',
  'other',
  'none',
] as const;

const insulation = group('CavityInsulation', {
  material: field(
    choice(INSULATION_MATERIALS, {
      'glass-fiber': ['fiberglass', 'glass fibre', 'glass wool'],
      'mineral-wool': ['rock wool', 'slag wool', 'stone wool'],
    }),
    { title: 'Insulation material', description: 'What fills the cavities completely.' },
  ),
  density: field(quantity('density'), { title: 'Insulation density', description: 'Its nominal density.' }),
});

export const FRAMING_TYPES = ['sawn', 'i-joist', 'truss', 'stressed-skin'] as const;

export const CHANNEL_TYPES = ['resilient', 'hat', 'none'] as const;

const length = (title: string, description: string) => field(quantity('length'), { title, description });

const iJoist = group('IJoist', {
  flangeWidth: length('Flange width', 'Of the narrower flange.'),
  flangeDepth: length('Flange depth', 'Of the thinner flange.'),
  web: length('Web thickness', 'The least thickness of the web.'),
});

const channelFields = group('Channels', {
  type: field(choice(CHANNEL_TYPES, { resilient: ['resilient channel', 'RC'], hat: ['hat channel'] }), {
    title: 'Channel type',
    description: 'Resilient or hat channels, or none.',
  }),
  spacing: length('Channel spacing', 'On center.'),
});

/** `channels: none` is short for `channels: { type: none }`. */
const channels = z
  .preprocess<unknown, typeof channelFields, z.input<typeof channelFields> | 'none'>(
    (value) => (typeof value === 'string' && fold(value) === 'none' ? { type: 'none' } : value),
    channelFields,
  )
  .meta({ shorthand: 'none' });

const LIGHT_FRAME = { kinds: PANEL_KINDS, products: ['light-frame', 'steel-stud'] } as const;

const characteristic = (title: string, property: string) =>
  field(quantity('stress'), { title, description: `Characteristic ${property}.` });

const eurocode = group('Eurocode', {
  fmk: characteristic('fm,k', 'bending strength'),
  fvk: characteristic('fv,k', 'shear strength'),
  ft0k: characteristic('ft,0,k', 'tensile strength along the grain'),
  fc0k: characteristic('fc,0,k', 'compressive strength along the grain'),
  E005: characteristic('E0,05', 'fifth-percentile modulus of elasticity'),
  wood: field(choice(['softwood', 'hardwood'], { softwood: ['beech'] }), {
    title: 'Wood',
    description: 'Beech chars as a softwood. Softwood if absent.',
  }),
  density: field(quantity('density'), {
    title: 'Characteristic density',
    description: 'It sets the charring rate of a hardwood.',
  }),
  combinationFactor: field(z.number().min(0).max(1), {
    title: 'Combination factor',
    description: 'The share of the variable loads that acts in fire. 1 if absent.',
  }),
});

/** What the prescriptive tables, the component additive method and the reference methods need to know. */
export const otherMethodFields = {
  spacing: field(quantity('length'), {
    title: 'Framing spacing',
    description: 'Of the studs or joists, on center.',
    ...LIGHT_FRAME,
  }),
  framing: field(
    choice(FRAMING_TYPES, {
      sawn: ['sawn lumber', 'lumber', 'studs', 'joists'],
      'i-joist': ['I-joists', 'wood I-joist'],
      truss: ['trusses', 'floor truss', 'roof truss'],
      'stressed-skin': ['stressed-skin panel'],
    }),
    {
      title: 'Framing',
      description: 'What the studs or joists are. If absent, I-joists where iJoist is given, and sawn where size is.',
      ...LIGHT_FRAME,
    },
  ),
  iJoist: field(iJoist, {
    title: 'I-joist',
    description: 'Its flanges and web. Its overall depth goes under depth.',
    kinds: ['floor', 'roof'],
    products: ['light-frame'],
  }),
  channels: field(channels, {
    title: 'Channels',
    description: 'Steel channels between the framing and the board, or none. Asked for where a design needs them.',
    ...LIGHT_FRAME,
  }),
  otherFace: field(layers(), {
    title: 'Other face',
    description:
      "Layers on an interior wall's second face, the same as protection if absent; or on top of joists.",
    kinds: PANEL_KINDS,
  }),
  sheathingMaterial: field(
    choice(SHEATHING_MATERIALS, {
      'wood-structural-panel': ['plywood', 'osb', 'wsp'],
      lumber: ['tongue-and-groove', 'T&G', 'T&G lumber'],
      gypsum: ['gypsum sheathing'],
    }),
    {
      title: 'Sheathing material',
      description: 'Lumber is tongue-and-groove. Wood structural panel if absent.',
      ...LIGHT_FRAME,
    },
  ),
  finish: field(
    choice(FINISHES, {
      'wood-shingles': ['wood shakes'],
      'panel-siding': ['fiber-cement', 'fiber-cement siding', 'hardboard'],
      'masonry-veneer': ['brick veneer', 'brick'],
      'wood-flooring': ['hardwood', 'hardwood flooring'],
    }),
    {
      title: 'Finish',
      description: 'The siding, flooring or roofing over the sheathing, or none.',
      kinds: PANEL_KINDS,
    },
  ),
  insulation: field(insulation, {
    title: 'Cavity insulation',
    description: 'Material and density of the insulation between the framing. None if absent.',
    ...LIGHT_FRAME,
  }),
  eurocode: field(eurocode, {
    title: 'Eurocode 5 values',
    description: 'Your characteristic values, for a second opinion by EN 1995-1-2.',
    products: ['glulam', 'sawn', 'scl'],
  }),
};
