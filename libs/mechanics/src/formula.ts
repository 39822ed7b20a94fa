/**
 * An equation that is both run and printed, so that the two cannot differ. It is true in any consistent units,
 * and is called with a number for each of its parameters.
 */
export interface Formula<Values extends readonly number[] = readonly number[]> {
  (...values: Values): number;
  readonly equation: string;
  readonly parameters: readonly string[];
}

const SYMBOL = /[A-Za-z]\w*/g;
const TOKEN = /[A-Za-z]\w*|[\d.]+|\S/g;

/** Part of an equation, worked out from the values of the parameters. */
type Expression = (values: readonly number[]) => number;

interface Operator {
  readonly rank: number;
  readonly of: (left: Expression, right: Expression) => Expression;
}

/** Squares and cubes are multiplied out, as by hand. */
const raised = (x: number, power: number) => (power === 2 ? x * x : power === 3 ? x * x * x : x ** power);

const OPERATORS = new Map<string | undefined, Operator>([
  ['+', { rank: 1, of: (left, right) => (values) => left(values) + right(values) }],
  ['-', { rank: 1, of: (left, right) => (values) => left(values) - right(values) }],
  ['*', { rank: 2, of: (left, right) => (values) => left(values) * right(values) }],
  ['/', { rank: 2, of: (left, right) => (values) => left(values) / right(values) }],
  ['^', { rank: 3, of: (left, right) => (values) => raised(left(values), right(values)) }],
]);

const FUNCTIONS = new Map(
  Object.entries<(...values: number[]) => number>({ sqrt: Math.sqrt, min: Math.min, max: Math.max }),
);

function parse(equation: string, parameters: readonly string[]): Expression {
  const tokens = equation.match(TOKEN)?.reverse() ?? [];
  const fault = () => new Error(`The equation ${equation} cannot be read.`);
  const next = (token: string) => tokens.at(-1) === token && tokens.pop();

  function closed<Inside>(inside: Inside): Inside {
    if (!next(')')) throw fault();
    return inside;
  }

  function operand(): Expression {
    if (next('(')) return closed(expression(1));
    const token = tokens.pop() ?? '';
    const call = FUNCTIONS.get(token);
    if (call && next('(')) {
      const parts = [expression(1)];
      while (next(',')) parts.push(expression(1));
      return closed((values) => call(...parts.map((part) => part(values))));
    }
    const place = parameters.indexOf(token);
    if (place >= 0) return (values) => values[place] ?? NaN;
    const constant = token === 'pi' ? Math.PI : Number.parseFloat(token);
    if (Number.isNaN(constant)) throw fault();
    return () => constant;
  }

  function expression(leastRank: number): Expression {
    let left = operand();
    for (;;) {
      const operator = OPERATORS.get(tokens.at(-1));
      if (!operator || operator.rank < leastRank) return left;
      tokens.pop();
      left = operator.of(left, expression(operator.rank + 1));
    }
  }

  const whole = expression(1);
  if (tokens.length > 0) throw fault();
  return whole;
}

/** Symbols and numbers with `+ - * / ^`, parentheses, `pi`, `sqrt()`, `min()` and `max()`. */
export function formula<const Names extends readonly string[]>(
  equation: string,
  ...parameters: Names
): Formula<{ -readonly [Index in keyof Names]: number }> {
  const expression = parse(equation, parameters);
  return Object.assign((...values: readonly number[]) => expression(values), { equation, parameters });
}

/** A formula's equation with other text in place of each parameter. */
export const rewritten = (
  { equation, parameters }: Pick<Formula, 'equation' | 'parameters'>,
  texts: readonly string[],
): string => equation.replace(SYMBOL, (symbol) => texts[parameters.indexOf(symbol)] ?? symbol);

/** Formulas over any number of parts. `write` gets the parts' numbers, from 1; each is built once. */
export function formulaOver(
  write: (parts: number[]) => [equation: string, ...parameters: string[]],
): (count: number) => Formula<number[]> {
  const built: Formula<number[]>[] = [];
  return (count) =>
    (built[count] ??= formula(...write(Array.from({ length: count }, (_, part) => part + 1))));
}

const listed = (write: (names: string[]) => string) =>
  formulaOver((parts) => {
    const names = parts.map((part) => `x${part}`);
    return [write(names), ...names];
  });

export const sumOf = listed((names) => names.join(' + '));
export const productOf = listed((names) => names.join(' * '));
export const leastOf = listed((names) => `min(${names.join(', ')})`);
export const greatestOf = listed((names) => `max(${names.join(', ')})`);
export const quotient = formula('x / y', 'x', 'y');
export const remainder = formula('max(x - y, 0)', 'x', 'y');
