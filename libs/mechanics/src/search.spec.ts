import fc from 'fast-check';
import { firstPassing } from './search';

const passes = (ratio) => ratio <= 1;

describe('firstPassing', () => {
  it('finds the step that trying each in turn finds, however wrong its power', () => {
    const ratio = fc.oneof(fc.double({ min: 0, max: 4, noNaN: true }), fc.constantFrom(1, Infinity));
    fc.assert(
      fc.property(fc.array(ratio, { maxLength: 60 }), fc.constantFrom(-2, -1, 1, 2), (drawn, power) => {
        const ratios = drawn.toSorted((one, other) => Number(other > one) - Number(other < one));
        const steps = { first: 0, last: ratios.length - 1, passes, power, sizeAt: (step) => step + 1 };
        expect(firstPassing({ ...steps, ratioAt: (step) => ratios[step] }) ?? -1).toBe(
          ratios.findIndex(passes),
        );
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('needs two trials where the ratio goes as its power', () => {
    // A ratio of (L / 200.5)^2, cut from a span of 300.
    const ratioAt = jest.fn((step) => ((299 - step) / 200.5) ** 2);
    const known = { size: 300, ratio: (300 / 200.5) ** 2 };
    const sizeAt = (step) => 299 - step;
    expect(firstPassing({ first: 0, last: 250, ratioAt, passes, power: 2, sizeAt, known })).toBe(99);
    expect(ratioAt.mock.calls).toEqual([[99], [98]]);
  });
});
