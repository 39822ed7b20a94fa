import { parseProject } from './parse';
import { irrelevantFields } from '../schema/relevance';

const parseElement = (element) => parseProject({ elements: [element] }).elements[0];
const beam = (fields) => parseElement({ id: 'B1', kind: 'beam', ...fields });
const floor = (fields) => parseElement({ id: 'F1', kind: 'floor', product: 'clt', ...fields });

test('names match whatever their case or abbreviation', () => {
  const building = {
    code: 2021,
    constructionType: 'Type 4B',
    occupancy: 'r2',
    sprinklers: 'nfpa 13',
    stories: '12',
  };
  expect(parseProject({ building }).building).toEqual({
    code: 'IBC-2021',
    constructionType: 'IV-B',
    occupancy: ['R-2'],
    sprinklers: 'NFPA-13',
    stories: 12,
  });
});

test('the format version may be text', () => {
  expect(['1', '1.0'].map((charline) => parseProject({ charline }).charline)).toEqual([1, 1]);
  for (const charline of ['2', 'one']) expect(() => parseProject({ charline })).toThrow('format version 1');
});

test('null and blank text are absent, and nothing is filled in', () => {
  const { input, ...element } = beam({ grade: ' ', width: null });
  expect(element).toEqual({ id: 'B1', kind: 'beam' });
});

test('sheathing may be none', () => expect(floor({ sheathing: 'None' }).sheathing).toBe(0));

describe('layup', () => {
  const plies = (layup) => floor({ layup }).layup.map((ply) => `${ply.thickness} ${ply.direction}`);

  test('alternates from a major ply', () => {
    expect(plies('3 x 1-3/8 in')).toEqual(['1.375 major', '1.375 minor', '1.375 major']);
    expect(plies(['1.5 in', '3/4 in', '1.5 in'])).toEqual(['1.5 major', '0.75 minor', '1.5 major']);
  });

  test('takes doubled plies', () => {
    expect(plies(['2 x 1 in major', '1 in', '2 x 1 in major']).map((ply) => ply.slice(2, 4))).toEqual(
      'ma ma mi ma ma'.split(' '),
    );
  });

  test.each([
    ['4 x 1-3/8 in', /outer plies/],
    ['5 x 6-7/8 in', /not the thickness of one ply/],
    ['1-3/8 in', /from 3 to 61 plies/],
    ['999 x 1 in', /from 1 to 61 plies/],
  ])('%s is refused', (layup, cause) => expect(() => floor({ layup })).toThrow(cause));
});

describe('protection', () => {
  const typeX = (thickness) => ({ material: 'type-x', thickness });

  test.each([
    ['2 x 5/8 in Type X', [typeX(0.625), typeX(0.625)]],
    ['(2) 5/8" type x gwb', [typeX(0.625), typeX(0.625)]],
    [
      ['5/8 in Type X', '1/2 in Type X'],
      [typeX(0.625), typeX(0.5)],
    ],
    [[{ material: 'Type X', thickness: '5/8 in', layers: 2 }], [typeX(0.625), typeX(0.625)]],
    ['None', []],
  ])('%j', (protection, layers) => expect(beam({ protection }).protection).toEqual(layers));

  test('an unknown covering is refused', () => {
    expect(() => beam({ protection: '1 in stucco paint' })).toThrow(/not a known covering/);
  });
});

describe('size', () => {
  test.each([
    [{ size: 'GL 8-3/4x24' }, { product: 'glulam', width: 8.75, depth: 24 }],
    [
      { size: '254x508 mm', product: 'glulam' },
      { width: 10, depth: 20 },
    ],
    [{ size: '8x12', product: 'sawn' }, { size: { width: 8, depth: 12 } }],
  ])('%j', (fields, read) => expect(beam(fields)).toMatchObject(read));

  test('a glulam size that could be nominal is refused', () => {
    expect(() => beam({ size: '8x12', product: 'glulam' })).toThrow(/actual width and depth/);
  });
});

test('fields that mean nothing for the kind or product are named', () => {
  expect(irrelevantFields(floor({ height: '10 ft', width: '8 ft', spans: '12 ft' }))).toEqual([
    'width',
    'height',
  ]);
});
