import { evaluateProject } from '@charline/evaluation';
import { parseProject } from '@charline/project';
import { workbook, workbookParts, zipped } from '@charline/tables/workbook.fixture';
import { readSchedule } from '../read-schedule';
import { elementsIn, elementsOf, lines, read, refusalOf, warningsIn } from '../schedule.fixture';
import { resultsFile } from '../write-back';

const framing = (...rows) => lines('Structural Framing Schedule', ...rows);
const idsIn = async (content, schedule?) => (await elementsIn(content, schedule)).map(({ id }) => id);
const asked = ({ openQuestions = [] }) => openQuestions.map(({ field }) => field);
const glulam = (width, depth) => ({ product: 'glulam', width, depth });

describe('a type name', () => {
  test.each([
    ['Family,Type', 'Glulam-Western Species,12x21', glulam(12, 21)],
    ['Family and Type', 'M_Glulam-Western Species: 254 x 508', glulam(10, 20)],
    ['Type,Structural Material', 'GB1 - 5 1/8 x 18,Wood - Glulam', glulam(5.125, 18)],
    ['Family,Type', 'LVL-Laminated Veneer Lumber,7x14', { product: 'scl', width: 7, depth: 14 }],
    ['Family,Type', 'Dimension Lumber,6x12', { product: 'sawn', size: { width: 6, depth: 12 } }],
    ['Size,b (in),d (in)', 'GL 8-3/4x24,8.75,24', glulam(8.75, 24)],
    ['Size,Product,b (in),d (in)', '8x12,sawn,7.5,11.5', { width: 7.5, depth: 11.5 }],
    ['Size,Product,b (in),d (in)', '8x12,sawn,8,12', { size: { width: 8, depth: 12 } }],
    ['Family and Type', 'W Shapes: W12X26', { product: 'steel', designation: 'W12X26' }],
    ['Type,Material', '12 x 24,"Concrete, Cast-in-Place"', { product: 'concrete' }],
    ['Section name', 'B230X450M20', { product: 'concrete' }],
  ])('under %s, %s, is read', async (headings, cells, expected) => {
    const [element] = await elementsIn(framing(`Mark,${headings}`, `B1,${cells}`));
    expect([element, asked(element)]).toMatchObject([expected, []]);
  });

  test.each([
    ['Size', '6x12'],
    ['Family and Type', 'Timber: 6x12'],
    ['Family and Type', 'Glulam: 2-5.125x12'],
  ])('under %s, %s, is not taken for a glulam of that size', async (heading, cell) => {
    const text = framing(`Mark,${heading}`, `B1,${cell}`);
    expect(await refusalOf(text, { defaults: { product: 'glulam' } })).toEqual([
      expect.stringMatching(/size \(B1\)/),
    ]);
  });

  test('that differs from the width and depth beside it is asked about', async () => {
    const text = framing('Mark,Size,b (in),d (in)', 'B1,GL 5-1/8x12,8.75,24');
    expect((await elementsIn(text)).map(asked)).toEqual([['Size']]);
  });

  test('that matches a template is that template, which comes before the defaults', async () => {
    const project = parseProject({
      templates: { id: 'CLT-175', kind: 'floor', product: 'clt', layup: '5 x 35 mm', grade: 'E1' },
      schedule: { defaults: { grade: 'V1', rating: '1 h' } },
    });
    for (const text of ['Mark,Type\nF1,clt-175', 'Mark,Family and Type\nF1,Floor: CLT-175']) {
      const [element] = (await readSchedule(text, { project })).project.elements;
      expect([element, asked(element)]).toMatchObject([
        { template: 'CLT-175', kind: 'floor', grade: 'E1', rating: 60 },
        [],
      ]);
    }
  });

  test('gives steel no default for timber, and timber none for steel', async () => {
    const certifiedDesign = { reference: 'Design 1', rating: '2 h' };
    const defaults = [
      { product: 'steel', certifiedDesign },
      { product: 'glulam', grade: '24F-V4', rating: '2 h' },
    ];
    const [steel, timber] = await elementsIn(framing('Mark,Type', 'S1,W12x26', 'B1,GL 5-1/8x12'), {
      defaults,
    });
    expect([steel.grade, steel.rating, steel.certifiedDesign.rating]).toEqual([undefined, 120, 120]);
    expect([timber.grade, timber.certifiedDesign]).toEqual(['24F-V4', undefined]);
  });
});

