import { parseProject } from '@charline/project';
import { compareTests } from './compare-tests';

const PANEL = {
  kind: 'floor',
  product: 'clt',
  manufacturer: 'Example Mill',
  grade: 'V1',
  layup: '5 x 1-3/8 in',
  topping: 'none',
};
const JOINT = { type: 'half-lap', gap: '1/16 in', sealed: true };
const WHOLE = {
  ...PANEL,
  id: 'EX-1',
  protection: 'none',
  joint: JOINT,
  standard: 'ASTM E119',
  rating: '2 h',
  loading: { spans: ['12 ft'], total: '130 psf' },
};
const THIN = {
  ...WHOLE,
  id: 'EX.2',
  grade: undefined,
  joint: { type: 'half-lap', sealed: true },
  loading: { spans: ['12 ft'] },
  evidence: 'claim',
};
const FLOOR = {
  ...PANEL,
  id: 'F1',
  joint: JOINT,
  rating: '2 h',
  spans: ['12 ft'],
  loads: { dead: '50 psf', live: '80 psf' },
};

const compare = (tests, element = {}, options = {}) =>
  compareTests(parseProject({ tests, elements: [{ ...FLOOR, ...element }] }), {
    element: 'F1',
    tests: tests.map(({ id }) => id),
    ...options,
  });

describe('records beside an element', () => {
  it('asks the maker for exactly what the record lacks, and the designer for the rest', async () => {
    const { trials, rows } = await compare([THIN, WHOLE], { testsReviewed: ['EX-1'] });
    const [thin, whole] = trials;
    expect(thin.status).toBe('undetermined');
    expect(thin.lacking.map(({ field }) => field)).toEqual([
      'grade',
      'joint.gap',
      'loading.total',
      'evidence',
    ]);
    expect(thin.missing.map(({ field }) => field)).toEqual(['testsReviewed']);
    expect(thin.request.to).toBe('Example Mill');
    expect(thin.request.body).toMatch(
      /rating of 2 h[^]*1\. Grade\n2\. Joint gap\n3\. Total load.*\n4\. A copy.*\n\n/,
    );
    expect(whole).toMatchObject({ status: 'satisfied', lacking: [], request: undefined });
    expect(rows).toContainEqual({ item: 'grade', title: 'Grade', proposed: 'V1' });
  });

  it('still lists what is lacking of a record that differs, which it does not pass', async () => {
    const [trial] = (await compare([{ ...THIN, rating: '1 h' }])).trials;
    expect(trial.status).toBe('not-satisfied');
    expect(trial.lacking).toHaveLength(4);
  });

  it('takes the tests nearest to the element where none is named', async () => {
    const { trials } = await compare([], { manufacturer: undefined, topping: undefined, joint: undefined });
    expect(trials.length).toBeGreaterThan(0);
    for (const { request } of trials) expect(request.body).toContain('1. ');
  });

  it('writes no request where the element needs no rating', async () => {
    const [trial] = (await compare([THIN], { rating: '0 h' })).trials;
    expect(trial.status).toBe('not-applicable');
    expect(trial.request).toBeUndefined();
  });

  it.each([
    [{ element: 'F9' }, /no element with the id "F9"/],
    [{ tests: ['EX-l'] }, /no test with the id "EX-l"/],
    [{ tests: ['a', 'b', 'c', 'd'] }, /up to 3 tests/],
  ])('refuses %j', (options, message) => expect(compare([WHOLE], {}, options)).rejects.toThrow(message));
});
