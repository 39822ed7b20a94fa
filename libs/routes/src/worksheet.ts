import { type Formula, rewritten } from '@charline/mechanics';
import { measure, type Quantity, show, type Step, type UnitSystem } from '@charline/result';

/** What turns inches, pounds and minutes, per inch of a panel's width, into each unit. */
const SCALES = {
  '': 1,
  min: 1,
  in: 1,
  in3: 1,
  lb: 1,
  psi: 1,
  pcf: 1728,
  'lb-ft': 1 / 12,
  'lb-ft/ft': 1,
  'lb/ft': 12,
  'in2/ft': 12,
  'in3/ft': 12,
  'lb-in2/ft': 12,
} as const;
export type TermUnit = keyof typeof SCALES;

/** A named value in inches, pounds and minutes, with the unit in which it is shown. */
export interface Term {
  readonly symbol: string;
  readonly value: number;
  readonly unit: TermUnit;
}

export const term = (symbol: string, value: number, unit: TermUnit = ''): Term => ({ symbol, value, unit });

/** A term from a value in the unit in which it is shown. */
export const shownTerm = (symbol: string, value: number, unit: TermUnit): Term =>
  term(symbol, value / SCALES[unit], unit);

const quantityOf = ({ value, unit }: Term): Quantity => measure(value * SCALES[unit], unit);

/** Runs formulas on terms. Given a unit system, it also keeps each as a step. */
export class Worksheet {
  readonly steps: Step[] = [];
  private group = '';
  private citation = '';

  constructor(private readonly units?: UnitSystem) {}

  under(group: string, citation: string): this {
    [this.group, this.citation] = [group, citation];
    return this;
  }

  given(label: string, result: Term): Term {
    const { group, citation, units } = this;
    if (units)
      this.steps.push({
        group,
        label,
        symbol: result.symbol,
        inputs: [],
        result: quantityOf(result),
        citation,
      });
    return result;
  }

  work(label: string, symbol: string, unit: TermUnit, formula: Formula<never>, ...inputs: Term[]): Term {
    const result = term(symbol, (formula as Formula)(...inputs.map(({ value }) => value)), unit);
    const { group, citation, units } = this;
    if (!units || !Number.isFinite(result.value)) return result;
    const shown = inputs.map((input) => `(${show(quantityOf(input), units)})`);
    this.steps.push({
      group,
      label,
      symbol,
      equation: rewritten(
        formula,
        inputs.map((input) => input.symbol),
      ),
      inputs: inputs.map((input) => ({ symbol: input.symbol, quantity: quantityOf(input) })),
      substituted: rewritten(formula, shown),
      result: quantityOf(result),
      citation,
    });
    return result;
  }
}
