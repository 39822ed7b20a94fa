import { evaluateProject } from '@charline/evaluation';
import { BEAM, OFFICE } from '@charline/narrative/narrative.fixture';
import { parseProject } from '@charline/project';
import { compareRevisions } from '.';

const FRAME = { ...BEAM, rating: null };
const ISSUED = { building: OFFICE, elements: [FRAME] };

async function revision(input, units?) {
  const project = parseProject(input);
  return { project, evaluation: await evaluateProject(project, { units }) };
}

const changes = async (before, after, units?) =>
  compareRevisions(await revision(before), await revision(after, units)).changes.map(
    ({ subject, field, before: was, after: is }) => [subject, field, was, is],
  );

it('finds no change in spelling, order or the units of the results', async () => {
  const respelled = {
    elements: [{ ...FRAME, depth: '609.6 mm', spans: '240 in' }],
    building: { ...OFFICE, height: '960 in' },
  };
  expect(await changes(ISSUED, respelled, 'si')).toEqual([]);
});

it('gives an input as it was typed, and the status that follows', async () => {
  const heavier = { ...ISSUED, elements: [{ ...FRAME, loads: { ...FRAME.loads, live: '4 klf' } }] };
  expect(await changes(ISSUED, heavier)).toEqual(
    expect.arrayContaining([
      ['B1', 'loads.live', '400 plf', '4 klf'],
      ['B1', 'status', 'satisfied', 'not-satisfied'],
      ['building', 'status', 'satisfied', 'not-satisfied'],
    ]),
  );
});

// IBC Table 601 asks 2 h of the frame in Type IV-C, and 1 h in III-A; Table 504.4 allows Group B 9 and 6 stories.
it('gives a requirement that changes though its element did not', async () => {
  expect(await changes(ISSUED, { ...ISSUED, building: { ...OFFICE, constructionType: 'III-A' } })).toEqual(
    expect.arrayContaining([
      ['building', 'constructionType', 'IV-C', 'III-A'],
      ['building', 'findings.stories.allowed', '9', '6'],
      ['B1', 'required', '2 h', '1 h'],
    ]),
  );
});

it('gives what was added and removed', async () => {
  const next = { ...ISSUED, elements: [{ ...FRAME, id: 'B2' }], spaces: [{ id: 'L5', floorArea: '900 sf' }] };
  expect(await changes(ISSUED, next)).toEqual(
    expect.arrayContaining([
      ['B1', 'element', '8-3/4 x 24 in 24F-V4 glulam beam', null],
      ['B2', 'element', null, '8-3/4 x 24 in 24F-V4 glulam beam'],
      ['L5', 'space', null, 'id: L5, floorArea: 900 sf'],
    ]),
  );
});
