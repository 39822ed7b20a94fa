import { type Quantity, showNumber, type Step } from '@charline/result';
import { unitText } from '../units';
import { type Expression, parseExpression } from './expression';
import { type Formula, operator, PRIME, type Term, THIN } from './formula';

// prettier-ignore
const GREEK = new Map(Object.entries({
  alpha: 'α', beta: 'β', gamma: 'γ', delta: 'δ', Delta: 'Δ', eta: 'η', lambda: 'λ', pi: 'π', rho: 'ρ', sigma: 'σ', phi: 'φ',
}));

type Values = ReadonlyMap<string, Quantity>;

const number = (text: string): Term => ({ type: 'number', text: text.replace(/^-/, '−') });
const fence = (of: Formula): Formula => [{ type: 'fence', of }];

/** `M'_f`, `F*_b`, `EI_eff` or `beta_n`. A name such as `ratio` is set upright, as a word. */
function symbol(name: string): Formula {
  const [letters = '', ...subscripts] = name.replace(/['*]/g, '').split('_');
  const text = GREEK.get(letters) ?? letters;
  const base: Formula = [{ type: /[a-z]{3}/.test(text) ? 'word' : 'variable', text }];
  const marks = [...name.replace(/[^'*]/g, '')].map((mark): Term => ({
    type: 'sign',
    text: mark === '*' ? '∗' : PRIME,
  }));
  const sub = subscripts.join(',').replace('perp', '⊥') || undefined;
  return sub || marks.length > 0
    ? [{ type: 'scripts', base, sub, sup: marks.length > 0 ? marks : undefined }]
    : base;
}

/** A stiffness in the hundreds of millions is read more surely as a power of ten. */
function magnitude(value: number): Formula {
  if (Math.abs(value) < 1e7) return [number(showNumber(value))];
  const power = 3 * Math.floor(Math.log10(Math.abs(value)) / 3);
  const scale: Term = { type: 'scripts', base: [number('10')], sup: [number(String(power))] };
  return [number(showNumber(value / 10 ** power)), { type: 'sign', text: '×' }, scale];
}

const quantity = ({ value, unit }: Quantity): Formula =>
  unit === '' ? magnitude(value) : [...magnitude(value), THIN, { type: 'word', text: unitText(unit) }];

const bare = (expression: Expression): Expression =>
  expression.type === 'group' ? bare(expression.of) : expression;

const holdsQuotient = (factors: Expression): boolean =>
  factors.type === '/' || (factors.type === '*' && holdsQuotient(factors.left));

/** `max(x, 0)` as `x`, where the floor of zero played no part. */
function unclamped(expression: Expression, result: number): Expression {
  if (expression.type !== 'call' || expression.name !== 'max' || result <= 0) return expression;
  const [value, floor, ...others] = expression.args;
  return value && floor?.type === 'number' && floor.value === 0 && others.length === 0 ? value : expression;
}

const startsWithNumber = ([first]: Formula): boolean =>
  first?.type === 'scripts' ? startsWithNumber(first.base) : first?.type === 'number';

/** Symbols multiply by standing side by side; figures need a cross between them. */
function product(left: Formula, factor: Formula, values?: Values): Formula {
  const right = factor[0]?.type === 'sign' ? fence(factor) : factor;
  const crossed = startsWithNumber(right) || right[0]?.type === 'fraction' || values !== undefined;
  return [...left, crossed ? operator('×') : THIN, ...right];
}

function power(base: Formula, exponent: Formula): Formula {
  const [only] = base;
  if (base.length === 1 && only?.type === 'scripts' && !only.sup) return [{ ...only, sup: exponent }];
  const simple = base.length === 1 && only?.type !== 'scripts' && only?.type !== 'fraction';
  return [{ type: 'scripts', base: simple ? base : fence(base), sup: exponent }];
}

/** An expression in symbols or, given `values`, with each symbol's value and unit in its place. */
function typeset(expression: Expression, values?: Values): Formula {
  const set = (part: Expression) => typeset(part, values);
  switch (expression.type) {
    case 'number':
      return [number(showNumber(expression.value, 6))];
    case 'symbol': {
      const value = values?.get(expression.name);
      if (!value) return symbol(expression.name);
      return value.value < 0 ? fence(quantity(value)) : quantity(value);
    }
    case 'negation':
      return [{ type: 'sign', text: '−' }, ...set(expression.of)];
    case 'group':
      return bare(expression).type === '/' ? set(expression.of) : fence(set(expression.of));
    case 'call': {
      const of = expression.args.flatMap((arg, index): Formula =>
        index === 0 ? set(bare(arg)) : [{ type: 'sign', text: ',' }, THIN, ...set(bare(arg))],
      );
      return expression.name === 'sqrt'
        ? [{ type: 'root', of }]
        : [{ type: 'word', text: expression.name }, ...fence(of)];
    }
    case '+':
    case '-':
      return [
        ...set(expression.left),
        operator(expression.type === '+' ? '+' : '−'),
        ...set(expression.right),
      ];
    case '*':
      return product(set(expression.left), set(expression.right), values);
    case '/':
      if (expression.left.type === '*' && holdsQuotient(expression.left)) {
        // a / b * c / d is two fractions side by side, not one upon another.
        const { left, right } = expression.left;
        return product(set(left), set({ ...expression, left: right }), values);
      }
      return [{ type: 'fraction', over: set(bare(expression.left)), under: set(bare(expression.right)) }];
    case '^': {
      const exponent = bare(expression.right);
      // A built-up fraction is too small to read as an exponent.
      const raised: Formula =
        exponent.type === '/'
          ? [...set(exponent.left), { type: 'sign', text: '/' }, ...set(exponent.right)]
          : set(exponent);
      return power(set(expression.left), raised);
    }
  }
}

/** The sides of a step as it is written by hand: symbol, equation, values, result, less any that repeats the next. */
export function typesetStep(step: Step): Formula[] {
  const values = new Map(step.inputs.map((input) => [input.symbol, input.quantity]));
  const expression =
    step.equation === undefined
      ? undefined
      : unclamped(parseExpression(step.equation, [...values.keys()]), step.result.value);
  const worked = expression
    ? [typeset(expression), typeset(expression, values.size > 0 ? values : undefined)]
    : [];
  const sides = [symbol(step.symbol), ...worked, quantity(step.result)];
  const written = sides.map((side) => JSON.stringify(side));
  return sides.filter((_, index) => written[index] !== written[index + 1]);
}

/** Several given values side by side. */
export const typesetGivens = (steps: readonly Step[]): Formula =>
  steps.flatMap((step, index): Formula => [
    ...(index > 0 ? [{ type: 'sign', text: ',' } as const, THIN, THIN, THIN] : []),
    ...symbol(step.symbol),
    operator('='),
    ...quantity(step.result),
  ]);
