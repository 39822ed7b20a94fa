import { evaluate } from '@charline/evaluation';
import { BEAM, COLUMN, FLOOR, LUMBER, WALL } from './calculation.fixture';

const NLT = { ...FLOOR, ...LUMBER };
const SAWN = { ...BEAM, product: 'sawn', species: 'Douglas Fir-Larch', grade: 'No.1' };

// Each differs from the one that it is spread from in one fact.
const ELEMENTS = [
  BEAM,
  { ...BEAM, grade: '24F-V8', spans: ['18 ft', '18 ft'] },
  { ...BEAM, spans: ['18 ft', '18 ft'] },
  { ...BEAM, width: '8-3/4 in' },
  { ...BEAM, depth: '15 in' },
  { ...BEAM, exposed: ['bottom'] },
  { ...BEAM, bracing: '9 ft' },
  { ...BEAM, spans: ['30 ft'] },
  { ...BEAM, designValues: { Fb: '1800 psi' } },
  { ...BEAM, rating: '90 min' },
  { ...BEAM, protection: '1 x 5/8 in Type X' },
  SAWN,
  { ...SAWN, species: 'Hem-Fir' },
  COLUMN,
  { ...COLUMN, height: '20 ft' },
  { ...COLUMN, kind: 'tie', height: undefined },
  FLOOR,
  { ...FLOOR, grade: 'E1' },
  { ...FLOOR, layup: '7 x 1-3/8 in' },
  { ...FLOOR, spanDirection: 'minor' },
  { ...FLOOR, plies: 'whole' },
  { ...FLOOR, loads: { dead: '50 psf', live: '400 psf' } },
  WALL,
  { ...WALL, layup: ['2 in', '1 in', '1-3/8 in'] },
  { ...WALL, layup: ['1-3/8 in', '1 in', '2 in'] },
  NLT,
  { ...NLT, size: '2x10' },
];

const explained = (element, options) =>
  evaluate(
    { charline: 1, elements: [{ id: 'E', rating: '1 h', ...element }] },
    { explain: true, ...options },
  );

describe("an element's result", () => {
  it('turns on each of its facts, and not on what was evaluated before', async () => {
    const results = new Map();
    for (const element of ELEMENTS) results.set(element, JSON.stringify(await explained(element)));
    expect(new Set(results.values()).size).toBe(ELEMENTS.length);
    for (const element of ELEMENTS.toReversed()) {
      await explained(element, { units: 'si' });
      expect(JSON.parse(JSON.stringify(await explained(element)))).toEqual(JSON.parse(results.get(element)));
    }
  });

  it('is not reached by a caller that changes an earlier one', async () => {
    const spoil = (node) => {
      for (const [key, value] of Object.entries(node))
        if (typeof value === 'number') node[key] = 0;
        else if (value && typeof value === 'object') spoil(value);
    };
    for (const element of [BEAM, COLUMN, FLOOR, NLT]) {
      const result = await explained(element);
      const before = JSON.stringify(result);
      spoil(result);
      expect(JSON.parse(JSON.stringify(await explained(element)))).toEqual(JSON.parse(before));
    }
  });
});
