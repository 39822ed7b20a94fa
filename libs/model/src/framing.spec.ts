import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { evaluateDocument } from '@charline/evaluation';
import { projectBasis } from '@charline/result';
import { importModel, modelSchedule } from '.';
import { frameModel, modelWriter } from './model.fixture';

const byId = ({ elements }) => Object.fromEntries(elements.map((element) => [element.id, element]));
const named = (name, more) => ({ name, ...more });

test('the example is the frame that these tests generate, with its schedule', async () => {
  const linesOf = (text) => text.split(/\r?\n/);
  const example = (name) => linesOf(readFileSync(join(__dirname, '../../../examples', name), 'utf8'));
  const model = frameModel().text();
  expect(example('office-frame.ifc')).toEqual(linesOf(model));
  expect(example('office-frame.csv')).toEqual(
    linesOf((await modelSchedule(model, { format: 'csv' })).schedule),
  );
});

describe('a frame that is turned in plan', () => {
  let result, elements;
  beforeAll(async () => {
    result = await importModel(
      frameModel({ stories: 2, bays: [2, 1], turn: 25, unit: 'ft', schema: 'IFC2X3' }).text(),
    );
    elements = byId(result);
  });

  test('spans from centre to centre, under its decks', () => {
    expect(elements.B202).toMatchObject({
      spans: ['30 ft'],
      exposed: ['bottom', 'left', 'right'],
      carries: ['F201', 'F202', 'F203'],
    });
    expect(elements.G201).toMatchObject({ spans: ['20 ft'], carries: ['B202', 'F201'] });
    expect(elements.F201).toMatchObject({
      kind: 'floor',
      spans: ['10 ft', '10 ft', '10 ft', '10 ft'],
      depth: '6-7/8 in',
    });
    expect(elements.C101).toMatchObject({ height: '13 ft', carries: ['C201', 'G201', 'B201'] });
  });

  test('supports only a roof in its top story', () =>
    expect(['B302', 'G301', 'C201', 'G201', 'C101'].map((id) => elements[id].supports)).toEqual([
      'roof',
      'roof',
      'roof',
      undefined,
      undefined,
    ]));

  test('has a level for each story but the roof', () => {
    // 41.5 by 31.5 ft.
    const level = {
      height: { value: expect.closeTo(13), unit: 'ft' },
      area: { value: expect.closeTo(1307.25), unit: 'sf' },
    };
    expect(result.levels).toEqual([
      { story: 1, name: 'Level 1', ...level },
      { story: 2, name: 'Level 2', ...level },
    ]);
  });

  test('takes a template by type, and shows each proposal until it is typed over', async () => {
    const { carries, ...purlin } = elements.B202;
    const templates = [
      {
        id: 'Floor purlin',
        grade: '24F-V4',
        rating: '1 h',
        bracing: 'continuous',
        loads: { dead: '600 plf', live: '600 plf' },
      },
    ];
    const beams = [
      purlin,
      { ...purlin, id: 'typed', spans: '31 ft' },
      { ...purlin, id: 'short', spans: '20 ft' },
    ];
    const evaluation = await evaluateDocument(JSON.stringify({ templates, elements: beams }));
    expect(evaluation.elements.map(({ status }) => status)).toEqual([
      'satisfied',
      'satisfied',
      'undetermined',
    ]);
    const proposals = projectBasis(evaluation).assumptions.filter(({ note }) =>
      note.message.includes('proposed'),
    );
    expect(proposals.map(({ note, ids }) => [note.message.slice(0, 11), ids])).toEqual([
      ['The spans, ', ['B202']],
      ['That a deck', ['B202', 'typed', 'short']],
    ]);
  });
});

test('proposes only what the geometry bears out', async () => {
  const model = modelWriter();
  const post = (x, y, height = 114) =>
    model.member(`post ${x} ${y}`, [x, y, 0], [x, y, height], [8, 8], { className: 'COLUMN' });
  const beam = (name, y, length = 240) =>
    model.member(name, [0, y, 120], [length, y, 120], [6, 12], named(name));
  for (const x of [4, 124, 244]) post(x, 0);
  beam('continuous', 0, 292);
  post(4, 200);
  beam('one support', 200);
  for (const y of [400, 600, 800]) for (const x of [4, 236]) post(x, y);
  beam('over a partition', 400).wall(
    'partition',
    [118, 350, 0],
    [4, 100],
    114,
    named('partition', { properties: { LoadBearing: false } }),
  );
  beam('half covered', 600).slab('half', [0, 560, 126], [120, 80], 4, named('half'));
  beam('under block', 800)
    .wall('block', [0, 797, 126], [240, 6], 96, { material: 'Masonry' })
    .member('stub', [60, 800, 126], [60, 800, 200], [6, 6]);
  model
    .member('tall', [0, 1000, 0], [0, 1000, 300], [8, 8], named('tall'))
    .slab('deck', [-20, 980, 117], [120, 80], 6);
  const elements = byId(await importModel(model.text()));
  expect(elements.continuous).toMatchObject({ spans: ['10 ft', '10 ft'], cantilevers: { right: '4 ft' } });
  expect(elements['one support'].spans).toBeUndefined();
  expect(elements['over a partition'].spans).toEqual(['19.33 ft']);
  expect(elements.partition.loadBearing).toBe('no');
  expect([elements['half covered'].exposed, elements.half.spans]).toEqual([undefined, undefined]);
  expect(elements['under block'].carries).toBeUndefined();
  expect(elements.tall.height).toBe('15 ft');
});
