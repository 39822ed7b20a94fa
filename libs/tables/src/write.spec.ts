import { elementSchema, parseProject } from '@charline/project';
import { strFromU8, unzipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { readTable, tabulate, writeCsv, writeXlsx } from '.';
import { readSheets } from './read-sheets';

const FORMULAS = ['=1+1', '+B1', '-B1', '@SUM(A1)'];

test('CSV keeps text from being computed, and reads back without the guard', async () => {
  const csv = await writeCsv([FORMULAS, [-1.5, 'a;=1', undefined, 'x']]);
  expect(csv).toBe(`\uFEFF'=1+1,'+B1,'-B1,'@SUM(A1)\r\n-1.5,"a;=1",,x\r\n`);
  expect((await readSheets(csv))[0].rows[0].cells.map(({ text }) => text)).toEqual(FORMULAS);
});

test('XLSX holds text as text, by the word of another reader', async () => {
  const bytes = await writeXlsx([{ name: 'A/B', rows: [FORMULAS, [0.5, 'a\u0001b']] }]);
  expect(await readSheet(bytes, 'A B')).toEqual([FORMULAS, [0.5, 'a b', null, null]]);
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toContain('<f>');
});

test('sheets of one name are told apart', async () => {
  const bytes = await writeXlsx(['Project', 'project'].map((name) => ({ name, rows: [['a']] })));
  expect((await readSheets(bytes)).map(({ name }) => name)).toEqual(['Project', 'project 2']);
});

test.each([
  ['CSV', writeCsv],
  ['XLSX', (rows) => writeXlsx([{ name: 'Members', rows }])],
])('lists and groups come back from %s as they went', async (_format, write) => {
  const inputs = [
    {
      id: '=B1',
      kind: 'beam',
      spans: ['20 ft', '1,200 mm'],
      exposed: ['bottom', 'left'],
      pointLoads: [
        { at: '5 ft', live: '2 kip' },
        { at: '9 ft', dead: '1 kip' },
      ],
      testsReviewed: ['T1; part 2', 'T2'],
    },
    { id: '007', kind: 'floor', protection: [], topping: 'none', joint: { gap: '1/16 in', sealed: false } },
  ];
  const { records, problems } = await readTable(await write(tabulate(elementSchema, inputs)), {
    schema: elementSchema,
  });
  const parsed = (value) => ({ ...parseProject({ elements: [value] }).elements[0], input: undefined });
  expect(problems).toEqual([]);
  expect(records.map(({ value }) => parsed(value))).toEqual(inputs.map(parsed));
});
