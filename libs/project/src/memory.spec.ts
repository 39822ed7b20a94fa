import { Memory } from './memory';

describe('Memory', () => {
  it('tells keys apart by place, type and content', () => {
    const memory = new Memory();
    const keys = [[1], ['1'], [undefined, 1], [1, 1], [false], [null], [{ a: 1 }], [{ a: 2 }], [[]], []];
    const places = keys.map((_, place) => place);
    expect(keys.map((key, place) => memory.recall(key, () => place))).toEqual(places);
    expect(keys.map((key) => memory.recall(structuredClone(key), () => 'anew'))).toEqual(places);
  });

  it('tells apart more values of one fact than it lists', () => {
    const memory = new Memory();
    const keys = Array.from({ length: 30 }, (_, at) => [
      [at],
      [`${at}`],
      [{ at }],
      [[at]],
      [`[${at}]`],
    ]).flat();
    const places = keys.map((_, place) => place);
    expect(keys.map((key, place) => memory.recall(key, () => place))).toEqual(places);
    expect(keys.map((key) => memory.recall(structuredClone(key), () => 'anew'))).toEqual(places);
  });

  it('is not misled by a key that is changed afterwards', () => {
    const memory = new Memory();
    const plies = [{ thickness: 1 }];
    memory.recall([plies], () => 'thin');
    plies[0].thickness = 2;
    expect(memory.recall([plies], () => 'thick')).toBe('thick');
    expect(memory.recall([[{ thickness: 1 }]], () => 'anew')).toBe('thin');
  });

  it('forgets when it is full', () => {
    const memory = new Memory(3);
    for (const key of [1, 2, 3, 4]) memory.recall([key], () => 'old');
    expect(memory.recall([1], () => 'anew')).toBe('anew');
  });
});
