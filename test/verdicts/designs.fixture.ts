// Sound elements of every kind and product, and the facts that could be added to them.
import { sample } from '../scenarios/samples';

const LUMBER = { species: 'DF-L', grade: 'No.2' };
const SCL_VALUES = {
  Fb: '2900 psi',
  Fv: '290 psi',
  Ft: '2025 psi',
  Fc: '2900 psi',
  FcPerp: '750 psi',
  E: '2000000 psi',
  Emin: '1016000 psi',
};
const TIE = { kind: 'tie', height: '8 ft', loads: { dead: '20 kip', live: '10 kip' } };
const LAMINATED = {
  ...LUMBER,
  layup: null,
  size: '2x12',
  joint: { type: 'butt', gap: '1/32 in' },
  sheathing: '1/2 in',
  keptDry: true,
};

const PANELS = {
  clt: {},
  nlt: { ...LAMINATED, product: 'nlt' },
  dlt: { ...LAMINATED, product: 'dlt' },
  glt: { product: 'glt', grade: 'Combination 2', layup: null, width: '24 in', depth: '10-1/2 in' },
  'light-frame': {
    ...LUMBER,
    product: 'light-frame',
    layup: null,
    size: '2x10',
    spacing: '16 in',
    protection: '2 x 5/8 in Type X',
    joint: null,
  },
};
const MEMBERS = {
  glulam: {},
  sawn: { product: 'sawn', species: 'DF-L', grade: 'No.1', width: '15-1/2 in', depth: '19-1/2 in' },
  scl: { product: 'scl', grade: null, designValues: SCL_VALUES, volumeFactor: 0.9 },
};
const DECKING = {
  ...LUMBER,
  product: 'decking',
  grade: 'Select',
  layup: null,
  size: '4x6',
  spans: '4 ft',
  joint: { type: 'tongue-and-groove', gap: '1/16 in' },
};

const present = (element) =>
  Object.fromEntries(Object.entries(element).filter(([, value]) => value !== null));
const each = (like, products, more = {}) =>
  Object.values(products).map((own) => present(sample(like, { ...own, ...more })));

const LISTED = { certifiedDesign: { reference: 'Design 2', rating: '3 h', reviewed: true } };
const NONCOMBUSTIBLE = [
  { kind: 'floor', product: 'concrete', depth: '8 in' },
  { kind: 'wall', product: 'masonry' },
  { kind: 'wall', product: 'steel-stud', protection: '2 x 5/8 in Type X' },
  { kind: 'beam', product: 'steel', designation: 'W18x50' },
  { kind: 'column', product: 'concrete', width: '16 in', depth: '16 in' },
].map((design) => ({ ...design, ...LISTED }));

export const DESIGNS = [
  ...each('clt-floor', {
    ...PANELS,
    decking: DECKING,
    'light-frame': { ...PANELS['light-frame'], topping: null, sheathing: '3/4 in', finish: 'wood-flooring' },
  }),
  ...each('clt-roof', {
    ...PANELS,
    decking: DECKING,
    'light-frame': { ...PANELS['light-frame'], topping: null, sheathing: '3/4 in', finish: 'roofing' },
  }),
  ...each('clt-wall', PANELS),
  ...each('glulam-beam', MEMBERS),
  ...each('glulam-column', MEMBERS),
  ...each('glulam-column', MEMBERS, TIE),
  { kind: 'connection', product: 'glulam', cover: { thickness: '4 in', sealed: true } },
  ...NONCOMBUSTIBLE,
];

const byKind =
  (panel, member) =>
  ({ kind }) =>
    ['floor', 'roof', 'wall'].includes(kind) ? panel : member;
const loadOf = ({ kind }) =>
  ({ floor: '900 psf', roof: '900 psf', wall: '200 klf', beam: '20 klf' })[kind] ?? '2000 kip';
const SHORT = { reference: 'Design 1', rating: '15 min' };

