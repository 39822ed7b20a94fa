import { formula, greatestOf, rewritten } from './formula';

describe('formula', () => {
  it.each([
    ['a + b * 2', 11],
    ['a - b - 1', -2],
    ['24 / a / b', 2],
    ['2 * a^2', 18],
    ['(a + b) / 2', 3.5],
    ['sqrt(a^2 + b^2)', 5],
    ['min(a, b, 2) + max(a, b)', 6],
    ['pi * a', 3 * Math.PI],
  ])('works %s for 3 and 4', (equation, value) => {
    expect(formula(equation, 'a', 'b')(3, 4)).toBeCloseTo(value, 12);
  });

  it.each(['a + c', 'a b', '(a', 'a +'])('refuses %s', (equation) => {
    expect(() => formula(equation, 'a', 'b')(3, 4)).toThrow('cannot be read');
  });

  it('carries an unknown value through min and max', () => {
    expect(greatestOf(2)(1, NaN)).toBeNaN();
  });

  it('prints with other symbols, each replaced once', () => {
    expect(rewritten(formula('max(a, b) / a', 'a', 'b'), ['b', "M'_f"])).toBe("max(b, M'_f) / b");
  });
});
