import {
  beam,
  column,
  demands,
  fieldsOf,
  floor,
  neverFired,
  tryScenarios,
  projectOf,
  roof,
  rulesOf,
  studWall,
  wall,
} from './requirements.fixture';
import { codeOf, requireOf } from '.';

// Expected values are read from the 2021 IBC, at the sections that head each group.

const [OK, NO, OPEN, APPROVAL] = ['satisfied', 'not-satisfied', 'undetermined', 'needs-approval'];
const type = (constructionType, more) => ({ constructionType, ...more });
const layers = (count) => `${count} x 5/8 in Type X`;
const tested = (time) => ({
  testedProtection: { material: 'Mineral wool board', time, report: 'Example 1' },
});
const outside = { exterior: true, fireSeparationDistance: '12 ft' };

/** A test for each row of building, element and the expected status of one finding. */
const judges = (id, rows) =>
  it.each(rows)(`judges ${id} in %j (%#)`, async (building, element, status) =>
    expect((await demands(building, element)).findings[id]?.status).toBe(status),
  );

describe('criteria and sides, 703.2.1 and 705.5', () => {
  it.each([
    [beam({ rating: '1 h' }), ['structural']],
    [floor({ rating: '1 h' }), ['structural', 'integrity', 'insulation']],
    [wall({ rating: '59 min', loadBearing: false }), ['integrity', 'insulation']],
    [wall({ rating: '1 h' }), ['structural', 'integrity', 'insulation', 'hose-stream']],
    [wall({ rating: '0 h' }), []],
  ])('lists the criteria (%#)', async (element, criteria) =>
    expect(await demands(null, element)).toMatchObject({ criteria, findings: {} }),
  );

  it.each([
    [{}, ['inside', 'outside']],
    [{ exterior: true }, ['inside', 'outside']],
    [{ exterior: true, fireSeparationDistance: '10 ft' }, ['inside', 'outside']],
    [{ exterior: true, fireSeparationDistance: `10'-1"` }, ['inside']],
  ])('rates a wall with %j from %j', async (fields, sides) =>
    expect((await demands('V-A', wall(fields))).fireSides).toEqual(sides),
  );
});

describe('where timber is allowed, 602, 603.1 and 706.3', () => {
  const stair = wall({ servesAs: 'exit-stair' });
  judges('material', [
    ['I-A', roof(), NO],
    ['I-B', roof(), OK],
    ['II-B', beam({ supports: 'roof' }), OK],
    ['II-B', column({ supports: 'roof' }), NO],
    ['II-A', floor(), NO],
    ['I-A', column({ exterior: true, fireSeparationDistance: '20 ft' }), OK],
    ['I-A', column({ exterior: true, fireSeparationDistance: '19 ft' }), NO],
    ['II-B', studWall(), NO],
    ['II-B', studWall({ fireRetardantTreated: true }), OPEN],
    ['III-A', wall(), OK],
    ['III-A', wall(outside), NO],
    ['III-A', column(outside), APPROVAL],
    ['III-A', studWall(outside), NO],
    ['III-A', studWall({ ...outside, fireRetardantTreated: true }), OK],
    ['III-A', studWall({ ...outside, fireRetardantTreated: false }), NO],
    ['III-A', studWall({ ...outside, fireRetardantTreated: true, rating: '3 h' }), NO],
    ['IV-C', studWall({ loadBearing: false }), NO],
    ['IV-C', wall(outside), OK],
    ['IV-C', { kind: 'connection' }, OK],
    ['IV-C', { kind: 'beam' }, OPEN],
    ['IV-HT', studWall(), OK],
    ['IV-HT', { kind: 'floor', product: 'light-frame' }, NO],
    ['IV-HT', wall(outside), OK],
    ['IV-HT', column({ ...outside, integral: true }), OK],
    ['IV-HT', wall({ ...outside, rating: '3 h' }), NO],
    ['IV-HT', { kind: 'wall', product: 'nlt', size: '2x8', ...outside }, NO],
    ['V-A', wall({ servesAs: 'fire-wall' }), OK],
    ['IV-C', wall({ servesAs: 'fire-wall' }), NO],
    [type('IV-A', { stories: 12, height: '180 ft' }), stair, OK],
    [type('IV-A', { stories: 13, height: '180 ft' }), stair, NO],
    [type('IV-A', { stories: 12, height: '181 ft' }), stair, NO],
    [type('IV-A', { stories: 18, height: '250 ft' }), wall({ servesAs: 'shaft' }), OK],
    [{}, beam(), OPEN],
  ]);
});

