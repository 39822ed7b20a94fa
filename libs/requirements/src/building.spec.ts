import { fieldsOf, figureOf, neverFired, projectOf, rulesOf, verdicts, wall } from './requirements.fixture';
import { parseProject } from '@charline/project';
import { SCENARIO_FILES, scenariosIn } from '../../../test/scenarios/scenario';
import { codeOf, compareTypes, judgeBuilding } from '.';

// Expected values: IBC 2021 Tables 504.3, 504.4, 506.2 and 506.3.3, and Equations 5-1 and 5-2 by hand.

const findings = async (constructionType, more) => (await verdicts({ constructionType, ...more })).findings;

it.each([
  ['IV-A', 'B', 'NFPA-13', 270, 18],
  ['IV-B', 'R-2', 'NFPA-13', 180, 12],
  ['IV-C', 'B', 'NFPA-13', 85, 9],
  ['IV-C', ['B', 'A-3'], 'NFPA-13', 85, 6],
  ['IV-A', 'I-2', 'NFPA-13', 65, 7],
  ['III-A', 'B', 'none', 65, 5],
  ['III-A', 'B', 'NFPA-13R', 65, 5],
  ['V-A', 'R-2', 'NFPA-13R', 60, 4],
  ['V-B', 'R-3', 'NFPA-13D', 40, 3],
  ['II-B', 'E', 'NFPA-13', 75, 3],
])(
  'allows %s, Group %s, %s up to %i ft and %i stories',
  async (type, occupancy, sprinklers, feet, stories) => {
    const statuses = async (over) => {
      const found = await findings(type, {
        occupancy,
        sprinklers,
        height: `${feet + over} ft`,
        stories: stories + over,
      });
      return [found.height.status, found.stories.status];
    };
    expect(await statuses(0)).toEqual(['satisfied', 'satisfied']);
    expect(await statuses(1)).toEqual(['not-satisfied', 'not-satisfied']);
  },
);

const frontage = (length, width) => ({ frontage: { length: `${length} ft`, perimeter: '400 ft', width } });

it.each([
  [{ stories: 1 }, 72_000],
  [{ stories: 3 }, 54_000],
  [{ stories: 4 }, (3 * 54_000) / 4],
  [{ stories: 4, totalArea: '162000 sf' }, 54_000],
  [{ sprinklers: 'none' }, 18_000],
  [{ occupancy: 'R-2', sprinklers: 'NFPA-13R', stories: 4 }, 12_000],
  [frontage(400, '30 ft'), 54_000 + 0.75 * 18_000],
  [frontage(299, '25 ft'), 54_000 + 0.42 * 18_000],
  [frontage(100, '20 ft'), 54_000 + 0.17 * 18_000],
  [frontage(99, '30 ft'), 54_000],
  [frontage(400, '19 ft'), 54_000],
  [{ constructionType: 'IV-C', occupancy: 'M', sprinklers: 'none' }, 25_625],
])('allows a Type V-A office with %j a story of %i sf', async (more, area) => {
  const status = async (storyArea) =>
    (await findings('V-A', { ...more, storyArea: `${storyArea} sf` })).area.status;
  expect([await status(area), await status(area + 1)]).toEqual(['satisfied', 'not-satisfied']);
});

it('reads unlimited and not permitted', async () => {
  expect((await findings('V-B', { occupancy: 'R-3', storyArea: '900000 sf' })).area.status).toBe('satisfied');
  const { stories, area } = await findings('V-B', {
    occupancy: 'I-2',
    stories: 1,
    ...frontage(400, '30 ft'),
  });
  expect([stories.status, area.status, area.ratio]).toEqual(['not-satisfied', 'not-satisfied', undefined]);
});

it.each([['H-2'], ['I-3'], ['A-5'], [['B', 'H-4']]])('never guesses for Group %s', async (occupancy) => {
  const { height, stories, area } = await findings('IV-C', { occupancy });
  expect([height.status, stories.status, area.status]).toEqual(Array(3).fill('undetermined'));
});

