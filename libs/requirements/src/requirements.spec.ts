import { CONSTRUCTION_TYPES, EDITIONS, KINDS } from '@charline/project';
import { codeOf, compareTypes, heavyTimberSize } from '.';
import { demands, projectOf } from './requirements.fixture';

// The verdicts of single clauses are in test/scenarios. Expected values here are read from the 2021 IBC.

it('finds exactly one row of Table 601 for every type, element and edition', async () => {
  const uses = (kind) =>
    ['floor', 'roof'].flatMap((supports) =>
      kind === 'wall'
        ? [true, false].flatMap((exterior) =>
            [true, false].map((loadBearing) => ({ supports, exterior, loadBearing })),
          )
        : ['primary', 'secondary'].map((role) => ({ supports, role })),
    );
  for (const code of EDITIONS)
    for (const name of CONSTRUCTION_TYPES)
      for (const element of KINDS.flatMap((kind) => uses(kind).map((use) => ({ kind, ...use })))) {
        const { reasons } = await demands({ constructionType: name, code }, element);
        expect(reasons.filter(({ rule }) => rule.startsWith('row-'))).toHaveLength(1);
      }
});

it.each([
  [{ kind: 'beam', rating: '1 h' }],
  [{ kind: 'floor', rating: '1 h' }],
  [{ kind: 'wall', rating: '59 min', loadBearing: false }],
  [{ kind: 'wall', rating: '1 h' }],
  [{ kind: 'wall', rating: '0 h' }],
])('has no findings on %j without a building', async (element) =>
  expect((await demands(null, element)).findings).toEqual({}),
);

// IBC 2304.11. A result shows no size for these: the walls need an hour instead, and the others need no size.
it.each([
  [{ kind: 'wall', product: 'clt', layup: ['1 in', '1-15/16 in', '1 in'] }, 'not-satisfied'],
  [{ kind: 'wall', product: 'nlt', depth: '3-15/16 in' }, 'not-satisfied'],
  [{ kind: 'roof', product: 'light-frame' }, 'not-satisfied'],
  [{ kind: 'connection' }, 'satisfied'],
])('judges the heavy timber size of %j', async (element, status) => {
  const building = { constructionType: 'IV-HT', sprinklers: 'none' };
  const project = projectOf(building, { elements: [{ id: 'E', ...element }] });
  expect((await heavyTimberSize(project.elements[0], codeOf(project, 'us'))).status).toBe(status);
});

describe('compareTypes', () => {
  const tower = projectOf({ occupancy: 'R-2', stories: 9, height: '100 ft' });

  it('finds the types that fit, with their limits, ratings and exposure', async () => {
    const { types } = await compareTypes(tower);
    const fitting = types.filter(({ status }) => status === 'satisfied');
    expect(fitting.map(({ id }) => id)).toEqual(['I-A', 'I-B', 'IV-A', 'IV-B']);
    const { allowed, ratings, exposure } = fitting[3];
    expect(allowed).toEqual({
      height: '180 ft',
      stories: '12 stories',
      storyArea: '123,000 sf',
      totalArea: '369,000 sf',
    });
    expect(ratings.find(({ id }) => id === 'roof')).toMatchObject({ minutes: 60, text: '1 h' });
    expect(exposure.message).toContain('up to 20%');
    expect(types.filter(({ timber, exposure }) => !timber.rule || !exposure.rule)).toEqual([]);
  });

  it('gives SI', async () => {
    const { allowed, findings } = (await compareTypes(tower, { units: 'si' })).types.find(
      ({ id }) => id === 'IV-B',
    );
    expect(allowed.height).toBe('54.864 m');
    expect(findings[0].figures.find(({ id }) => id === 'allowed').quantity.value).toBeCloseTo(54.864);
  });

  it('refuses a project with no building', () =>
    expect(compareTypes(projectOf(null))).rejects.toThrow('needs a building'));
});
