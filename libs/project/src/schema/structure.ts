import { fold, LIMITS } from '@charline/input';
import { fireExposureFields, MASS_TIMBER } from './fire-exposure';
import { MEMBER_KINDS } from './kinds';
import { z } from 'zod';
import { choice, field, flag, group, list, quantity, readSigned, spelled, WOOD_PRODUCTS } from './fields';

const stress = (title: string, description: string) => field(quantity('stress'), { title, description });

const designValues = group('DesignValues', {
  Fb: stress('Fb', 'Reference bending design value.'),
  FbNegative: stress('Fb, negative moment', 'Reference bending design value of glulam with its top in tension.'),
  Fby: stress('Fby', 'Reference bending design value about the weak axis.'),
  Fv: stress('Fv', 'Reference shear design value.'),
  Fvy: stress('Fvy', 'Reference shear design value across the width.'),
  Fs: stress('Fs', 'Reference rolling shear design value of CLT laminations.'),
  Ft: stress('Ft', 'Reference tension design value parallel to grain.'),
  Fc: stress('Fc', 'Reference compression design value parallel to grain.'),
  FcPerp: stress('Fc perpendicular', 'Reference compression design value perpendicular to grain.'),
  E: stress('E', 'Reference modulus of elasticity.'),
  Emin: stress('Emin', 'Reference modulus of elasticity for stability.'),
});

const minorDesignValues = group('MinorDesignValues', {
  Fb: stress('Minor Fb', 'Reference bending design value.'),
  Fs: stress('Minor Fs', 'Reference rolling shear design value.'),
  Fc: stress('Minor Fc', 'Reference compression design value parallel to grain.'),
  E: stress('Minor E', 'Reference modulus of elasticity.'),
});

const treated = (name: string, what: string) =>
  field(z.number().positive().max(1), { title: `Treatment factor, ${name}`, description: `On ${what}.` });

const treatmentFactors = group('TreatmentFactors', {
  Fb: treated('Fb', 'bending, about either axis'),
  Fv: treated('Fv', 'shear, rolling shear included'),
  Ft: treated('Ft', 'tension parallel to grain'),
  Fc: treated('Fc', 'compression parallel to grain'),
  FcPerp: treated('Fc perpendicular', 'compression perpendicular to grain'),
  E: treated('E', 'E and Emin'),
});

/** The element's kind settles which of the three a load must be. */
const load = (title: string, description: string) =>
  field(quantity(['areaLoad', 'lineLoad', 'force'], 'non-negative'), { title, description });

const loads = group('Loads', {
  dead: load('Dead load', 'Dead load, self-weight included.'),
  superimposedDead: load('Superimposed dead load', 'Dead load to which the self-weight is added.'),
  live: load('Live load', 'Floor live load.'),
  roofLive: load('Roof live load', 'Roof live load.'),
  snow: load('Snow load', 'Snow load at ASD level: 0.7 of an ASCE 7-22 value.'),
  rain: load('Rain load', 'Rain load.'),
});

const pointLoad = (title: string) =>
  field(quantity(['force', 'lineLoad'], 'non-negative'), {
    title,
    description: 'A force on a beam or tie; a line load across a floor or roof.',
  });

const pointLoads = group('PointLoad', {
  at: quantity('length', 'non-negative').meta({
    title: 'Position',
    description: 'From the left end, its cantilever included.',
  }),
  dead: pointLoad('Dead load'),
  live: pointLoad('Live load'),
  roofLive: pointLoad('Roof live load'),
  snow: pointLoad('Snow load'),
  rain: pointLoad('Rain load'),
});

const length = (title: string, description: string) =>
  field(quantity('length', 'non-negative'), { title, description });

const SPANNING_KINDS = ['floor', 'roof', 'beam', 'tie'] as const;

