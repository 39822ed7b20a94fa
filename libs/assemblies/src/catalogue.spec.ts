import { shippedRecords } from './catalogue';
import { readStandards } from './standards';

const tests = shippedRecords().map(({ test }) => test);

describe('the shipped catalogue', () => {
  it('gives every record an id of its own, its kind of evidence, a source and its cautions', () => {
    expect(new Set(tests.map(({ id }) => id)).size).toBe(tests.length);
    expect(tests.filter(({ evidence, sources, cautions }) => !(evidence && sources && cautions))).toEqual([]);
  });

  it('holds Tables 5 to 7 of the CLT Handbook as times reached, not as ratings', () => {
    const rows = tests
      .filter(({ id }) => id.startsWith('fpinnovations-nrc'))
      .map((test) => [
        test.kind,
        test.plyCount,
        test.protection.length,
        test.loading.percentOfAsd,
        test.timeReached,
        test.rating,
      ]);
    expect(rows).toEqual([
      ['wall', 3, 2, 58, 106, undefined],
      ['wall', 5, 0, 29, 113, undefined],
      ['wall', 5, 0, 23, 57, undefined],
      ['floor', 3, 2, 46, 77, undefined],
      ['floor', 5, 0, 75, 96, undefined],
      ['floor', 3, 1, 90, 86, undefined],
      ['floor', 5, 1, 120, 124, undefined],
      ['floor', 7, 0, 119, 178, undefined],
    ]);
  });
});

describe('the name of a standard', () => {
  it.each([
    ['ASTM E119', ['ASTM E119'], false],
    ['astm e-119-11a', ['ASTM E119'], false],
    ['ASTM E119 (2020) / UL263', ['ASTM E119', 'UL 263'], false],
    ['CAN/ULC-S101-M89; ISO 834', ['ULC S101'], false],
    ['UL 263, 14th edition', ['UL 263'], false],
    ['modified ASTM E119', ['ASTM E119'], true],
    ['ASTM E1190', [], true],
  ])('%s names %j', (typed, named, qualified) => {
    expect(readStandards(typed)).toEqual({ named, qualified });
  });
});