describe('a wall stated to be nonbearing, 202', () => {
  // 12 ft of 6-7/8 in CLT weighs 241 plf at 35 pcf.
  const partition = (more) => wall({ loadBearing: false, height: '12 ft', ...more });
  judges('load-bearing', [
    ['IV-C', partition({ loads: { dead: '440 plf' } }), undefined],
    ['IV-C', partition({ loads: { dead: '445 plf' } }), OPEN],
    ['IV-C', partition({ loads: { superimposedDead: '100 plf', snow: '100 plf' } }), undefined],
    ['IV-C', partition({ loads: { superimposedDead: '100 plf', live: '101 plf' } }), OPEN],
    ['IV-C', partition({ forces: { axial: '2000 plf' } }), OPEN],
    ['V-A', studWall({ loadBearing: false, loads: { superimposedDead: '100 plf' } }), undefined],
    ['V-A', studWall({ loadBearing: false, loads: { superimposedDead: '101 plf' } }), OPEN],
    ['V-B', partition({ forces: { axial: '2000 plf' } }), undefined],
  ]);

  it('tells apart two walls that differ only in load', async () => {
    const elements = ['10 plf', '900 plf'].map((live) => partition({ id: live, loads: { live } }));
    const code = codeOf(projectOf('IV-C', { elements }), 'us');
    const judged = await Promise.all(code.project.elements.map((element) => requireOf(element, code)));
    expect(judged.map(({ findings }) => findings.some(({ id }) => id === 'load-bearing'))).toEqual([
      false,
      true,
    ]);
  });
});

describe('noncombustible protection, 602.4 and Table 722.7.1(1)', () => {
  const stair = (protection) => wall({ servesAs: 'exit-stair', protection });
  it.each([
    ['IV-A', beam({ protection: layers(3) }), 120, OK],
    ['IV-A', beam({ protection: layers(2) }), 120, NO],
    ['IV-A', beam(), 120, NO],
    ['IV-A', beam(tested('120 min')), 120, OK],
    ['IV-A', beam(tested('119 min')), 120, NO],
    ['IV-A', beam({ supports: 'roof', protection: layers(2) }), 80, OK],
    ['IV-A', column({ supports: 'roof', ...outside, protection: layers(2) }), 120, NO],
    ['IV-A', wall({ protection: [layers(3), '1/2 in plywood'] }), 120, APPROVAL],
    ['IV-A', wall({ protection: ['1/2 in plywood', layers(3)] }), 120, OK],
    ['IV-A', roof({ protection: '3 x 1/2 in Type X' }), 80, NO],
    ['IV-A', wall({ loadBearing: false, protection: layers(2) }), 80, OK],
    ['IV-B', floor({ protection: layers(2) }), 80, OK],
    ['IV-B', floor({ protection: layers(1) }), 0, OPEN],
    ['IV-B', wall(), 0, OPEN],
    ['IV-B', beam(), 0, OK],
    ['IV-B', column({ integral: true }), 0, OPEN],
    ['IV-B', beam({ concealed: true, protection: layers(1) }), 80, NO],
    ['IV-B', wall({ servesAs: 'shaft' }), 80, NO],
    ['IV-C', floor(), 0, OK],
    ['IV-C', floor({ concealed: true }), 40, NO],
    ['IV-C', floor({ concealed: true, protection: layers(1) }), 40, OK],
    [type('IV-C', { height: '85 ft', highestFloor: '75 ft' }), stair(layers(1)), 40, OK],
    [type('IV-C', { height: '85 ft', highestFloor: '76 ft' }), stair(layers(1)), 80, NO],
    [type('IV-C', { height: '85 ft' }), stair(layers(2)), 80, OK],
    [type('IV-C', { height: null }), stair(layers(1)), 40, OPEN],
    ['III-A', floor(), 0, undefined],
  ])('in %j (%#)', async (building, element, minutes, status) => {
    const { protectionMinutes, findings } = await demands(building, element);
    expect([protectionMinutes, findings.protection?.status]).toEqual([minutes, status]);
  });

  it('leaves a bare Type IV-B panel to the spaces, if one exposes its kind of surface', async () => {
    const spaces = [{ id: 'A', floorArea: '900 sf', exposedCeiling: '100 sf', exposedWall: '0 sf' }];
    expect((await demands('IV-B', floor(), { spaces })).findings.protection.status).toBe(OK);
    expect(fieldsOf((await demands('IV-B', wall(), { spaces })).findings.protection)).toEqual(['spaces']);
  });

  judges('exterior-protection', [
    ['IV-C', wall(outside), NO],
    ['IV-C', wall({ ...outside, exteriorProtection: layers(1) }), OK],
    ['IV-C', wall({ ...outside, exteriorProtection: '1/2 in Type X' }), NO],
    ['IV-B', wall({ ...outside, protection: layers(2) }), OK],
    ['IV-B', wall({ ...outside, protection: layers(2), exteriorProtection: 'none' }), NO],
    ['V-A', wall(outside), undefined],
  ]);

  it('asks what covers the outside of a wall that is bare inside', async () => {
    const { findings } = await demands('IV-C', wall(outside));
    expect(fieldsOf(findings['exterior-protection'])).toEqual(['exteriorProtection']);
  });

  const topped = (material, thickness) => floor({ topping: { material, thickness } });
  judges('topping', [
    ['IV-A', topped('gypsum-concrete', '1 in'), OK],
    ['IV-B', topped('concrete', '15/16 in'), NO],
    ['IV-B', topped('wood', '2 in'), NO],
    ['IV-B', topped('other', '1 in'), APPROVAL],
    ['IV-B', topped('concrete'), OPEN],
    ['IV-B', floor({ topping: 'none' }), NO],
    ['IV-B', floor(), OPEN],
    ['IV-C', floor({ topping: 'none' }), undefined],
  ]);

  it('words a finding in SI', async () => {
    const { findings } = await demands('IV-B', topped('concrete', '50 mm'), { units: 'si' });
    expect(findings.topping.message).toBe(
      'The floor needs 25.4 mm of noncombustible topping, and has 50 mm of concrete.',
    );
  });
});

