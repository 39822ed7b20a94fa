import fc from 'fast-check';
import { beamDemands, envelope, patternDemands } from './beam';

const DEAD = { dead: 1, variable: 0 };
const LIVE = { dead: 0, variable: 1 };
const NONE = { dead: 0, variable: 0 };
const point = (at: number) => [{ at, dead: 1, variable: 0 }];

describe('beamDemands', () => {
  // The textbook coefficients for unit spans and loads: sagging, hogging, shear, and the end and interior reactions.
  it.each([
    ['one span', { spans: [1], uniform: DEAD }, [1 / 8, 0, 1 / 2, 1 / 2, 0]],
    ['two spans', { spans: [1, 1], uniform: DEAD }, [9 / 128, 1 / 8, 5 / 8, 3 / 8, 5 / 4]],
    ['two spans, patterned', { spans: [1, 1], uniform: LIVE }, [49 / 512, 1 / 8, 5 / 8, 7 / 16, 5 / 4]],
    ['three spans', { spans: [1, 1, 1], uniform: DEAD }, [0.08, 0.1, 0.6, 0.4, 1.1]],
    ['three spans, patterned', { spans: [1, 1, 1], uniform: LIVE }, [0.10125, 7 / 60, 37 / 60, 0.45, 1.2]],
    [
      'a point load off centre',
      { spans: [1], uniform: NONE, points: point(0.25) },
      [3 / 16, 0, 0.75, 0.75, 0],
    ],
    [
      'a point load on one of two spans',
      { spans: [1, 1], uniform: NONE, points: point(0.5) },
      [13 / 64, 3 / 32, 19 / 32, 13 / 32, 11 / 16],
    ],
    [
      'a right overhang, patterned',
      { spans: [1], rightCantilever: 0.5, uniform: LIVE },
      [1 / 8, 1 / 8, 5 / 8, 1 / 2, 9 / 8],
    ],
    [
      'a load at the left tip',
      { spans: [1], leftCantilever: 0.5, uniform: NONE, points: point(0) },
      [0, 0.5, 1, 0, 1.5],
    ],
    ['a load over a support', { spans: [1], uniform: NONE, points: point(1) }, [0, 0, 0, 1, 0]],
  ])('solves %s', (_name, beam, expected) => {
    expect(Object.values(beamDemands(beam))).toEqual(expected.map((value) => expect.closeTo(value, 9)));
  });

  it('finds the envelope of every pattern from the few that it tries', () => {
    const size = fc.integer({ min: 0, max: 30 });
    const load = { dead: size, variable: size };
    const overhang = fc.option(fc.integer({ min: 0, max: 10 }), { nil: undefined, freq: 2 });
    const beams = fc.record({
      spans: fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1, maxLength: 4 }),
      leftCantilever: overhang,
      rightCantilever: overhang,
      uniform: fc.record(load),
      points: fc.option(fc.array(fc.record({ ...load, at: size }), { maxLength: 3 }), {
        nil: undefined,
        freq: 2,
      }),
    });
    fc.assert(
      fc.property(beams, (beam) => {
        const patterns = Array.from({ length: 2 ** (beam.spans.length + 2) }, (_, bits) =>
          patternDemands(beam, (segment) => ((bits >> segment) & 1) === 1),
        );
        const all = Object.values(envelope(patterns));
        expect(Object.values(beamDemands(beam))).toEqual(all.map((value) => expect.closeTo(value, 6)));
      }),
      { seed: 16, numRuns: 500 },
    );
  });
});
