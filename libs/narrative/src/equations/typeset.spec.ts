import { parseExpression } from './expression';
import { equated, widthOf } from './formula';
import { latex } from './latex';
import { mathml } from './mathml';
import { typesetStep } from './typeset';

const linesOf = (step) => equated(typesetStep(step));

const step = (symbol, equation, inputs, [value, unit]) => ({
  group: 'Bending',
  label: 'A step',
  citation: '',
  symbol,
  equation,
  inputs: Object.entries(inputs).map(([name, [value, unit]]) => ({
    symbol: name,
    quantity: { value, unit },
  })),
  result: { value, unit },
});

/** The LaTeX of a step without its spacing and type styles. */
const written = (...parts) =>
  latex(linesOf(step(...parts)).flat())
    .replace(/\\text\{(.*?)\}/g, '$1')
    .replace(/\\thinspace|\s/g, '');

test('a step reads symbol, equation, values with units, result', () => {
  expect(written('M', 'w * L^2 / 8', { w: [115, 'lb/ft'], L: [11, 'ft'] }, [1739.4, 'lb-ft'])).toBe(
    String.raw`M=\frac{w{L}^{2}}{8}=\frac{115lb/ft\times{\left(11ft\right)}^{2}}{8}=1{,}739lb-ft`,
  );
});

test('a given value, or one that is copied from another symbol, is not repeated', () => {
  expect(written('D', undefined, {}, [50, 'psf'])).toBe('D=50psf');
  expect(written('w', 'D', { D: [50, 'psf'] }, [50, 'psf'])).toBe('w=D=50psf');
});

test.each([
  ['a - (b - c)', String.raw`a-\left(b-c\right)`],
  ['a / (b + c)', String.raw`\frac{a}{b+c}`],
  ['a / b / c', String.raw`\frac{\frac{a}{b}}{c}`],
  ['a / b * c', String.raw`\frac{a}{b}c`],
  ['a / b * c / d', String.raw`\frac{a}{b}\times\frac{c}{d}`],
  ['max(a - b, 0)', 'a-b'],
  ['(a / b)^2', String.raw`{\left(\frac{a}{b}\right)}^{2}`],
  ['(a + b)^(1/9)', String.raw`{\left(a+b\right)}^{1/9}`],
  ['(a^2)^3', String.raw`{\left({a}^{2}\right)}^{3}`],
  ['a * -b', String.raw`a\left(-b\right)`],
  ['-a^2', '-{a}^{2}'],
  ['2 * 0.85 * a', String.raw`2\times0.85a`],
  ['sqrt(a * b)', String.raw`\sqrt{ab}`],
  ['min(a, b)', String.raw`min\left(a,b\right)`],
  ['pi^2', '{π}^{2}'],
])('%s keeps its meaning when it is typeset', (equation, expected) => {
  expect(written('x', equation, {}, [1, ''])).toBe(`x=${expected}=1`);
});

test('a negative value is bracketed where it is substituted', () => {
  expect(written('x', 'a - b', { a: [1, ''], b: [-2, ''] }, [3, ''])).toBe(
    String.raw`x=a-b=1-\left(-2\right)=3`,
  );
});

test('a symbol may have a prime, a star, a Greek name or a comma in its subscript', () => {
  const inputs = { 'F*_b': [1, ''], 'E_min,f': [2, ''], beta_n: [3, ''] };
  expect(written("M'_f", 'F*_b*min(E_min,f, beta_n)', inputs, [2, ''])).toContain(
    String.raw`{M}_{f}^{\prime}={F}_{b}^{\ast}min\left({E}_{min,f},{β}_{n}\right)`,
  );
});

test('a long sum is broken before its operators, into lines that fit the column', () => {
  const names = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h'];
  const inputs = Object.fromEntries(names.map((name) => [name, [123456, 'lb-ft']]));
  const lines = linesOf(step('x', names.join(' + '), inputs, [987648, 'lb-ft']));
  expect(lines.length).toBeGreaterThan(2);
  expect(Math.max(...lines.map(widthOf))).toBeLessThanOrEqual(66);
  expect(lines.slice(1).map(([first]) => first.type)).toEqual(lines.slice(1).map(() => 'operator'));
});

test('a long list of arguments is broken after its commas', () => {
  const inputs = { D: [620.5, 'lb/ft'], L: [650, 'lb/ft'], R: [400, 'lb/ft'] };
  const lines = linesOf(step('w', 'max(D + L, D + R, D + 0.75 * L + 0.75 * R)', inputs, [1408, 'lb/ft']));
  expect(Math.max(...lines.map(widthOf))).toBeLessThanOrEqual(66);
});

test('a fraction that is wider than the column is written out with its brackets', () => {
  const inputs = { E: [1600000, 'psi'], h: [1.375, 'in'], z: [0.6875, 'in'] };
  const lines = linesOf(
    step('y', '(E * h * z + E * h * z + E * h * z) / (E * h + E * h)', inputs, [1.031, 'in']),
  );
  expect(Math.max(...lines.map(widthOf))).toBeLessThanOrEqual(66);
  expect(
    latex(lines.flat())
      .match(/\\text\{[()]\}| \/ /g)
      .join('')
      .replace(/\\text|[{} ]/g, ''),
  ).toBe('()/()');
});

test('MathML has real subscripts and fractions', () => {
  const [line] = linesOf(step('a_eff', 'x / 2', {}, [1, 'in2']));
  expect(mathml(line)).toMatch(/<msub><mrow><mi>a<\/mi><\/mrow><mtext>eff<\/mtext><\/msub>.*<mfrac>.*in²/);
});

test.each(['', 'a +', '(a', 'a b', 'min(a,)', 'a # b'])('%j is not an expression', (text) => {
  expect(() => parseExpression(text)).toThrow('cannot be read');
});