const forces = group('Forces', {
  moment: field(quantity(['moment', 'momentPerWidth'], 'any'), {
    title: 'Moment',
    description: 'Peak ASD moment about the strong axis; negative over a support.',
  }),
  negativeMoment: field(quantity(['moment', 'momentPerWidth'], 'any'), {
    title: 'Negative moment',
    description: 'Peak ASD moment with the top in tension, beside a positive moment. Its sign is not read.',
  }),
  weakMoment: field(quantity('moment', 'any'), {
    title: 'Weak-axis moment',
    description: 'Peak ASD moment that bends a beam, column or tie across its width.',
  }),
  shear: field(quantity(['force', 'lineLoad'], 'any'), { title: 'Shear', description: 'Peak ASD shear.' }),
  weakShear: field(quantity('force', 'any'), {
    title: 'Weak-axis shear',
    description: 'Peak ASD shear across the width of a beam, column or tie.',
  }),
  interiorReaction: field(quantity('force'), {
    title: 'Interior reaction',
    description: 'Peak ASD reaction at a support that a beam runs over. Twice the shear if absent.',
  }),
  axial: field(quantity(['force', 'lineLoad'], 'non-negative'), {
    title: 'Axial force',
    description: 'ASD tension in a tie; compression in anything else.',
  }),
});

const bracing = spelled((typed) =>
  /^(continuous|continuously|full)(braced)?$/.test(fold(typed))
    ? ('continuous' as const)
    : readSigned(typed, ['length'], 'positive'),
).meta({ spelling: 'quantity', dimensions: ['length'], choices: ['continuous'] });

