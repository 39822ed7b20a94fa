import { unlessMisspelt } from '@charline/input';
import {
  choiceReader,
  elementSchema,
  type Kind,
  KIND_ALIASES,
  KINDS,
  PRODUCT_ALIASES,
  PRODUCTS,
} from '@charline/project';
import type { TableForm } from '@charline/tables';
import { dialectOf } from './forces/programs';

/** What `check -o` adds to each row. */
export const RESULT_HEADINGS = [
  'Required rating',
  'Governing route',
  'Governing check',
  'Ratio',
  'Status',
  'Remedy',
  'Open items',
  'Strength check',
  'Strength ratio',
  'Joint ratio',
] as const;

const readable =
  <T>(read: (text: string) => T) =>
  (text: unknown): T | undefined =>
    typeof text === 'string' ? unlessMisspelt(() => read(text)) : undefined;

/** Revit's categories name kinds too. */
const CATEGORIES: Partial<Record<Kind, string>> = {
  beam: 'Structural Framing',
  column: 'Structural Columns',
};

/** Revit's categories that hold nothing that is checked. */
export const OTHER_CATEGORY =
  /^(?:structural (?:foundations?|connections?|rebar.*|stiffeners?|truss(?:es)?|beam systems?|.*reinforcement|loads?)|foundations?|footings?|doors|windows|stairs|ramps|railings|ceilings|casework|furniture.*|generic models|curtain .*|parts|assemblies|mass|site|topo.*|planting|parking|rooms|slab edges|wall sweeps|.* (?:equipment|fixtures|fittings|accessories|devices)|ducts|pipes|sprinklers|analytical .*)$/i;

const kindNames = KINDS.map((kind) => [
  kind,
  [...(KIND_ALIASES[kind] ?? []), `${kind}s`, CATEGORIES[kind] ?? kind],
]);

export const kindIn = readable(choiceReader(KINDS, Object.fromEntries(kindNames)));
export const productIn = readable(choiceReader(PRODUCTS, PRODUCT_ALIASES));

const ROLE = /^(?:primary|secondary)/i;

/** What the cells under a loose heading must look like for it to mean a field. */
const LOOKS: Readonly<Record<string, (text: string) => unknown>> = {
  kind: (text) => kindIn(text) ?? OTHER_CATEGORY.test(text),
  product: productIn,
  size: (text) => /[\d¼-¾⅛-⅞]\W{0,2}(?:in|mm)? ?[x×] ?\d/i.test(text),
  role: (text) => ROLE.test(text),
  id: (text) => !ROLE.test(text),
};

/** A schedule's columns are the element's fields, by name or title, and these other headings. */
export const SCHEDULE_FORM: TableForm = {
  schema: elementSchema,
  unprefixed: ['loads', 'forces', 'designValues'],
  notations: ['size', 'layup', 'protection'],
  markLists: ['testsReviewed'],
  derived: RESULT_HEADINGS,
  describing: ['kind', 'product', 'size', 'layup', 'template'],
  dialectOf: (headings) => dialectOf(headings, false),
  aliases: {
    size: ['Member size', 'Section size'],
    grade: ['Stress grade', 'Stress class', 'Combination'],
    species: ['Wood species', 'Species group'],
    width: ['b', 'Breadth', 'Actual width'],
    depth: ['d', 'Actual depth'],
    spans: ['Span length', 'Design span'],
    height: ['Unbraced height', 'Column height', 'Wall height'],
    bracing: ['Lateral bracing'],
    exposed: ['Exposed sides', 'Exposure', 'Fire exposure'],
    protection: ['Fire protection', 'Encapsulation'],
    rating: [
      'FRR',
      'Fire rating',
      'Fire-resistance rating',
      'Fire resistance',
      'Required rating',
      'Required FRR',
      'Req FRR',
      'Reqd FRR',
      'FRR required',
      'Hourly rating',
    ],
    'loads.dead': ['DL', 'D', 'wD', 'wDL', 'PD', 'PDL'],
    'loads.superimposedDead': ['SDL', 'SIDL', 'Superimposed DL'],
    'loads.live': ['LL', 'wL', 'wLL', 'PL', 'PLL', 'Floor live', 'Floor live load'],
    'loads.roofLive': ['Lr', 'RLL', 'LLr', 'Roof LL'],
    'loads.snow': ['SL'],
    'forces.moment': ['Bending moment'],
    'forces.axial': ['Axial load'],
    'pointLoads.at': ['Point at', 'Point load location'],
    'pointLoads.dead': ['Point dead', 'Point dead load', 'Point DL', 'Point load DL'],
    'pointLoads.live': ['Point live', 'Point live load', 'Point LL', 'Point load LL'],
    'pointLoads.snow': ['Point snow', 'Point snow load'],
    'cantilevers.right': ['Cantilever', 'Overhang', 'Cantilever length'],
    'joint.gap': ['Gap'],
    'seat.length': ['Bearing length'],
  },
  // prettier-ignore
  fallbacks: {
    kind: ['Member type', 'Element type', 'Design type', 'Type', 'Category', 'Structural usage', 'Member', 'Element'],
    product: ['Material', 'Structural material', 'Product type', 'Timber type', 'Member type', 'Type', 'Family'],
    size: [
      'Section', 'Dimensions', 'Type', 'Type name', 'Family and type', 'Member type', 'Member', 'Analysis section',
      'AnalSect', 'Section property', 'Section name', 'PropName', 'Section/Shape', 'Cross-section', 'Design section',
      'DesignSect', 'Shape',
    ],
    id: [
      'Mark', 'Member mark', 'Piece mark', 'Member id', 'Element id', 'Beam mark', 'Column mark', 'Panel mark',
      'Beam id', 'Column id', 'Panel id', 'Tag', 'Label', 'Member', 'Element', 'Type mark', 'Member label',
      'Member no', 'Unique name', 'Frame',
    ],
    name: ['Description'],
    role: ['Frame', 'Framing'],
    depth: ['h', 'Thickness'],
    spans: ['Length', 'L', 'Member length'],
    height: ['Unconnected height'],
    bracing: ['Unbraced length', 'Lu'],
    'loads.live': ['L'],
    'loads.snow': ['S'],
    'forces.moment': ['M'],
    'forces.shear': ['V'],
    'forces.axial': ['P'],
  },
  suits: (key, text) => Boolean(LOOKS[key]?.(text) ?? !(key in LOOKS)),
};