test.each([
  ['column,254,508,7620', { width: 10, depth: 20, height: 300 }],
  ['beam,254,508,7620', { width: 10, depth: 20, spans: [300] }],
  // A width and a length in plan.
  ['column,254,7620,508', { width: 10, height: 300 }],
])('Width, Height and Length of %s', async (cells, expected) => {
  const [{ width, depth, height, spans }] = await elementsIn(
    lines('Mark,Kind,Width [mm],Height [mm],Length [mm]', `E1,${cells}`),
  );
  expect({ width, depth, height, spans }).toEqual(expected);
});

test('Cut Length is never the span', async () => {
  const text = framing('Mark,Type,Cut Length', 'B1,GL 5-1/8x12,21 ft');
  expect((await elementsIn(text))[0].spans).toBeUndefined();
  expect((await elementsIn(text, { defaults: { span: '20 ft' } })).map(asked)).toEqual([['Cut Length']]);
});

describe('marks', () => {
  test.each([
    [
      ['Family and Type,Length', 'Glulam: 6x12,20 ft', 'Glulam: 6x12,20 ft'],
      ['row 3', 'row 4'],
    ],
    [
      ['Mark,Type,Length', 'B1,GL 6x12,20 ft', ',GL 6x12,20 ft'],
      ['B1', 'row 4'],
    ],
    [
      ['Type Mark,Type,LL', 'G,GL 6x12,5 plf', 'G,GL 6x12,9 plf'],
      ['G (row 3)', 'G (row 4)'],
    ],
    [
      ['Mark,Level,Type,LL', 'G,L2,GL 6x12,5 plf', 'G,L3,GL 6x12,9 plf'],
      ['G (L2)', 'G (L3)'],
    ],
  ])('may be absent or repeat: %j', async (rows, ids) => {
    const schedule = await read(framing(...rows));
    expect(schedule.project.elements.map(({ id }) => id)).toEqual(ids);
    expect(await idsIn(await resultsFile(schedule, await evaluateProject(schedule.project), 'csv'))).toEqual(
      ids,
    );
  });

  test.each([
    ['Mark,Type,DL,LL', 'G,GL 6x12,5 plf,', 'G,GL 6x12,,9 plf'],
    ['Mark,Type,LL', 'G,GL 6x12,5 plf', 'G,GL 6x12,9 plf'],
    ['Mark,Type,Rating', 'G,GL 6x12,', 'G,,2 h'],
  ])("do not repeat over what may be one member's rows: %s", async (...rows) => {
    expect(await refusalOf(framing(...rows))).toEqual([expect.stringMatching(/used twice/)]);
  });

  test('join tables that have no other field in common', async () => {
    const text = lines('Mark,Kind,Size', 'B1,beam,GL 6x12', '', 'Mark,LL (plf)', 'B1,600');
    expect(await elementsIn(text)).toEqual(
      elementsOf({ id: 'B1', kind: 'beam', size: 'GL 6x12', loads: { live: '600 plf' } }),
    );
  });
});