it.each([
  [{ sprinklers: null, stories: 5 }, 'satisfied', []],
  [{ sprinklers: null, stories: 6 }, 'undetermined', ['building.sprinklers']],
  [{ sprinklers: null, stories: 10 }, 'not-satisfied', []],
  [{ occupancy: 'I-1', stories: 4 }, 'satisfied', []],
  [{ occupancy: 'I-1', stories: 5 }, 'undetermined', ['building.occupancy']],
  [{ occupancy: ['B', 'H-4'], stories: 10 }, 'not-satisfied', []],
  [{ stories: null }, 'undetermined', ['building.stories']],
])('asks of a Type IV-C with %j only what could change the verdict', async (more, status, fields) => {
  const { stories } = await findings('IV-C', more);
  expect([stories.status, fieldsOf(stories)]).toEqual([status, fields]);
});

it('asks for the edition', async () => {
  expect(fieldsOf((await findings('IV-C', { code: null })).edition)).toEqual(['building.code']);
  expect((await findings('IV-C')).edition).toBeUndefined();
});

it.each([
  ['R-2', 'none', 'not-satisfied'],
  ['R-2', 'NFPA-13D', 'not-satisfied'],
  ['R-2', 'NFPA-13R', 'satisfied'],
  ['R-3', 'NFPA-13D', 'satisfied'],
  ['I-1 Condition 1', 'NFPA-13R', 'satisfied'],
  ['B', 'none', 'satisfied'],
  ['B', 'NFPA-13', undefined],
])('judges Group %s with sprinklers %s', async (occupancy, sprinklers, status) =>
  expect((await findings('V-A', { occupancy, sprinklers })).sprinklers?.status).toBe(status),
);

it('counts stories from a podium, and height from grade', async () => {
  const over = (occupancy) => findings('III-A', { occupancy, stories: 6, podiumStories: 2, height: '86 ft' });
  const { stories, height, podium } = await over(['R-2', 'A-3']);
  expect([figureOf(stories, 'actual'), height.status, podium.status]).toEqual([
    4,
    'not-satisfied',
    'satisfied',
  ]);
  expect((await over('E')).podium.status).toBe('not-satisfied');
});

it('lists the conditions and inspections of a tall building', async () => {
  const elements = [wall({ id: 'W', exterior: true, protection: '2 x 5/8 in Type X' })];
  const { conditions, inspections } = await verdicts(
    { constructionType: 'IV-B', height: '121 ft' },
    { elements },
  );
  const cited = (notes) => notes.map(({ citation }) => citation.replace('IBC ', ''));
  expect(cited(conditions)).toEqual(
    expect.arrayContaining(['722.7.2.1', '722.7.2.2', '703.7', '2303.1.4', '403.3.2']),
  );
  expect(cited(inspections)).toEqual(['1705.5.3', '1705.5.3', '1705.20', '110.3.5', '1705.18']);
  expect(cited((await verdicts({ constructionType: 'IV-B', height: '120 ft' })).conditions)).not.toContain(
    '403.3.2',
  );
});

it('has the Type III floor condition in 2024 only', async () => {
  const conditions = async (code) =>
    rulesOf((await verdicts({ constructionType: 'III-A', code })).conditions);
  expect([await conditions('IBC-2021'), await conditions('IBC-2024')]).toEqual([
    [],
    ['type-iii-floor-at-wall'],
  ]);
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
    expect(figureOf(findings[0], 'allowed')).toBeCloseTo(54.864);
  });

  it('refuses a project with no building', () =>
    expect(compareTypes(projectOf(null))).rejects.toThrow('needs a building'));
});

it.each([
  [{ occupancy: 'M' }, "Group M is not in the building's occupancy"],
  [{ occupancy: 'B', story: 3 }, 'no story 3'],
  [{ occupancy: 'B', story: -1 }, 'no story -1'],
])('refuses the fire area %j', (fireAreas, message) =>
  expect(() => projectOf({ fireAreas })).toThrow(message),
);

it('has fired every rule, here or in a scenario', async () => {
  for (const { project } of SCENARIO_FILES.filter((file) => file.startsWith('building')).flatMap(scenariosIn))
    await judgeBuilding(codeOf(parseProject(project), 'us'));
  expect(neverFired('height-and-area', 'building', 'fire-areas', 'not-examined')).toEqual([]);
}, 120_000);