describe('concealed spaces in Type IV-HT, 602.4.4.3', () => {
  const hidden = (concealedProtection) => floor({ concealed: true, concealedProtection });
  judges('concealed-space', [
    ['IV-HT', hidden('sprinklers'), OK],
    [type('IV-HT', { sprinklers: 'NFPA-13R' }), hidden('sprinklers'), NO],
    ['IV-HT', hidden('insulation'), OK],
    ['IV-HT', hidden('none'), NO],
    ['IV-HT', hidden(), OPEN],
    ['IV-HT', floor({ concealed: true, protection: layers(1) }), OK],
    ['IV-HT', floor({ concealed: true, ...tested('60 min') }), OPEN],
    ['IV-HT', studWall({ concealed: true }), OK],
  ]);
});

describe('thermal barrier, 508.4.4.1', () => {
  const separation = (more) => wall({ servesAs: 'occupancy-separation', separates: ['A-2', 'B'], ...more });
  judges('thermal-barrier', [
    ['IV-C', separation(), NO],
    ['IV-C', separation({ protection: '3/8 in gypsum' }), NO],
    ['IV-C', separation({ protection: '1/2 in gypsum' }), OK],
    ['IV-C', separation({ protection: '1/2 in plywood' }), NO],
    ['IV-B', separation(tested('30 min')), APPROVAL],
    ['III-A', separation(), undefined],
  ]);
});

describe('penetrations, 714.4.1.2 and 714.5.1.2', () => {
  const stops = (fRating, tRating) => ({ firestop: { fRating, tRating } });
  judges('penetrations', [
    ['IV-C', wall(stops('2 h')), OK],
    ['IV-C', wall(stops('1 h')), NO],
    ['IV-C', floor(stops('2 h', '2 h')), OK],
    ['IV-C', floor(stops('2 h', '1 h')), NO],
    ['IV-C', floor(stops('2 h')), OPEN],
    ['V-B', floor({ servesAs: 'unit-separation', ...stops('30 min', '30 min') }), NO],
    ['V-B', floor(), undefined],
  ]);

  it('states the ratings as a condition where no firestop is described', async () => {
    const { conditions } = (await demands('IV-C', floor())).findings.penetrations;
    expect(conditions[0].message).toContain('F and T ratings of 2 h');
  });
});

describe('interior finish, 803.3, Table 803.13 and the CLT Handbook, Table 9', () => {
  const bare = (occupancy, more) => type('V-B', { occupancy, sprinklers: 'none', ...more });
  const thin = (species, more) => wall({ layup: '3 x 1 in', species, ...more });
  const stair = (more) => wall({ servesAs: 'exit-stair', ...more });
  const tall = { stories: 3 };
  judges('interior-finish', [
    [bare('A-2'), wall({ species: 'Southern Pine' }), OK],
    [bare('A-2'), thin('Southern Pine'), NO],
    [bare('A-2'), thin('Hem-Fir'), OK],
    [bare('A-2'), thin('DF-L'), OPEN],
    [bare('A-2'), thin('Southern Pine', { finishClass: 'B' }), OK],
    [bare('A-2'), thin('Southern Pine', { protection: layers(1) }), undefined],
    [bare('A-2', { sprinklers: null }), thin('Southern Pine'), OPEN],
    [bare('B'), thin('Southern Pine'), OK],
    [bare('B'), thin('Ponderosa pine'), OPEN],
    [bare('B'), thin('Southern Pine', { servesAs: 'corridor' }), NO],
    ['V-B', thin('Southern Pine', { servesAs: 'corridor' }), OK],
    [bare('U'), thin('Ponderosa pine'), OK],
    [type('V-A', tall), stair({ grade: 'V3' }), NO],
    ['V-A', stair({ grade: 'V3' }), OK],
    [bare('B', tall), stair({ grade: 'V5' }), NO],
    [bare('B'), stair({ grade: 'V5' }), OK],
  ]);

  it('states the class as a condition for a species without data', async () => {
    const { conditions } = (await demands(bare('A-2'), thin('SPF'))).findings['interior-finish'];
    expect(conditions[0].message).toContain('Class B');
  });
});

it('states what the supports of a separation need', async () => {
  const { findings } = await demands('V-B', wall({ servesAs: 'shaft' }));
  expect(rulesOf(findings['supporting-construction'].conditions)).toEqual(['supports-rated']);
  expect(findings['supporting-construction'].message).toContain('1 h');
});

it('has fired every rule', async () => {
  await tryScenarios('requirements');
  expect(neverFired('elements', 'finish')).toEqual([]);
});