/** For each field, a value that is no better than leaving the field as it is. A function is given the element. */
export const WORSE = {
  grade: 'No such grade',
  species: 'Ponderosa pine',
  manufacturer: 'Example Mill',
  template: 'No such template',
  designation: 'W4x13',
  width: '1 in',
  depth: '1 in',
  size: '2x3',
  layup: '3 x 1/2 in',
  protection: 'none',
  joint: { type: 'butt', gap: '1/2 in', sealed: false },
  topping: 'none',
  sheathing: 'none',
  designValues: { ...SCL_VALUES, Fb: '100 psi', Ft: '100 psi', Fc: '100 psi' },
  minorDesignValues: { Fb: '10 psi', Fs: '1 psi', Fc: '10 psi', E: '1000 psi' },
  treatmentFactors: { Fb: 0.1, Fv: 0.1, Ft: 0.1, Fc: 0.1, FcPerp: 0.1, E: 0.1 },
  volumeFactor: 0.3,
  density: '300 pcf',
  builtUp: true,
  spanDirection: 'minor',
  plies: 'whole',
  exposed: ['top', 'bottom', 'left', 'right'],
  faceProtection: { bottom: 'none' },
  // Too thin to earn a second, yet it is wood in view.
  wrap: { thickness: '0.001 in' },
  fireOnBothFaces: true,
  spans: '60 ft',
  cantilevers: { left: '20 ft' },
  height: '60 ft',
  weakAxisHeight: '60 ft',
  endConditions: 'fixed-free',
  eccentricity: '24 in',
  weakEccentricity: '24 in',
  bracing: '20 ft',
  bottomBracing: '20 ft',
  loads: (element) => ({ dead: loadOf(element) }),
  pointLoads: byKind([{ at: '2 ft', dead: '30 klf' }], [{ at: '2 ft', dead: '300 kip' }]),
  lateralLoad: byKind('900 psf', '20 klf'),
  forces: byKind(
    { axial: '300 klf', moment: '90000 lb-ft/ft', shear: '90 klf' },
    { axial: '3000 kip', moment: '900 kip-ft', shear: '900 kip' },
  ),
  seat: { length: '1 in', sealed: false },
  cover: { thickness: '1/4 in', sealed: false },
  keptDry: false,
  rating: '4 h',
  role: 'primary',
  supports: 'floor',
  exterior: true,
  loadBearing: true,
  fireSeparationDistance: '2 ft',
  servesAs: 'exit-stair',
  projection: '40 ft',
  sprinklered: false,
  shieldedBy: 'Rated',
  onStory: 40,
  throughStory: 40,
  encloses: 'incinerator-room',
  storiesConnected: 6,
  passesThrough: 'Rated',
  separates: ['I-2', 'B'],
  occupantLoad: 500,
  carries: 'Rated',
  levelsCarried: 6,
  heightAboveFloor: '8 ft',
  integral: true,
  concealed: true,
  concealedProtection: 'none',
  exteriorProtection: 'none',
  fireRetardantTreated: true,
  finishClass: 'C',
  firestop: { fRating: '15 min', tRating: '15 min' },
  testedProtection: { material: 'Thin board', time: '1 min', report: 'Example 1' },
  spacing: '20 ft',
  framing: 'stressed-skin',
  iJoist: { flangeWidth: '1 in', flangeDepth: '1/2 in', web: '1/8 in' },
  channels: { type: 'hat', spacing: '48 in' },
  otherFace: 'none',
  sheathingMaterial: 'fiberboard',
  finish: 'vinyl-siding',
  insulation: { material: 'cellulose', density: '0.1 pcf' },
  eurocode: { fmk: '1 MPa' },
  testsReviewed: 'No such test',
  approvedSource: SHORT,
  prescriptive: SHORT,
  certifiedDesign: SHORT,
  alternativeMethod: SHORT,
  route: 'no-such-route',
  ifc: { length: '90 ft', proposed: ['spans', 'height', 'exposed', 'carries', 'supports'] },
  openQuestions: { field: 'M3', question: 'Is this a moment?' },
};

/** Fields that say the same thing another way, and give way to the one that is added. */
const REPLACES = {
  size: ['width', 'depth'],
  width: ['size'],
  depth: ['size'],
  forces: ['loads', 'pointLoads', 'lateralLoad'],
  testedProtection: ['protection'],
};

export const without = (fields, ...names) =>
  Object.fromEntries(Object.entries(fields).filter(([name]) => !names.includes(name)));

export const withWorse = (element, field) => ({
  ...without(element, ...(REPLACES[field] ?? [])),
  [field]: typeof WORSE[field] === 'function' ? WORSE[field](element) : WORSE[field],
});

/** A floor that `carries` and `passesThrough` can name. */
export const RATED = sample('clt-floor', { id: 'Rated', rating: '4 h' });
