import { LIMITS } from '../limits';
import { fold } from '../spelling';
import {
  choice,
  field,
  flag,
  group,
  list,
  MEMBER_KINDS,
  quantity,
  readSigned,
  spelled,
} from './fields';

const stress = (title: string, description: string) => field(quantity('stress'), { title, description });

const designValues = group('DesignValues', {
  Fb: stress('Fb', 'Reference bending design value.'),
  Fv: stress('Fv', 'Reference shear design value.'),
  Fs: stress('Fs', 'Reference rolling shear design value of CLT laminations.'),
  Ft: stress('Ft', 'Reference tension design value parallel to grain.'),
  Fc: stress('Fc', 'Reference compression design value parallel to grain.'),
  FcPerp: stress('Fc perpendicular', 'Reference compression design value perpendicular to grain.'),
  E: stress('E', 'Reference modulus of elasticity.'),
  Emin: stress('Emin', 'Reference modulus of elasticity for stability.'),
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

const forces = group('Forces', {
  moment: field(quantity(['moment', 'momentPerWidth'], 'any'), {
    title: 'Moment',
    description: 'Peak ASD moment about the strong axis; negative over a support.',
  }),
  shear: field(quantity(['force', 'lineLoad'], 'any'), { title: 'Shear', description: 'Peak ASD shear.' }),
  axial: field(quantity(['force', 'lineLoad'], 'non-negative'), {
    title: 'Axial force',
    description: 'ASD compression in a column or wall, or tension in a tie.',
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
  spans: field(list(quantity('length'), LIMITS.spans, 1), {
    title: 'Spans',
    description: 'One span, or several continuous ones.',
    kinds: ['floor', 'roof', 'beam', 'tie'],
  }),
  height: field(quantity('length'), {
    title: 'Height',
    description: 'Unbraced height.',
    kinds: ['column', 'wall'],
  }),
  bracing: field(bracing, {
    title: 'Bracing',
    description: 'continuous, or the unbraced length of the compression edge. Unbraced if absent.',
    kinds: ['beam', 'tie'],
  }),
  loads: field(loads, {
    title: 'Loads',
    description: 'ASD loads: area loads on floors and roofs, line loads on beams and walls, forces on the rest.',
  }),
  forces: field(forces, {
    title: 'Forces',
    description: 'ASD forces from an analysis model, in place of spans and loads.',
  }),
  seat: field(
    group('Seat', {
      length: field(quantity('length'), { title: 'Seat length', description: 'Bearing length along the beam.' }),
      sealed: field(flag(), { title: 'Seat sealed', description: 'Whether the joint at the seat is sealed.' }),
    }),
    { title: 'Seat', description: 'The seat at the end of a beam, for the bearing check.', kinds: ['beam'] },
  ),
  keptDry: field(flag(), {
    title: 'Built tight and kept dry',
    description: 'Made tight from dry lumber, and kept dry in transport, construction and use.',
    products: ['nlt', 'dlt'],
  }),
};
