import { governingCheck } from './checks';
import { convert, inUnits, measure, show, showRating, showRatio, showSize } from './quantity';
import { worstStatus } from './status';

// Factors from NIST Special Publication 811, appendix B.
test.each([
  ['lb', 'kN', 0.004448222],
  ['lb/ft', 'kN/m', 0.0145939],
  ['lb-ft', 'kN-m', 0.001355818],
  ['lb-ft/ft', 'kN-m/m', 0.004448222],
  ['psf', 'kPa', 0.04788026],
  ['psi', 'MPa', 0.006894757],
  ['in4', 'mm4', 416231.4],
])('1 %s in %s', (unit, si, factor) => {
  const converted = convert(measure(1, unit), 'si');
  expect(converted.unit).toBe(si);
  expect(converted.value / factor).toBeCloseTo(1, 5);
});

test('a result is converted throughout, and only once', () => {
  const once = inUnits({ checks: [{ demand: measure(1, 'in'), ratio: 0.5 }] }, 'si');
  expect(inUnits(once, 'si')).toEqual({ checks: [{ demand: { value: 25.4, unit: 'mm' }, ratio: 0.5 }] });
});

test('a failing ratio never reads as 1.00', () => {
  expect([0.996, 1, 1.004, 1.236].map(showRatio)).toEqual(['1.00', '1.00', '1.01', '1.24']);
});

test('numbers read as drawings give them', () => {
  expect(show(measure(21788.6, 'lb-ft'))).toBe('21,789 lb-ft');
  expect([6.875, 0.625, 12, 3.792].map((inches) => showSize(inches))).toEqual([
    '6-7/8 in',
    '5/8 in',
    '12 in',
    '3.792 in',
  ]);
  expect([30, 80, 90, 120].map(showRating)).toEqual(['30 min', '80 min', '1.5 h', '2 h']);
});

test('a check with no capacity governs', () => {
  const checks = [{ ratio: 0.4 }, { ratio: null }, { ratio: 7 }];
  expect(governingCheck(checks)).toBe(checks[1]);
});

test('the worst status ignores what does not apply', () => {
  expect(worstStatus(['satisfied', 'not-applicable', 'needs-approval'])).toBe('needs-approval');
  expect(worstStatus(['undetermined', 'not-satisfied'])).toBe('not-satisfied');
});
