import { evaluate, parseProject, sizeElements } from '@charline/evaluation';
import { BEAM, checkIn, COLUMN, FLOOR, routeOf, WALL } from './calculation.fixture';

// Expected values are hand calculations, written out, with the factors of NDS Table 2.3.2.

const CV = ((21 / 18) * (12 / 13.5) * (5.125 / 6.75)) ** 0.1;
/** The fixture beam's bending ratio under one plf at normal duration. */
const PER_PLF = ((18 ** 2 / 8) * 12) / ((2400 * CV * 6.75 * 13.5 ** 2) / 6);

const plf = (loads) => Object.fromEntries(Object.entries(loads).map(([name, w]) => [name, `${w} plf`]));

describe('load duration', () => {
  it.each([
    [{ dead: 600, live: 0 }, 600 / 0.9],
    [{ dead: 600, live: 30 }, 600 / 0.9],
    [{ dead: 600, live: 100 }, 700],
    [{ dead: 200, snow: 400 }, 600 / 1.15],
    [{ dead: 200, roofLive: 400 }, 600 / 1.25],
    [{ dead: 200, rain: 400 }, 600],
    [{ dead: 600, snow: 100 }, 600 / 0.9],
    [{ dead: 200, snow: 380, roofLive: 400 }, 580 / 1.15],
    [{ dead: 200, live: 400, snow: 200 }, 600],
    [{ dead: 200, live: 400, snow: 400 }, 800 / 1.15],
  ])('under %j', async (loads, equivalent) => {
    const route = await routeOf({ ...BEAM, loads: plf(loads) });
    expect(checkIn(route, 'bending').normalRatio).toBeCloseTo(equivalent * PER_PLF, 9);
  });

  it('counts a dead point load as permanent', async () => {
    const pointLoads = [{ at: '9 ft', dead: '9 kip' }];
    const route = await routeOf({ ...BEAM, loads: plf({ dead: 0, live: 20 }), pointLoads });
    expect(checkIn(route, 'bending').normalRatio).toBeCloseTo((1000 / 0.9) * PER_PLF, 9);
  });

  it('raises neither bearing nor rolling shear', async () => {
    const beam = await routeOf({ ...BEAM, loads: plf({ dead: 200, snow: 400 }), seat: { length: '6 in' } });
    expect(checkIn(beam, 'bearing').normalRatio).toBeCloseTo((600 * 9) / (650 * 6.75 * 6), 9);
    const roof = await routeOf({ ...FLOOR, kind: 'roof', loads: { dead: '40 psf', snow: '60 psf' } });
    expect(checkIn(roof, 'shear').normalRatio).toBeCloseTo(600 / ((2 / 3) * 60 * 12 * 6.875), 9);
  });

  it('sizes a beam for its dead load alone', async () => {
    // S = 30,375 x 12 / (0.9 x 2400) = 169 in3, past the 156 in3 of 13-1/2 in that carries a live load as great.
    const beam = { ...BEAM, id: 'B', width: '5-1/8 in', depth: undefined, rating: '0 h' };
    const project = parseProject({ elements: [{ ...beam, loads: plf({ dead: 750, live: 0 }) }] });
    expect((await sizeElements(project)).elements[0].section.name).toBe('5-1/8 x 15 in');
  });
});

describe('slenderness', () => {
  const light = { protection: '2 x 5/8 in Type X' };
  const post = { ...COLUMN, ...light, width: '6 in', loads: { dead: '1 kip', live: '1 kip' } };
  // RB = sqrt((1.63 x 12 L + 3 x 24) x 24) / 3.125, which is 50 at L = 48.3 ft.
  const joist = { ...BEAM, ...light, width: '3-1/8 in', depth: '24 in', bracing: undefined };
  const loads = plf({ dead: 20, live: 10 });

  it.each([
    ['compression', { ...post, height: '24.9 ft' }, { height: '25.1 ft' }],
    ['compression', { ...WALL, ...light, height: '28.5 ft', loads }, { height: '28.8 ft' }],
    ['bending', { ...joist, spans: ['48 ft'], loads }, { spans: ['48.5 ft'] }],
  ])('past 50 leaves no %s capacity, but does not fail the fire check', async (id, element, longer) => {
    expect(checkIn(await routeOf(element), id).normalRatio).toBeLessThan(1);
    const route = await routeOf({ ...element, ...longer });
    // The two members are under mass timber size, so their board needs approval.
    const status = element.kind === 'wall' ? 'satisfied' : 'needs-approval';
    expect([route.status, checkIn(route, id).normalRatio]).toEqual([status, null]);
    expect(route.warnings.map(({ message }) => message).join()).toContain('limit of 50');
  });

  it('bounds the size of a lightly loaded column', async () => {
    const column = { ...post, id: 'C', width: undefined, depth: undefined, height: '25 ft', rating: '0 h' };
    const { section } = (await sizeElements(parseProject({ elements: [column] }))).elements[0];
    expect(Math.min(section.width.value, section.depth.value)).toBeGreaterThanOrEqual(300 / 50);
  });
});

it.each([
  ['Fix the Type X', { protection: '2 x 5/8 in Type X' }],
  ['Install the tested', { testedProtection: { material: 'Mineral board', time: '80 min', report: 'R-1' } }],
])('says "%s" once of a protected Type IV beam', async (words, protection) => {
  const building = { code: 'IBC-2024', constructionType: 'IV-B' };
  const { elements } = await evaluate({ building, elements: [{ id: 'B', ...BEAM, ...protection }] });
  expect(JSON.stringify(elements).split(words)).toHaveLength(2);
});
