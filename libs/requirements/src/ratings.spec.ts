import {
  beam,
  column,
  demands,
  fieldsOf,
  floor,
  neverFired,
  tryScenarios,
  roof,
  rulesOf,
  studWall,
  wall,
} from './requirements.fixture';
import { CONSTRUCTION_TYPES, EDITIONS, KINDS } from '@charline/project';

// Expected values are read from the 2021 IBC: Table 601 as Koch and Hunter print it, and the sections named.

const minutes = async (...given) => (await demands(...given)).minutes;
const type = (constructionType, more) => ({ constructionType, ...more });

describe('Table 601', () => {
  // In the order I-A, I-B, II-A, II-B, III-A, III-B, IV-A, IV-B, IV-C, IV-HT, V-A, V-B.
  const far = { exterior: true, fireSeparationDistance: '40 ft' };
  it.each([
    ['primary frame', beam(), [3, 2, 1, 0, 1, 0, 3, 2, 2, 0, 1, 0]],
    ['exterior bearing wall', wall(far), [3, 2, 1, 0, 2, 2, 3, 2, 2, 2, 1, 0]],
    ['interior bearing wall', wall(), [3, 2, 1, 0, 1, 0, 3, 2, 2, 0, 1, 0]],
    ['partition', wall({ loadBearing: false }), [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]],
    ['floor', floor(), [2, 2, 1, 0, 1, 0, 2, 2, 2, 0, 1, 0]],
    ['floor purlin', beam({ role: 'secondary' }), [2, 2, 1, 0, 1, 0, 2, 2, 2, 0, 1, 0]],
    ['roof', roof(), [1.5, 1, 1, 0, 1, 0, 1.5, 1, 1, 0, 1, 0]],
    ['roof-only frame, note a', beam({ supports: 'roof' }), [2, 1, 1, 0, 1, 0, 2, 1, 1, 0, 1, 0]],
    ['roof-only wall, note a', wall({ supports: 'roof' }), [2, 1, 1, 0, 1, 0, 3, 2, 2, 0, 1, 0]],
  ])('rates a %s in every type and edition', async (_, element, hours) => {
    for (const code of EDITIONS) {
      const found = await Promise.all(
        CONSTRUCTION_TYPES.map((name) => minutes(type(name, { code }), element)),
      );
      expect(found).toEqual(hours.map((hour) => hour * 60));
    }
  });

  it('finds exactly one row for every type, element and edition', async () => {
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
          const { reasons } = await demands(type(name, { code }), element);
          expect(rulesOf(reasons).filter((rule) => rule.startsWith('row-'))).toHaveLength(1);
        }
  });

  it.each([
    ['a column is primary frame whatever its role', column({ role: 'secondary' }), 180],
    ['a panel on columns is primary frame', floor({ role: 'primary' }), 180],
    ['a higher stated rating governs', floor({ rating: '3 h' }), 180],
    ['a lower stated rating does not', floor({ rating: '1 h' }), 120],
  ])('%s', async (_, element, expected) => expect(await minutes('IV-A', element)).toBe(expected));

  it.each([
    ['III-A', 'B', roof({ heightAboveFloor: '20 ft' }), 0],
    ['III-A', 'B', roof({ heightAboveFloor: `19'-11"` }), 60],
    ['III-A', 'B', beam({ supports: 'roof', heightAboveFloor: '24 ft' }), 0],
    ['III-A', 'B', column({ supports: 'roof', heightAboveFloor: '24 ft' }), 60],
    ['III-A', ['B', 'M'], roof({ heightAboveFloor: '24 ft' }), 60],
    ['III-A', 'H-3', roof({ heightAboveFloor: '24 ft' }), 60],
    ['IV-C', 'B', roof({ heightAboveFloor: '24 ft' }), 60],
  ])('applies note b in %s, Group %s (%#)', async (name, occupancy, element, expected) =>
    expect(await minutes(type(name, { occupancy }), element)).toBe(expected),
  );

  it.each([
    ['III-A', roof(), true],
    ['II-B', roof(), true],
    ['I-B', beam({ supports: 'roof' }), true],
    ['I-A', roof(), false],
    ['IV-C', roof(), false],
    ['III-A', floor(), false],
    ['III-A', column({ supports: 'roof' }), false],
    ['III-A', roof({ rating: '1 h' }), false],
    ['IV-HT', floor(), true],
    ['IV-HT', floor({ servesAs: 'unit-separation' }), false],
  ])(
    'lets heavy timber suffice in %s only where no hourly rating is due (%#)',
    async (name, element, suffices) =>
      expect((await demands(name, element)).heavyTimberSuffices).toBe(suffices),
  );

  it.each([
    [2, wall(), 0],
    [3, wall(), 60],
    [5, wall({ levelsCarried: 2 }), 0],
    [5, wall({ levelsCarried: 3 }), 60],
    [5, wall({ supports: 'roof' }), 0],
    [5, wall({ loadBearing: false, layup: ['1-1/2 in', '1 in', '1-1/2 in'] }), 0],
    [5, wall({ loadBearing: false, layup: '3 x 1-1/4 in' }), 60],
    [1, studWall(), 60],
  ])('rates an interior wall in a %i-story Type IV-HT (%#)', async (stories, element, expected) =>
    expect(await minutes(type('IV-HT', { stories }), element)).toBe(expected),
  );

  it('lists each default, and marks the 2024 table unconfirmed', async () => {
    const { assumptions, reasons } = await demands(type('IV-C', { code: 'IBC-2024' }), beam());
    expect(rulesOf(assumptions)).toEqual(['assume-primary', 'assume-supports-floor', 'assume-interior']);
    expect(reasons[0].unconfirmed).toBe(true);
    expect((await demands('IV-C', beam())).reasons[0].unconfirmed).toBeUndefined();
  });
});

