import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { evaluateProject, readProject } from '@charline/evaluation';
import { buildSchema, findBreakingChanges } from 'graphql';
import { ROOT } from './command';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');

test('a project of format version 1 opens whole, and means what it meant', async () => {
  const project = readProject(read('test/fixtures/project-format-1.yaml'));
  expect(project).toMatchObject({
    cover: { permitNumber: '0042', date: '2026-12-01' },
    building: { constructionType: 'IV-B', storyArea: 12_600 },
    elements: [
      { spans: [144], topping: { thickness: 2 } },
      { size: { width: 8, depth: 12 } },
      { product: 'glulam', width: 12.25, depth: 30, loads: { superimposedDead: 1200 } },
      { id: '101', width: 14.25, forces: { axial: 150_000 } },
      { loads: { dead: 4000 } },
    ],
  });
  const { status, warnings, amendments, elements } = await evaluateProject(project);
  expect([warnings, amendments.length]).toEqual([[], 1]);
  expect(elements.map(({ governing }) => governing)).toEqual(['test:EX-1', 'nds', 'nds', 'nds', 'nds']);
  // G1's middle support takes 10/8 of a span, over three times an end's, and its 12 in seat would not carry that.
  const open = elements.filter((element) => element.status !== 'satisfied');
  const asked = open.map(({ id, routes }) => [
    id,
    routes.find((route) => route.id === 'nds').missing.map(({ field }) => field),
  ]);
  expect([status, asked]).toEqual(['undetermined', [['G1', ['seat.interiorLength']]]]);
});

// The inputs are generated from the project file's schema, so this keeps its fields too.
test('nothing of the released GraphQL schema is broken', () => {
  const [released, current] = ['test/fixtures/released.graphql', 'schema/charline.graphql'].map(read);
  expect(findBreakingChanges(buildSchema(released), buildSchema(current))).toEqual([]);
});
