import { parseProject } from '@charline/project';
import { readSchedule } from '@charline/schedule';
import { writeCsv, writeXlsx } from '@charline/tables';
import { readSheets } from '@charline/tables/read-sheets';
import { importModel, modelSchedule } from '.';
import { modelWriter } from './model.fixture';

/** Beams between two walls 20 ft apart, by key with their depths. */
function modelOf(depths, more = {}) {
  const model = modelWriter();
  for (const x of [-4, 236]) model.wall(`wall ${x}`, [x, -50, 0], [8, 900], 100, { material: 'Concrete' });
  for (const [key, depth] of Object.entries(depths)) {
    const [y, z] = [100 * (key.charCodeAt(0) - 97), 100 + depth / 2];
    model.member(key, [0, y, z], [240, y, z], [6.75, depth], {
      type: 'Joist',
      material: 'Solid',
      ...more[key],
    });
  }
  return model.text();
}
const HOLED = { hole: { at: [-100, 0, 120], through: [1, 0, 0], size: 4 } };
const FIRST = modelOf({ a: 18, b: 18, c: 18, d: 18 }, { a: HOLED });
const SECOND = modelOf({ e: 12, a: 18, b: 21, c: 15 }, { a: HOLED, b: HOLED });
const CHANGES = [
  ['B5', 'added', undefined],
  ['B2', 'resized', 'depth from 18 in to 21 in'],
  ['B2', 'changed', 'its open questions'],
  ['B3', 'conflict', 'depth is now 15 in, where 24 in was typed'],
  ['B4', 'removed', undefined],
];
const told = ({ changes }) => changes.map(({ id, change, detail }) => [id, change, detail]);

test.each(['csv', 'xlsx'])(
  'a changed model keeps what was typed in %s, and lists what changed',
  async (format) => {
    const first = await modelSchedule(FIRST, { format, timber: ['Solid'] });
    const [{ rows }] = await readSheets(first.schedule);
    const [headings, ...cells] = rows.map((row) => Array.from(row.cells, (cell) => cell?.text));
    const type = (row, heading, text) => {
      if (!headings.includes(heading)) headings.push(heading);
      (cells[row] ??= [])[headings.indexOf(heading)] = text;
    };
    type(0, 'Mark', 'J1');
    type(0, 'Spans', '21 ft');
    type(0, 'Open questions', undefined);
    type(1, 'Bracing', 'continuous');
    type(1, 'Dead', '500 plf');
    type(2, 'Depth', '24 in');
    type(4, 'Mark', 'Own');
    type(4, 'Kind', 'column');
    const table = [headings, ...cells].map((row) => Array.from(headings, (_heading, at) => row[at]));
    const content = await (format === 'csv'
      ? writeCsv(table)
      : writeXlsx([{ name: 'Members', rows: table }]));

    const second = await modelSchedule(SECOND, { format, earlier: { content } });
    expect(told(second)).toEqual([['B1', 'added', undefined], ...CHANGES.slice(1)]);
    const { elements } = (await readSchedule(second.schedule)).project;
    expect(
      elements.map(({ id, depth, spans, openQuestions, ifc }) => [
        id,
        depth,
        spans,
        openQuestions?.[0].field,
        ifc?.proposed,
      ]),
    ).toEqual([
      ['J1', 18, [252], undefined, undefined],
      ['B2', 21, [240], 'shape', ['spans']],
      ['B3', 24, [240], 'depth', ['spans']],
      ['Own', undefined, undefined, undefined, undefined],
      ['B1', 12, [240], undefined, ['spans']],
    ]);
    expect(elements[1]).toMatchObject({ bracing: 'continuous', loads: { dead: 500 } });

    const again = await modelSchedule(SECOND, { format, units: 'si', earlier: { content: second.schedule } });
    expect(again.changes).toEqual([]);
    expect(await readSheets(again.schedule)).toEqual(await readSheets(second.schedule));
  },
);

test("a changed model keeps what was typed in a project's elements", async () => {
  const { elements } = await importModel(FIRST, { timber: ['Solid'] });
  const own = { id: 'Own', kind: 'column' };
  Object.assign(elements[1], { loads: { dead: '500 plf' }, carries: [] });
  elements[2].depth = '24 in';
  const second = await importModel(SECOND, { elements: [own, ...elements] });
  expect(told(second)).toEqual(CHANGES);
  expect(second.elements).toMatchObject([
    own,
    elements[0],
    { depth: '21 in', loads: { dead: '500 plf' }, carries: [] },
    { depth: '24 in' },
    { id: 'B5' },
  ]);
});

test("a schedule that is not this model's is not written over", async () => {
  const into = (content) =>
    modelSchedule(modelOf({ f: 12 }), { format: 'csv', timber: ['Solid'], earlier: { content } });
  await expect(into('Mark,Kind\nB1,beam\n')).rejects.toThrow('no GlobalId column');
  await expect(into('Mark,GlobalId\nB1,0123\n')).rejects.toThrow('None of its rows is in this model');
});

test("a default that the model's material belies is asked about", async () => {
  const { schedule } = await modelSchedule(modelOf({ a: 18 }, { a: { material: 'Glulam 20F-V3' } }), {
    format: 'csv',
  });
  const project = parseProject({ schedule: { defaults: { grade: '24F-V4' } } });
  const [beam] = (await readSchedule(schedule, { project })).project.elements;
  expect(beam.openQuestions).toMatchObject([{ field: 'IFC material' }]);
});