describe('exterior walls, Table 705.5', () => {
  const at = (fireSeparationDistance) => wall({ exterior: true, loadBearing: false, fireSeparationDistance });
  it.each([
    ['IV-C', 'M', 'none', `4'-11"`, 120],
    ['IV-C', 'M', 'none', '5 ft', 60],
    ['IV-A', 'M', 'none', `9'-11"`, 120],
    ['IV-A', 'M', 'none', '10 ft', 60],
    ['V-B', 'B', 'none', `9'-11"`, 60],
    ['V-B', 'B', 'none', '10 ft', 0],
    ['V-B', 'R-3', 'NFPA-13D', '5 ft', 0],
    ['III-B', 'B', 'none', `29'-11"`, 60],
    ['III-B', 'B', 'none', '30 ft', 0],
    ['IV-C', 'B', 'NFPA-13', `19'-11"`, 60],
    ['IV-C', 'B', 'NFPA-13', '20 ft', 0],
    ['IV-B', 'H-3', 'NFPA-13', '20 ft', 120],
    ['V-A', ['B', 'S-1'], 'none', '0 ft', 120],
  ])('%s, Group %s, sprinklers %s, at %s', async (name, occupancy, sprinklers, distance, expected) =>
    expect(await minutes(type(name, { occupancy, sprinklers }), at(distance))).toBe(expected),
  );

  it('takes a wall with a fire separation distance as exterior', async () =>
    expect(await minutes('III-B', wall({ fireSeparationDistance: '40 ft' }))).toBe(120));

  it('gives a member in an exterior wall the rating of that wall', async () =>
    expect(await minutes('IV-HT', column({ exterior: true }))).toBe(120));
});

