/**
 * An equation that is both run and printed, so that the two cannot differ. It is true in any consistent units,
 * and is called with a number for each of its parameters.
 */
export interface Formula<Values extends readonly number[] = readonly number[]> {
  (...values: Values): number;
  readonly equation: string;
  readonly parameters: readonly string[];
  /** The same, for values that are held in terms. */
  readonly over: (terms: readonly { readonly value: number }[]) => number;
}

const SYMBOL = /[A-Za-z]\w*/g;
const TOKEN = /[A-Za-z]\w*|[\d.]+|\S/g;

const RANKS: Readonly<Record<string, number>> = { '+': 1, '-': 1, '*': 2, '/': 2, '^': 3 };
const FUNCTIONS = ['sqrt', 'min', 'max'];

function operation(left: string, operator: string, right: string): string {
  if (operator !== '^') return `(${left} ${operator} ${right})`;
  // Multiplying is far quicker than raising to a power.
  if (right === '2' || right === '3') return `(${Array(Number(right)).fill(left).join(' * ')})`;
  return `(${left} ** ${right})`;
}

/** An equation in JavaScript. It holds only known operators, numbers and what `read` makes of a parameter's place. */
function translate(equation: string, parameters: readonly string[], read: (place: number) => string): string {
  const tokens = equation.match(TOKEN)?.reverse() ?? [];
  const fault = () => new Error(`The equation ${equation} cannot be read.`);

  function bracketed(): string {
    const parts = [expression(1)];
    for (let next = tokens.pop(); next !== ')'; next = tokens.pop()) {
      if (next !== ',') throw fault();
      parts.push(expression(1));
    }
    return `(${parts.join()})`;
  }

  function operand(): string {
    const token = tokens.pop() ?? '';
    if (token === '(') return bracketed();
    if (FUNCTIONS.includes(token) && tokens.pop() === '(') return `Math.${token}${bracketed()}`;
    if (parameters.includes(token)) return read(parameters.indexOf(token));
    const constant = token === 'pi' ? Math.PI : Number.parseFloat(token);
    if (Number.isNaN(constant)) throw fault();
    return String(constant);
  }

  function expression(leastRank: number): string {
    let left = operand();
    for (;;) {
      const operator = tokens.at(-1) ?? '';
      const rank = RANKS[operator] ?? 0;
      if (rank < leastRank) return left;
      tokens.pop();
      left = operation(left, operator, expression(rank + 1));
    }
  }

  const source = expression(1);
  if (tokens.length > 0) throw fault();
  return source;
}

type Compiled<Input> = (inputs: readonly Input[]) => number;

/** Every equation is in our own source, never in a user's input. Compiled, it runs several times as fast as a tree. */
const compile = <Input>(source: string) => new Function('inputs', `return ${source}`) as Compiled<Input>;

/** Symbols and numbers with `+ - * / ^`, parentheses, `pi`, `sqrt()`, `min()` and `max()`. */
export function formula<const Names extends readonly string[]>(
  equation: string,
  ...parameters: Names
): Formula<{ -readonly [Index in keyof Names]: number }> {
  const compiled = <Input>(path: string) =>
    compile<Input>(translate(equation, parameters, (place) => `inputs[${place}]${path}`));
  let onNumbers: Compiled<number> | undefined;
  const run = (...values: readonly number[]) => (onNumbers ??= compiled(''))(values);
  const overAtFirst: Formula['over'] = (terms) => (made.over = compiled('.value'))(terms);
  const made = Object.assign(run, { equation, parameters, over: overAtFirst });
  return made;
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
