import { placesBearingOn } from './bearing';

const elements = [
  { id: 'F1', kind: 'floor', spans: ['10 ft'] },
  { id: 'F2', kind: 'floor', spans: ['12 ft'] },
  { id: 'F3', kind: 'floor', rating: '3 h' },
  { id: 'B1', kind: 'beam', carries: ['F3'] },
  { id: 'C1', kind: 'column', carries: ['B1'] },
  { id: 'C2', kind: 'column' },
  { id: 'W1', kind: 'wall', servesAs: ['exit-stair'], carries: [] },
];

test.each([
  ['a floor', 0, ['F1']],
  ['a column with a load path', 4, ['C1', 'B1', 'F3']],
  ['a column that may carry a floor', 5, ['C2', 'F1', 'B1', 'C1', 'F3']],
  ['a stair', 6, ['W1', 'F1', 'B1', 'C1', 'F3']],
])('%s is evaluated with all that bears on it', (_name, index, ids) =>
  expect(placesBearingOn({ building: {}, elements }, index).map((place) => elements[place].id)).toEqual(ids),
);
