import fc from 'fast-check';
import { readQuantity } from './quantity';
import { SpellingError } from '@charline/input/spelling';
import { DIMENSIONS } from './units';

const ANY = Object.keys(DIMENSIONS);

// SI factors are those of NIST Special Publication 811, appendix B.
test.each([
  ['6-7/8 in', 6.875, 'length'],
  ['6 7/8"', 6.875, 'length'],
  ['6⅞ in', 6.875, 'length'],
  ['8¾”', 8.75, 'length'],
  [`12'-6"`, 150, 'length'],
  [`22' - 6 1/2"`, 270.5, 'length'],
  ['12’–6”', 150, 'length'],
  ['12 ft 6 in', 150, 'length'],
  ['175 mm', 6.889764, 'length'],
  ['3,600 mm', 141.732283, 'length'],
  ['3,6 m', 141.732283, 'length'],
  ['1,200 plf', 1200, 'lineLoad'],
  ['1.2 KLF', 1200, 'lineLoad'],
  ['14.5939 kN/m', 1000, 'lineLoad'],
  ['2.4 kPa', 50.125042, 'areaLoad'],
  ['2,4 kN/m²', 50.125042, 'areaLoad'],
  ['22 kip', 22_000, 'force'],
  ['22k', 22_000, 'force'],
  ['500#', 500, 'force'],
  ['11250 lb-ft', 11_250, 'moment'],
  ['-11.25 kip·ft', -11_250, 'moment'],
  ['1.355818 kN-m', 1000, 'moment'],
  ['1-1/2 h', 90, 'time'],
  ['2-hour', 120, 'time'],
  ['1 h 20 min', 80, 'time'],
  ['22,000 SF', 22_000, 'area'],
  ['92.90304 m2', 1000, 'area'],
  ['1.8e6 psi', 1_800_000, 'stress'],
  ['1.8 x 10^6 psi', 1_800_000, 'stress'],
  ['6.894757 MPa', 1000, 'stress'],
])('%s is %d', (typed, value, dimension) => {
  const read = readQuantity(typed, ANY);
  expect(read.dimension).toBe(dimension);
  expect(read.value / value).toBeCloseTo(1, 6);
});

test('a metric length at a limit stays at the limit', () => {
  expect(readQuantity('3.175 mm', ['length']).value).toBe(0.125);
});

test.each([
  ['12', /has no unit/],
  ['12 furlongs', /not a known unit/],
  ['50 psf', /is an area load. Give a length/],
  ['13/8 in', /not a proper fraction/],
  ['1/0 in', /not a proper fraction/],
  [`12'-14"`, /12 inches or more/],
  ['1.2.3 in', /not a number/],
  ['3,600 m', /could be 3600 or 3.600 m/],
  ['1e400 in', /too large/],
  ['wide', /is not a length/],
])('%s is refused', (typed, cause) => {
  expect(() => readQuantity(typed, ['length'])).toThrow(cause);
});

test('any text gives a finite number or a refusal', () => {
  const piece = fc.constantFrom(...`0 1 12 999 . , / - ' " e x ^ ⅞ in ft mm kip h psf`.split(' '), ' ');
  const typed = fc.oneof(
    fc.array(piece, { maxLength: 9 }).map((pieces) => pieces.join('')),
    fc.string({ unit: 'grapheme' }),
  );
  fc.assert(
    fc.property(typed, (text) => {
      try {
        return Number.isFinite(readQuantity(text, ANY).value);
      } catch (error) {
        return error instanceof SpellingError;
      }
    }),
    { seed: 1, numRuns: 5000 },
  );
});