/** How an element spans, what it carries, and what the calculation needs to know. */
export const structureFields = {
  designValues: field(designValues, {
    title: 'Design values',
    description: "Your own reference design values, which replace the table's. Required for SCL.",
    products: WOOD_PRODUCTS,
  }),
  minorDesignValues: field(minorDesignValues, {
    title: 'Minor-direction design values',
    description: "A manufacturer's values for the laminations in the minor direction.",
    products: ['clt'],
  }),
  treatmentFactors: field(treatmentFactors, {
    title: 'Treatment factors',
    description: "The treater's factors for fire-retardant-treated timber, which multiply the design values.",
    products: MASS_TIMBER,
  }),
  volumeFactor: field(z.number().positive().max(1), {
    title: 'Volume factor',
    description: "The manufacturer's CV for this depth.",
    products: ['scl'],
  }),
  density: field(quantity('density'), {
    title: 'Density',
    description: 'Weight of the timber, for the self-weight that is added to superimposedDead.',
  }),
  builtUp: field(flag(), {
    title: 'Built up',
    description: 'Made of pieces that are nailed, screwed or bolted together. One solid piece if absent.',
    products: WOOD_PRODUCTS,
    kinds: MEMBER_KINDS,
  }),
  spanDirection: field(choice(['major', 'minor']), {
    title: 'Span direction',
    description: 'The direction of the panel that spans, or is upright in a wall. Major if absent.',
    products: ['clt'],
  }),
  plies: field(choice(['partial', 'whole']), {
    title: 'Partly charred plies',
    description: 'partial counts what is left of a charred ply; whole ignores it.',
    products: ['clt'],
  }),
  exposed: field(list(choice(['top', 'bottom', 'left', 'right']), 4, 1), {
    title: 'Exposed faces',
    description: 'Faces open to the fire. Left and right reduce the width. All four if absent.',
    kinds: MEMBER_KINDS,
  }),
  ...fireExposureFields,
  spans: field(list(quantity('length'), LIMITS.spans, 1), {
    title: 'Spans',
    description: 'One span, or several continuous ones.',
    kinds: SPANNING_KINDS,
  }),
  cantilevers: field(
    group('Cantilevers', {
      left: length('Left cantilever', 'Overhang before the first support.'),
      right: length('Right cantilever', 'Overhang past the last support.'),
    }),
    { title: 'Cantilevers', description: 'Overhangs beyond the spans.', kinds: SPANNING_KINDS },
  ),
  height: field(quantity('length'), {
    title: 'Height',
    description: 'Unbraced height; the length of a tie that hangs.',
    kinds: ['column', 'wall', 'tie'],
  }),
  weakAxisHeight: field(quantity('length'), {
    title: 'Weak-axis height',
    description: 'Unbraced height for buckling across the width. The height if absent.',
    kinds: ['column'],
  }),
  endConditions: field(
    choice(['pinned-pinned', 'fixed-pinned', 'fixed-fixed', 'fixed-sway', 'fixed-free', 'pinned-sway'], {
      'pinned-pinned': ['pinned'],
      'fixed-pinned': ['pinned-fixed'],
      'fixed-fixed': ['fixed'],
      'fixed-free': ['flagpole', 'cantilever'],
    }),
    {
      title: 'End conditions',
      description: 'Base, then top; a top that sways is held against rotation. Pinned if absent.',
      kinds: ['column', 'wall'],
    },
  ),
  eccentricity: field(quantity('length', 'non-negative'), {
    title: 'Eccentricity',
    description: "Of the axial load from the centre, along the depth or through a wall's thickness.",
    kinds: [...MEMBER_KINDS, 'wall'],
  }),
  weakEccentricity: field(quantity('length', 'non-negative'), {
    title: 'Weak-axis eccentricity',
    description: 'Of the axial load from the centre, along the width.',
    kinds: MEMBER_KINDS,
  }),
  bracing: field(bracing, {
    title: 'Bracing',
    description: 'continuous, or the unbraced length of the top edge. Unbraced if absent.',
    kinds: ['beam', 'tie'],
  }),
  bottomBracing: field(bracing, {
    title: 'Bottom bracing',
    description: 'continuous, or the unbraced length of the bottom edge, for a negative moment. Asked for where it matters.',
    kinds: ['beam', 'tie'],
  }),
  loads: field(loads, {
    title: 'Loads',
    description: 'ASD loads: area loads on floors and roofs, line loads on beams and walls, forces on the rest.',
  }),
  pointLoads: field(list(pointLoads, LIMITS.pointLoads), {
    title: 'Point loads',
    description: 'ASD loads at points along the spans, besides the uniform loads.',
    kinds: SPANNING_KINDS,
  }),
  lateralLoad: field(quantity(['areaLoad', 'lineLoad'], 'non-negative'), {
    title: 'Lateral load',
    description: 'Uniform ASD load on the face of a wall, or along a column or tie bending it about its strong axis.',
    kinds: ['wall', 'column', 'tie'],
  }),
  forces: field(forces, {
    title: 'Forces',
    description: 'ASD forces from an analysis model, in place of spans and loads.',
  }),
  seat: field(
    group('Seat', {
      length: field(quantity('length'), { title: 'Seat length', description: 'Bearing length along the beam.' }),
      interiorLength: field(quantity('length'), {
        title: 'Interior seat length',
        description: 'Bearing length at each support that the beam runs over. Asked for where it matters.',
      }),
      sealed: field(flag(), { title: 'Seat sealed', description: 'Whether the joint at the seat is sealed.' }),
    }),
    { title: 'Seat', description: 'The seats of a beam, for the bearing check.', kinds: ['beam'], products: WOOD_PRODUCTS },
  ),
  cover: field(
    group('WoodCover', {
      thickness: length('Cover thickness', 'The least wood between the fire and any part of the connection.'),
      sealed: field(flag(), {
        title: 'Cover sealed',
        description: 'Whether every joint in the cover is glued, or closed by a tested seal.',
      }),
    }),
    { title: 'Wood cover', description: 'The wood that protects a connection.', kinds: ['connection'], products: WOOD_PRODUCTS },
  ),
  keptDry: field(flag(), {
    title: 'Built tight and kept dry',
    description: 'Made tight from dry lumber, and kept dry in transport, construction and use.',
    products: ['nlt', 'dlt'],
  }),
};
