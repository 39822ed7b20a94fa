import { fold } from '@charline/input';
import type { Dialect } from '@charline/tables';

export type Sign = 'negative' | 'positive';

/** How an analysis program heads and signs the forces in its members. */
export interface Program extends Dialect {
  /** Each must match a heading, without its unit and punctuation. */
  readonly marks: readonly RegExp[];
  readonly compression?: Sign;
  /** Of a moment with the bottom in tension; `either` where that could not be confirmed. */
  readonly sagging: Sign | 'either';
}

const carriedDown = ['id', 'forces.case'];

/** Local axis 2 lies along the depth, t3, so M3 and V2 are the strong axis's. */
const CSI: Program = {
  name: 'ETABS or SAP2000',
  marks: [/^(?:m3|v2)$/, /^(?:station|outputcase|loadcase|loadcasecombo|combo)$/],
  compression: 'negative',
  sagging: 'positive',
  headings: {
    id: ['Unique Name', 'Unique Frame', 'Frame', 'Beam', 'Column', 'Brace'],
    'forces.axial': ['P'],
    'forces.shear': ['V2'],
    'forces.weakShear': ['V3'],
    'forces.torsion': ['T'],
    'forces.weakMoment': ['M2'],
    'forces.moment': ['M3'],
  },
};

const RISA: Program = {
  name: 'RISA',
  marks: [/^(?:zzmoment|momentzz|yshear)$/],
  compression: 'positive',
  sagging: 'either',
  carriedDown,
  headings: {
    id: ['Member Label', 'Member'],
    'forces.station': ['Sec', 'Member End'],
    'forces.shear': ['y Shear'],
    'forces.weakShear': ['z Shear'],
    'forces.weakMoment': ['y-y Moment', 'Moment y-y'],
    'forces.moment': ['z-z Moment', 'Moment z-z'],
  },
};

/** RISA's envelope has an LC beside each force, none of which is the whole row's. */
const RISA_ENVELOPE: Program = { ...RISA, headings: { ...RISA.headings, 'forces.governing': ['LC'] } };

/** Local z lies along the depth, so My and Vz are the strong axis's. */
const RFEM: Program = {
  name: 'RFEM or RSTAB',
  marks: [/^n$/, /^vz$/, /^my$/],
  compression: 'negative',
  sagging: 'positive',
  carriedDown,
  headings: {
    id: ['Member No.', 'Member'],
    'forces.station': ['Location x', 'Location', 'x', 'Section at'],
    'forces.axial': ['N'],
    'forces.shear': ['Vz'],
    'forces.weakShear': ['Vy'],
    'forces.torsion': ['MT', 'Mx'],
    'forces.moment': ['My'],
    'forces.weakMoment': ['Mz'],
  },
};

/** The sections that ETABS and SAP2000 define by name, for their frames to refer to. */
export const SECTIONS: Dialect = {
  name: 'section properties',
  headings: { id: ['Section Name', 'Name'], width: ['t2'], depth: ['t3'] },
};

const PROGRAMS = [CSI, RISA, RISA_ENVELOPE, RFEM];
const TELLING = /^(?:[mv][23yz]|t3|z-?z|y ?shear|moment z|material$)/i;

export const programOf = (dialect?: Dialect): Program | undefined => PROGRAMS.find((one) => one === dialect);

/** The program whose table has these headings. */
export function dialectOf(headings: readonly string[], withSections: boolean): Dialect | undefined {
  if (!headings.some((heading) => TELLING.test(heading))) return undefined;
  const names = headings.map((heading) => fold(heading.replace(/[([].*/s, '')));
  const has = (mark: RegExp) => names.some((name) => mark.test(name));
  const program = [CSI, RISA, RFEM].find(({ marks }) => marks.every(has));
  if (program === RISA && names.filter((name) => name === 'lc').length > 1) return RISA_ENVELOPE;
  const defines = [/^(?:section)?name$/, /^material$/, /^(?:t3|depth)$/, /^(?:t2|width)$/].every(has);
  const sections = withSections && defines && !has(/^(?:id|mark|label|member|frame|uniquename)$/);
  return program ?? (sections ? SECTIONS : undefined);
}
