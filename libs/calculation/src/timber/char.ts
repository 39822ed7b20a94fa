import {
  charAfter,
  charPastGlueLine,
  effectiveCharDepth,
  NOMINAL_CHAR_INCHES,
  NOMINAL_CHAR_MINUTES,
  pliesBurnt,
  remainder,
  timeToChar,
} from '@charline/mechanics';
import { CLAUSES, constant, number, type Term, Topic, ZERO } from '../worksheet';

/** NDS Chapter 16 stops at two hours. */
export const LONGEST_TIMBER_MINUTES = 120;

/** A panel burns from its bottom; a wall in a fire on both faces burns from its top too. */
export const FACES = ['top', 'bottom', 'left', 'right'] as const;
export type Face = (typeof FACES)[number];

/** The char on the least protected face. */
export interface Char {
  readonly depth: Term;
  readonly effective: Term;
  /** The faces that have a char of their own. */
  readonly faces?: Partial<Record<Face, Char>>;
}

export const charOn = (char: Char, face: Face): Char => char.faces?.[face] ?? char;

export const NO_CHAR: Char = { depth: ZERO, effective: ZERO };

export const NOMINAL_DEPTH = constant('a_0', 'in', NOMINAL_CHAR_INCHES);
export const NOMINAL_TIME = constant('t_0', 'min', NOMINAL_CHAR_MINUTES);

const SOLID = new Topic('Char', CLAUSES.char);
const GLUE_LINES = new Topic('Char', CLAUSES.cltChar);
const EFFECTIVE = new Topic('Char', CLAUSES.effectiveChar);

const charOf = (depth: Term): Char => ({
  depth,
  effective: EFFECTIVE.work('a_eff', 'in', 'Effective char depth', effectiveCharDepth, depth),
});

export const solidChar = (time: Term): Char =>
  charOf(SOLID.work('a_char', 'in', 'Char depth', charAfter, NOMINAL_DEPTH, time, NOMINAL_TIME));

/** The char of CLT whose plies have these thicknesses, from the fire side. */
export function cltChar(thicknesses: readonly number[], time: Term): Char {
  const burnt = thicknesses.slice(0, pliesBurnt(thicknesses, time.value));
  if (burnt.length === 0) return solidChar(time);
  const equal = burnt.every((thickness) => thickness === burnt[0]);
  const plies = (equal ? burnt.slice(0, 1) : burnt).map((thickness, index) =>
    constant(equal ? 'h_lam' : `h_lam${index + 1}`, 'in', thickness),
  );
  const times = plies.map((ply, index) =>
    GLUE_LINES.work(
      equal ? 't_gl' : `t_gl${index + 1}`,
      'min',
      'Time to char through a ply',
      timeToChar,
      NOMINAL_TIME,
      ply,
      NOMINAL_DEPTH,
    ),
  );
  const total = (symbol: string, unit: 'in' | 'min', label: string, parts: Term[]) =>
    equal && burnt.length > 1
      ? GLUE_LINES.product(symbol, unit, label, number(burnt.length), ...parts)
      : GLUE_LINES.sum(symbol, unit, label, ...parts);
  const depth = total('h_b', 'in', 'Plies burnt through', plies);
  const reached = total('t_b', 'min', 'Time at the last glue line', times);
  return charOf(
    GLUE_LINES.work(
      'a_char',
      'in',
      'Char depth',
      charPastGlueLine,
      depth,
      NOMINAL_DEPTH,
      time,
      reached,
      NOMINAL_TIME,
    ),
  );
}

const TIME = new Topic('Char');
const PROTECTED = new Topic('Char', CLAUSES.protection);
const LIMIT = new Topic('Char', CLAUSES.limit);

/** How long the timber itself is in the fire, `minutes` after it began. */
export function timberTime(minutes: number, protection: number): Term {
  if (minutes - protection > LONGEST_TIMBER_MINUTES)
    return LIMIT.given('t', 'min', 'Longest exposure that can be calculated', LONGEST_TIMBER_MINUTES);
  if (protection === 0) return TIME.given('t', 'min', 'Fire exposure', minutes);
  const rating = TIME.given('t_r', 'min', 'Required rating', minutes);
  return PROTECTED.work(
    't',
    'min',
    'Exposure of the timber',
    remainder,
    rating,
    PROTECTED.given('t_p', 'min', 'Protection time', protection),
  );
}
