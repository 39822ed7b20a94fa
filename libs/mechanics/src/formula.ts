/**
 * An equation that is both run and printed, so that the two cannot differ. It is true in any consistent units,
 * and is called with a number for each of its parameters.
 */
export interface Formula<Values extends readonly number[] = readonly number[]> {
  (...values: Values): number;
  readonly equation: string;
  readonly parameters: readonly string[];
}

type Node = (values: readonly number[]) => number;

const SYMBOL = /[A-Za-z]\w*/g;
const TOKEN = /[A-Za-z]\w*|[\d.]+|\S/g;

const OPERATORS: Record<string, { rank: number; join: (left: Node, right: Node) => Node }> = {
  '+': { rank: 1, join: (left, right) => (values) => left(values) + right(values) },
  '-': { rank: 1, join: (left, right) => (values) => left(values) - right(values) },
  '*': { rank: 2, join: (left, right) => (values) => left(values) * right(values) },
  '/': { rank: 2, join: (left, right) => (values) => left(values) / right(values) },
  '^': { rank: 3, join: (left, right) => (values) => power(left(values), right(values)) },
};

const power = (base: number, exponent: number): number => (exponent === 2 ? base * base : base ** exponent);

function compile(equation: string, parameters: readonly string[]): Node {
  const tokens = equation.match(TOKEN)?.reverse() ?? [];
  const fault = () => new Error(`The equation ${equation} cannot be read.`);

  function bracketed(): Node[] {
    const nodes = [expression(1)];
    for (let next = tokens.pop(); next !== ')'; next = tokens.pop()) {
      if (next !== ',') throw fault();
      nodes.push(expression(1));
    }
    return nodes;
  }

  function call(name: string): Node {
    const [first, ...others] = bracketed();
    if (!first) throw fault();
    if (name === 'sqrt') return (values) => Math.sqrt(first(values));
    const pick = name === 'min' ? Math.min : Math.max;
    return others.reduce((left, right) => (values) => pick(left(values), right(values)), first);
  }

  function operand(): Node {
    const token = tokens.pop() ?? '';
    if (token === '(' || (['sqrt', 'min', 'max'].includes(token) && tokens.pop() === '(')) return call(token);
    const index = parameters.indexOf(token);
    if (index >= 0) return (values) => values[index] ?? NaN;
    const constant = token === 'pi' ? Math.PI : Number.parseFloat(token);
    if (Number.isNaN(constant)) throw fault();
    return () => constant;
  }

  function expression(leastRank: number): Node {
    let left = operand();
    for (;;) {
      const operator = OPERATORS[tokens.at(-1) ?? ''];
      if (!operator || operator.rank < leastRank) return left;
      tokens.pop();
      left = operator.join(left, expression(operator.rank + 1));
    }
  }

  const root = expression(1);
  if (tokens.length > 0) throw fault();
  return root;
}

/** Symbols and numbers with `+ - * / ^`, parentheses, `pi`, `sqrt()`, `min()` and `max()`. */
export function formula<const Names extends readonly string[]>(
  equation: string,
  ...parameters: Names
): Formula<{ -readonly [Index in keyof Names]: number }> {
  let root: Node | undefined;
  const run = (...values: readonly number[]) => (root ??= compile(equation, parameters))(values);
  return Object.assign(run, { equation, parameters });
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