describe('ratings from other uses', () => {
  const serving = (servesAs, more) => wall({ loadBearing: false, servesAs, ...more });
  it.each([
    ['V-B', {}, serving('shaft', { storiesConnected: 3 }), 60],
    ['V-B', {}, serving('shaft', { storiesConnected: 4 }), 120],
    ['V-B', { stories: 3, basements: 1 }, serving('exit-stair'), 120],
    ['IV-C', {}, serving('hoistway'), 120],
    ['V-B', {}, serving('unit-separation'), 30],
    ['V-B', { sprinklers: 'NFPA-13R' }, serving('unit-separation'), 60],
    ['IV-HT', {}, floor({ servesAs: 'unit-separation' }), 60],
    ['V-B', {}, serving('smoke-barrier'), 60],
    ['V-B', {}, serving('corridor'), 0],
    ['V-B', { sprinklers: 'none' }, serving('corridor', { occupantLoad: 30 }), 0],
    ['V-B', { sprinklers: 'none' }, serving('corridor', { occupantLoad: 31 }), 60],
    ['V-B', { occupancy: 'R-2' }, serving('corridor', { occupantLoad: 10 }), 0],
    ['V-B', { occupancy: 'R-2' }, serving('corridor', { occupantLoad: 11 }), 30],
    ['V-B', { occupancy: 'I-1 Condition 1' }, serving('corridor', { occupantLoad: 2 }), 60],
    ['V-B', {}, serving('fire-wall'), 120],
    ['III-B', {}, serving('fire-wall'), 180],
    ['V-B', { occupancy: ['B', 'S-1'] }, serving('fire-area-separation'), 180],
    ['V-B', { occupancy: ['A-2', 'B'] }, serving('occupancy-separation'), 60],
    ['V-B', { occupancy: ['A-2', 'B'], sprinklers: 'none' }, serving('occupancy-separation'), 120],
    ['V-B', { occupancy: ['A-2', 'B', 'M'] }, serving('occupancy-separation', { separates: ['B', 'M'] }), 0],
    ['V-B', {}, serving('occupancy-separation', { separates: ['I-2', 'I-1 Condition 2'] }), 120],
    ['V-B', {}, serving('incidental-use-separation', { rating: '1 h' }), 60],
  ])('in %s %j (%#)', async (name, building, element, expected) =>
    expect(await minutes(type(name, building), element)).toBe(expected),
  );

  it('lists every source, the highest first', async () => {
    const { reasons } = await demands(
      type('V-A', { stories: 4 }),
      wall({ servesAs: ['smoke-barrier', 'shaft'] }),
    );
    expect(rulesOf(reasons)).toEqual([
      'shaft-tall',
      'row-interior-bearing-wall',
      'smoke-barrier',
      'shaft-matches-floor',
    ]);
  });

  it('fails an arrangement that a table does not permit', async () => {
    const { findings } = await demands(
      type('V-B', { occupancy: 'R-2', sprinklers: 'none' }),
      serving('corridor'),
    );
    expect(findings.use).toMatchObject({ status: 'not-satisfied', citation: 'IBC Table 1020.2' });
  });
});

describe('supporting construction', () => {
  const elements = [
    wall({ id: 'shaft', servesAs: 'shaft', storiesConnected: 4 }),
    wall({ id: 'demising', servesAs: 'unit-separation' }),
    beam({ id: 'B1', carries: ['shaft', 'E'] }),
    roof({ id: 'R1' }),
  ];
  it.each([
    ['V-B', 'shaft', 120],
    ['V-B', 'B1', 120],
    ['V-B', 'demising', 0],
    ['IV-HT', 'demising', 60],
  ])('in %s, under %s', async (name, carries, expected) =>
    expect(await minutes(name, column({ carries }), { elements })).toBe(expected),
  );

  it('leaves heavy timber open under a heavy timber roof', async () => {
    const found = await demands('III-A', beam({ supports: 'roof', carries: 'R1' }), { elements });
    expect(found.heavyTimberSuffices).toBe(true);
  });
});

describe('missing facts', () => {
  it.each([
    [null, beam(), 0, ['rating']],
    [{}, beam({ rating: '1 h' }), 60, ['building.constructionType']],
    ['V-A', wall({ exterior: true, loadBearing: false }), 0, ['fireSeparationDistance']],
    [type('V-A', { occupancy: 'M' }), wall({ exterior: true }), 60, ['fireSeparationDistance']],
    [
      type('V-A', { occupancy: null }),
      wall({ exterior: true, fireSeparationDistance: '2 ft' }),
      60,
      ['building.occupancy'],
    ],
    [type('V-B', { sprinklers: null }), wall({ servesAs: 'corridor' }), 0, ['building.sprinklers']],
    ['V-A', wall({ servesAs: 'occupancy-separation' }), 60, ['separates']],
    ['V-A', wall({ servesAs: 'occupancy-separation', separates: ['B', 'H-3'] }), 60, ['rating']],
    ['V-A', wall({ servesAs: 'incidental-use-separation' }), 60, ['rating']],
    ['V-A', beam({ carries: 'W9' }), 60, ['carries']],
    ['IV-HT', wall({ layup: null }), 0, ['layup']],
  ])('leave the rating open where they could raise it (%#)', async (building, element, least, fields) => {
    const found = await demands(building, element);
    expect([found.minutes, found.leastMinutes, fieldsOf(found)]).toEqual([null, least, fields]);
  });

  it.each([
    [null, beam({ rating: '90 min' }), 90],
    [null, beam({ rating: '0 h' }), 0],
    ['IV-C', wall({ exterior: true }), 120],
    [type('IV-C', { stories: null }), wall({ servesAs: 'shaft' }), 120],
  ])('are not asked for where they could not (%#)', async (building, element, expected) =>
    expect(await demands(building, element)).toMatchObject({ minutes: expected, missing: [] }),
  );
});

it('has fired every rule', async () => {
  await tryScenarios('requirements');
  expect(neverFired('load-path', 'table-601', 'ratings')).toEqual([]);
});