describe('rows are left out, and listed', () => {
  const text = lines(
    'Mark,Category,Level,Length',
    'B1,Structural Framing,Level 2,20 ft',
    'B2,Structural Framing,Roof,20 ft',
    'F1,Structural Foundations,Level 1,<varies>',
  );

  test('for their category', async () => {
    expect(await idsIn(text)).toEqual(['B1', 'B2']);
    expect(await warningsIn(text)).toContainEqual(
      expect.stringMatching(/Left out as "Structural Foundations".*F1/),
    );
  });

  test('by a filter', async () => {
    expect(await idsIn(text, { only: { heading: 'level', values: 'level *' } })).toEqual(['B1']);
    expect(await idsIn(text, { except: { heading: 'Mark', values: ['B1'] } })).toEqual(['B2']);
    expect(await refusalOf(text, { only: { heading: 'Story', values: '2' } })).toEqual([
      expect.stringMatching(/no column "Story"/),
    ]);
    expect(await refusalOf(text, { only: { heading: 'Level', values: '9' } })).toEqual([
      expect.stringMatching(/^No member is left/),
    ]);
  });
});

test('a cause is told once, with its rows and its setting', async () => {
  const rows = Array.from({ length: 76 }, (_, at) => `B${at},beam,${at + 1}`);
  expect(await refusalOf(lines('Mark,Kind,Span', ...rows))).toEqual([
    expect.stringMatching(/^row 2, .*no unit.*schedule.columns.*76 rows: 2, 3, 4, 5, 6 and 71 more/),
  ]);
});

test('rows under unknown headings are not called absent', async () => {
  expect(await refusalOf(lines('Pos,Breite,Höhe', 'T1,200,400'))).toEqual([
    expect.stringMatching(/^row 1: Too few headings are known.*"Pos", "Breite", "Höhe".*schedule.columns/),
  ]);
});

test('defaults take what a cell takes', async () => {
  const defaults = [
    {
      for: 'beam',
      size: 'GL 8-3/4x24',
      dead: '500 plf',
      LL: '600 plf',
      span: '10 ft + 12 ft',
      exposed: '3 sides',
    },
    { for: 'floor', topping: '2 in concrete', joint: 'spline, sealed', FRR: '2 h' },
  ];
  const loads = { dead: '500 plf', live: '600 plf' };
  expect(await elementsIn('id,kind\nB1,beam\nF1,floor', { defaults })).toEqual(
    elementsOf(
      {
        id: 'B1',
        kind: 'beam',
        size: 'GL 8-3/4x24',
        loads,
        spans: ['10 ft', '12 ft'],
        exposed: ['bottom', 'left', 'right'],
      },
      {
        id: 'F1',
        kind: 'floor',
        topping: { material: 'concrete', thickness: '2 in' },
        joint: { type: 'spline', sealed: true },
        rating: '2 h',
      },
    ),
  );
  expect(await refusalOf('id,kind\nB1,beam', { defaults: { daed: '5 plf', rating: 'long' } })).toEqual([
    expect.stringMatching(/^schedule.defaults\[0\].daed: .*Did you mean dead/),
    expect.stringMatching(/^schedule.defaults\[0\].rating: /),
  ]);
  expect(() => elementsOf({ id: 'B1', kind: 'beam', dead: '5 plf' })).toThrow(/goes under loads/);
});

test.each(['csv', 'xlsx'])('text survives results in %s', async (format) => {
  const names = ['A_x0041_B', 'A_x005F_x0041_', '梁（二階）', "'=1"];
  const project = parseProject({ elements: names.map((name) => ({ id: name, name, kind: 'beam' })) });
  const results = await resultsFile({ project, rows: [] }, await evaluateProject(project), format);
  expect(await elementsIn(results)).toMatchObject(names.map((name) => ({ id: name, name })));
});

test('a workbook with UTF-16 parts opens', async () => {
  const sheet = {
    rows: [
      ['Mark', 'Kind'],
      ['Bé1', 'beam'],
    ],
  };
  const parts = Object.entries(workbookParts([sheet])).map(([name, xml], at) => {
    const bytes = Buffer.from(`\uFEFF${xml}`, 'utf16le');
    return [name, at % 2 ? bytes : bytes.swap16()];
  });
  expect(await elementsIn(zipped(Object.fromEntries(parts)))).toEqual(await elementsIn(workbook(sheet)));
});
