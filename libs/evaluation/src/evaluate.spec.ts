import { evaluate } from './evaluate';

const BUILDING = {
  code: 'IBC-2024',
  constructionType: 'IV-B',
  occupancy: 'B',
  sprinklers: 'NFPA-13',
  stories: 6,
};
const FLOOR = { id: 'F1', kind: 'floor', product: 'clt', grade: 'V1', layup: '5 x 1-3/8 in' };
const COLUMN = {
  id: 'C1',
  kind: 'column',
  product: 'glulam',
  width: '12 in',
  depth: '12 in',
  carries: ['F1'],
};
const BASE = { building: BUILDING, elements: [FLOOR, COLUMN] };

describe('the shared option', () => {
  it.each([
    ['type', { building: { ...BUILDING, constructionType: 'III-A' } }],
    ['edition', { building: { ...BUILDING, code: 'IBC-2021' } }],
    ['height', { building: { ...BUILDING, stories: 14 } }],
    ['spaces', { spaces: [{ id: 'S1', floorArea: '900 sf', exposedCeiling: '100 sf' }] }],
    ['carried element', { elements: [{ ...FLOOR, rating: '3 h' }, COLUMN] }],
    ['units', {}, { units: 'si' }],
  ])('changes nothing for a project with another %s', async (...[, difference, options]) => {
    await evaluate(BASE, { shared: true });
    const project = { ...BASE, ...difference };
    expect(await evaluate(project, { ...options, shared: true })).toEqual(await evaluate(project, options));
  });
});
