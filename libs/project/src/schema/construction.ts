import { fold, isRecord, LIMITS } from '@charline/input';
import { PANEL_KINDS } from './kinds';
import { z } from 'zod';
import { orientPlies, readLayers, readNominalSize, readPlies } from '../quantities/notation';
import { choice, field, flag, group, type Kind, list, NONCOMBUSTIBLE_PRODUCTS, type Product, quantity, reading, readSigned, spelled, text, WOOD_PRODUCTS } from './fields';

export const KIND_ALIASES: Partial<Record<Kind, readonly string[]>> = {
  beam: ['girder', 'purlin', 'joist'],
  column: ['post', 'col'],
};

export const PRODUCT_ALIASES: Partial<Record<Product, readonly string[]>> = {
  clt: ['cross-laminated timber', 'mass ply panel', 'mpp'],
  nlt: ['nail-laminated timber', 'nail lam'],
  dlt: ['dowel-laminated timber'],
  glulam: ['gl', 'glb', 'glued laminated timber', 'glue-laminated timber'],
  sawn: ['sawn lumber', 'sawn timber', 'solid sawn'],
  scl: ['structural composite lumber', 'lvl', 'psl', 'lsl'],
  steel: ['structural steel'],
  concrete: ['reinforced concrete', 'cast-in-place concrete', 'precast concrete', 'precast'],
  masonry: ['cmu', 'concrete masonry', 'brick'],
  'steel-stud': ['steel studs', 'metal stud', 'metal studs', 'cold-formed steel', 'cfs'],
};

export const JOINT_TYPES = ['half-lap', 'spline', 'butt', 'tongue-and-groove'] as const;

export const JOINT_ALIASES = {
      'half-lap': ['half-lapped'],
      spline: ['splined', 'surface spline'],
      butt: ['butted', 'square-edged'],
      'tongue-and-groove': ['T&G', 'tongue & groove'],
    };

const joint = group('Joint', {
  type: field(
    choice(JOINT_TYPES, JOINT_ALIASES),
    { title: 'Joint type', description: 'How the panels or planks meet.' },
  ),
  gap: field(quantity('length', 'non-negative'), {
    title: 'Joint gap',
    description: 'The widest gap between panels; for NLT, between laminations.',
  }),
  sealed: field(flag(), { title: 'Joint sealed', description: 'Whether the joint is sealed against air flow.' }),
});

const toppingFields = group('Topping', {
  material: field(
    choice(['concrete', 'gypsum-concrete', 'cement-board', 'gypsum-board', 'wood', 'other', 'none'], {
      concrete: ['lightweight concrete', 'normal-weight concrete', 'conc'],
      'gypsum-concrete': ['gypcrete'],
      wood: ['plywood', 'osb', 'wood structural panel', 'wood flooring'],
    }),
    { title: 'Topping material', description: 'What lies on top of the panel, or none.' },
  ),
  thickness: field(quantity('length'), { title: 'Topping thickness', description: 'Its least thickness.' }),
});

/** `topping: none` is short for `topping: { material: none }`. */
const topping = z
  .preprocess<unknown, typeof toppingFields, z.input<typeof toppingFields> | 'none'>(
    (value) => (typeof value === 'string' && fold(value) === 'none' ? { material: 'none' } : value),
    toppingFields,
  )
  .meta({ shorthand: 'none' });

/** A layer given field by field, in the notation that `readLayers` takes. */
function layerText(layer: unknown): unknown {
  if (!isRecord(layer)) return layer;
  const { material, thickness, layers: count = 1, ...others } = layer;
  const complete = material !== undefined && thickness !== undefined && Object.keys(others).length === 0;
  return complete ? `${String(count)} x ${String(thickness)} ${String(material)}` : layer;
}

/** Coverings from the fire side inward; none is an empty list. */
export const layers = () =>
  list(z.preprocess(layerText, spelled(readLayers)), LIMITS.protectionLayers).transform((entries) =>
    entries.flat(),
  );

const thicknessOrNone = spelled((typed) =>
  fold(typed) === 'none' ? 0 : readSigned(typed, ['length'], 'non-negative'),
).meta({ spelling: 'quantity', dimensions: ['length'], choices: ['none'] });

const RECTANGULAR = ['nlt', 'dlt', 'glt', 'decking', 'glulam', 'sawn', 'scl', ...NONCOMBUSTIBLE_PRODUCTS] as const;

/** What a thing is made of. An element and a fire test spell these alike. */
export const constructionFields = {
  grade: field(text(), { title: 'Grade', description: 'V1, 24F-V4, Combination 48, or No.2 with a species.' }),
  species: field(text(), { title: 'Species', description: 'Species group, such as Douglas Fir-Larch.', products: WOOD_PRODUCTS }),
  manufacturer: field(text(), { title: 'Manufacturer', description: 'Who makes the product.' }),
  width: field(quantity('length'), {
    title: 'Width',
    description: 'Actual width; for NLT, DLT and decking, of one lamination or plank.',
    products: RECTANGULAR,
  }),
  depth: field(quantity('length'), {
    title: 'Depth',
    description: 'Actual depth; for a panel other than CLT, its thickness.',
    products: [...RECTANGULAR, 'light-frame'],
  }),
  size: field(spelled(readNominalSize), {
    title: 'Nominal size',
    description: 'Nominal lumber size such as 8x12, or 2x8 for NLT laminations, in place of width and depth.',
    products: ['nlt', 'dlt', 'decking', 'sawn', 'light-frame'],
  }),
  designation: field(text(), {
    title: 'Designation',
    description: 'The section as the drawings name it, such as W12x26 or 600S162-54. It may be given as size.',
    products: NONCOMBUSTIBLE_PRODUCTS,
  }),
  layup: field(
    list(spelled(readPlies), LIMITS.plies).transform(reading((entries) => orientPlies(entries.flat()))),
    {
      title: 'Layup',
      description: '5 x 1-3/8 in, or ply thicknesses from the fire side. Doubled plies: 2 x 35 mm major. Mass plywood: 5 x 1 in major.',
      products: ['clt'],
    },
  ),
  protection: field(layers(), {
    title: 'Protection',
    description: 'Layers on the fire-exposed faces, such as 2 x 5/8 in Type X, or none.',
  }),
  joint: field(joint, { title: 'Joint', description: 'The joint between panels.', kinds: PANEL_KINDS }),
  topping: field(topping, {
    title: 'Topping',
    description: 'Material and thickness on top of the panel, or none.',
    kinds: ['floor', 'roof'],
  }),
  sheathing: field(thicknessOrNone, {
    title: 'Sheathing',
    description: 'Thickness of the wood structural panel on the unexposed side, or none.',
    kinds: PANEL_KINDS,
  }),
};
