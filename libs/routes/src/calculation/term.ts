import type { Provenance } from '@charline/knowledge';
import { type Formula, productOf, quotient, sumOf } from '@charline/mechanics';
import { measure, type Missing, type Quantity, type Unit } from '@charline/result';
import type { Clause } from './clauses';

/** The parts of a calculation, in the order printed. A term rests only on its own part and earlier ones. */
export const GROUPS = [
  'Section',
  'Loads',
  'Char',
  'Design values',
  'Residual section',
  'Bending',
  'Shear',
  'Bearing',
  'Compression',
  'Tension',
  'Combined',
  'Joint',
  'Cover',
  'Rating',
] as const;
export type Group = (typeof GROUPS)[number];

/** A note whose clause is not yet worded for an edition. */
export interface Remark {
  readonly message: string;
  readonly clause?: Clause;
  readonly unconfirmed?: boolean;
  readonly routine?: boolean;
}

/** Where a given value is from. */
export interface Origin {
  /** The value is not known, and is NaN; so is everything that rests on it. */
  readonly missing?: Missing;
  /** `{}` in its message stands for the value. */
  readonly assumption?: Remark;
  readonly table?: Provenance;
  /** What it was found from, by other means than one equation. */
  readonly from?: readonly Term[];
}

type Equation = Pick<Formula, 'equation' | 'parameters' | 'over'>;

/**
 * One value of a calculation with what it rests on, so that a check carries its own steps, questions and
 * assumptions. Values are in pounds, inches and minutes, and a panel's are for one inch of its width.
 */
export interface Term {
  readonly symbol: string;
  readonly value: number;
  /** The unit that it is shown in. */
  readonly unit: Unit;
  readonly label: string;
  /** Absent for a constant, which has no step of its own. */
  readonly topic: Topic | undefined;
  readonly equation: Equation | undefined;
  readonly inputs: readonly Term[];
  readonly origin: Origin | undefined;
  /** The last walk of a lineage to reach it; a mark is quicker than a set. */
  walk: number;
}

function scaleOf(unit: Unit): number {
  switch (unit) {
    case 'ft':
    case 'lb-ft':
      return 1 / 12;
    case 'lb/ft':
    case 'in2/ft':
    case 'in3/ft':
    case 'lb-in2/ft':
      return 12;
    case 'psf':
      return 144;
    case 'pcf':
      return 1728;
    default:
      return 1;
  }
}

/** A value in `unit`, as a term holds it. */
export const fromUnit = (value: number, unit: Unit): number => value / scaleOf(unit);

export const quantityOf = ({ value, unit }: Pick<Term, 'value' | 'unit'>): Quantity =>
  measure(value * scaleOf(unit), unit);

const NO_INPUTS: readonly Term[] = [];

/** A term that is printed only within equations. One with no symbol is printed as its number. */
export const constant = (symbol: string, unit: Unit, value: number): Term => ({
  symbol,
  value,
  unit,
  label: '',
  topic: undefined,
  equation: undefined,
  inputs: NO_INPUTS,
  origin: undefined,
  walk: 0,
});

export const number = (value: number): Term => constant('', '', value);
export const ZERO = number(0);

type Terms<Values> = { [Index in keyof Values]: Term };

/** A part of the calculation and the clause that it follows; it makes the terms of that part. */
export class Topic {
  constructor(
    readonly group: Group,
    readonly clause: Clause = '',
  ) {}

  given(symbol: string, unit: Unit, label: string, value: number, origin?: Origin): Term {
    return {
      symbol,
      value,
      unit,
      label,
      topic: this,
      equation: undefined,
      inputs: origin?.from ?? NO_INPUTS,
      origin,
      walk: 0,
    };
  }

  /** A value that the project file may lack. */
  asked(symbol: string, unit: Unit, label: string, value: number | undefined, missing: Missing): Term {
    return this.given(symbol, unit, label, value ?? NaN, value === undefined ? { missing } : undefined);
  }

  work<Values extends readonly number[]>(
    symbol: string,
    unit: Unit,
    label: string,
    equation: Formula<Values>,
    ...inputs: Terms<Values>
  ): Term {
    return this.derived(symbol, unit, label, equation, inputs);
  }

  /** Factors that do not apply are left out. */
  product(symbol: string, unit: Unit, label: string, ...factors: (Term | undefined)[]): Term {
    const terms = present(factors);
    return this.derived(symbol, unit, label, productOf(terms.length), terms);
  }

  /** Parts that are absent are left out, and a lone part stands for the sum. */
  sum(symbol: string, unit: Unit, label: string, ...parts: (Term | undefined)[]): Term {
    const terms = present(parts);
    return terms.length > 1
      ? this.derived(symbol, unit, label, sumOf(terms.length), terms)
      : (terms[0] ?? ZERO);
  }

  ratio(symbol: string, label: string, over: Term, under: Term): Term {
    return this.derived(symbol, '', label, quotient, [over, under]);
  }

  private derived(
    symbol: string,
    unit: Unit,
    label: string,
    equation: Equation,
    inputs: readonly Term[],
  ): Term {
    const value = equation.over(inputs);
    return { symbol, value, unit, label, topic: this, equation, inputs, origin: undefined, walk: 0 };
  }
}

export function present<T>(entries: (T | undefined)[]): T[] {
  let count = 0;
  for (let index = 0; index < entries.length; index++) if (entries[index] !== undefined) count++;
  if (count === entries.length) return entries as T[];
  const there = new Array<T>(count);
  count = 0;
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index];
    if (entry !== undefined) there[count++] = entry;
  }
  return there;
}

/** The same term, resting on an assumption. */
export function assuming(
  { symbol, value, unit, label, topic, equation, inputs, origin }: Term,
  assumption: Remark,
): Term {
  const assumed = origin ? { ...origin, assumption } : { assumption };
  return { symbol, value, unit, label, topic, equation, inputs, origin: assumed, walk: 0 };
}

let walks = 0;

function gather(terms: readonly Term[], found: Term[]): Term[] {
  for (let index = 0; index < terms.length; index++) {
    const term = terms[index] as Term;
    if (term.walk === walks) continue;
    term.walk = walks;
    gather(term.inputs, found).push(term);
  }
  return found;
}

/** The terms and all that they rest on, each once and after its inputs. */
export function lineage(roots: readonly Term[]): Term[] {
  walks++;
  return gather(roots, []);
}

export const SECTION = new Topic('Section');
export const LOADS = new Topic('Loads');
