import { evaluateProject } from '@charline/evaluation';
import { parseProject } from '@charline/project';
import { workbook, workbookParts, zipped } from '@charline/tables/workbook.fixture';
import { elementsIn, lines, read } from '../schedule.fixture';
import { resultsFile } from '../write-back';

const BEAM = {
  kind: 'beam',
  product: 'glulam',
  grade: '24F-V4',
  width: '8.75 in',
  depth: '24 in',
  spans: '20 ft',
  bracing: 'continuous',
  loads: { dead: '500 plf', live: '600 plf' },
  rating: '1 h',
};
const COLUMN = { kind: 'column', product: 'glulam', height: '12 ft' };
const WALL = { kind: 'wall', product: 'clt', layup: '5 x 1-3/8 in' };

/** The fields that each row is asked about. */
const asked = async (content, defaults = BEAM, settings = {}) =>
  (await elementsIn(content, { defaults, ...settings })).map(({ openQuestions = [] }) =>
    openQuestions.map(({ field }) => field),
  );

const row = (headings, cells) => lines(`Mark,Name,${headings}`, `E1,One,${cells}`);

describe('a column that is not read', () => {
  // prettier-ignore
  test.each([
    ['M3', '120'], ['V2 (kip)', '10'], ['Mu_max_kNm', '31.8'], ['T', '4'], ['Fz', '-12'], ['Torsion', '3'],
    ['Wind (plf)', '90'], ['Level 2 partitions', '150 plf'], ['Notch', 'yes'], ['Hole dia', '4'], ['FRT', 'x'],
    ['Treatment', 'CCA'], ['Required hours', '2'], ['Gypsum', '1 layer'], ['Braced', 'no'], ['Gradde', '16F-V3'],
    ['Stützweite (m)', '9'], ['Total load (plf)', '2000'], ['Cut Length', '30 ft'], ['Comments', 'Notched 4 in at grid B'],
    ['Reaction', '#REF!'], ['Trib width (ft)', '20'],
  ])('%s, saying %s, is asked about unless it is ignored', async (heading, cell) => {
    expect(await asked(row(heading, cell))).toEqual([[heading]]);
    expect(await asked(row(heading, cell), BEAM, { columns: [{ heading, field: 'ignore' }] })).toEqual([[]]);
  });

  // prettier-ignore
  test.each([
    ['Comments', 'See S-501; no notches'], ['Cost', '1200'], ['Reference Level', 'Level 2'], ['Phase Created', 'New'],
    ['Count', '4'], ['Volume', '29.2 CF'], ['Colour', 'Clear'], ['Start Level Offset', '6 in'], ['Camber (in)', '0.5'],
    ['Weight (lb)', '1020'], ['Output Case', 'D+L'], ['Station (ft)', '6'], ['Sheet', 'S-201'], ['Connection type', 'Steel hanger'],
    ['Total load (plf)', '1100'], ['Cut Length', '19.5 ft'], ['Design FRL (min)', '60'], ['Structural Usage', 'Girder'],
  ])('%s, saying %s, cannot matter', async (heading, cell) => {
    expect(await asked(row(heading, cell))).toEqual([[]]);
  });

  test('concerns only the rows that it says something of', async () => {
    const text = lines('Mark,Name,M3,Notch', 'A,a,0.00,No', 'B,b,,-', 'C,c,0.5,', `D,d,0 kip-ft,"0' - 0"""`);
    expect(await asked(text)).toEqual([[], [], ['M3'], []]);
  });

  test('makes a member of a row that has only a mark besides', async () => {
    expect(await asked(lines('Mark,Name,M3,Cut length', 'G1,,120', 'B1,b,,20 ft', ',,,40 ft'))).toEqual([
      ['M3'],
      [],
    ]);
  });

  test('is found with no heading, on a row beneath, and on a sheet of its own', async () => {
    const bytes = workbook(
      {
        name: 'A',
        rows: [
          ['Mark', 'Name', 'Hung load'],
          ['B1', 'a', undefined, 900],
          ['B2', 'b'],
          [undefined, undefined, 5],
          ['B3', 'c'],
          ['B4', 'd'],
        ],
      },
      {
        name: 'B',
        rows: [
          ['Mark', 'M3'],
          ['B3', 120],
          ['B4', 0],
        ],
      },
    );
    expect(await asked(bytes)).toEqual([['column D'], ['Hung load'], ['M3'], []]);
  });
});

test.each([
  // Five plies of 1-3/8 in are 6-7/8 in, or 174.6 mm; 8-1/8 in with 5/8 in on each face.
  ['Width', '4-1/8 in', WALL, ['Width']],
  ['Width', '9-5/8 in', WALL, ['Width']],
  ['Width,Length', '175 mm,30 ft', WALL, []],
  ['Width,Protection', '8-1/8 in,5/8 in Type X', WALL, []],
  ['Thickness', '105 mm', { ...WALL, kind: 'floor' }, ['Thickness']],
  ['Default Thickness', '105 mm', { ...WALL, kind: 'floor' }, ['Default Thickness']],
  ['Width', '8 ft', { ...WALL, kind: 'floor' }, []],
  ['Width', '3.5 in', { kind: 'wall', product: 'nlt', depth: '7.25 in' }, ['Width']],
  ['Height,Length', '240 mm,7 m', COLUMN, ['Length']],
  ['Height,Length', '12 ft,11.5 ft', COLUMN, []],
  ['Unbraced height,Length', '12 ft,24 ft', COLUMN, []],
  ['Height,Unbraced length', '12 ft,24 ft', COLUMN, ['Unbraced length']],
  ['Span,Length', '20 ft,21 ft', BEAM, []],
  ['Span,Length', '20 ft,28 ft', BEAM, ['Length']],
  ['Bracing,Lu', 'continuous,20 ft', BEAM, ['Lu']],
  ['Type', 'CLT 3-ply', WALL, ['Type']],
  ['Type', 'CLT 105', WALL, ['Type']],
  ['Type', 'Basic Wall: CLT 175 5-ply', WALL, []],
  ['Function', 'Exterior', WALL, ['Function']],
  ['Material', 'Wood - LVL', BEAM, ['Material']],
  ['Material', 'Glulam 20F-V3', BEAM, ['Material']],
  ['Material', 'Wood - Glulam 24F-V4', BEAM, []],
  ['Material', '<By Category>', BEAM, []],
  ['Size,Type', 'GL 8-3/4x24,GL 5 1/8x12', BEAM, ['Type']],
  ['Size,Type', 'GL 8-3/4x24,222 x 610', BEAM, []],
  ['Protection', 'n/a', { ...BEAM, protection: '5/8 in Type X' }, ['Protection']],
  ['Protection', 'n/a', { ...BEAM, protection: 'none' }, []],
  ['Protection (soffit only)', '5/8 in Type X', BEAM, ['Protection (soffit only)']],
  ['Grade', '16F-V3', { ...BEAM, designValues: { Fb: '2400 psi' } }, ['Grade']],
  ['Grade', '24F-V4', { ...BEAM, designValues: { Fb: '2400 psi' } }, []],
])('%s, saying %s, is held against what is checked', async (headings, cells, defaults, fields) => {
  expect(await asked(row(headings, cells), defaults)).toEqual([fields]);
});

test("a column's Length is its height before a default is", async () => {
  expect(await elementsIn(row('Length', '20 ft'), { defaults: COLUMN })).toMatchObject([{ height: 240 }]);
});

test.each([
  row('Material', 'Unobtainium'),
  row('Type,Material', 'W12x26,Concrete'),
  lines('Mark,Description', 'B1,Steel lintel'),
  lines('Steel Beam Schedule', row('Level', '2')),
  lines('Mark,Span', 'Concrete-Rectangular Beam', 'B1,20 ft'),
])('%j takes no timber default, and is asked about', async (text) => {
  const [{ product, grade, rating, openQuestions }] = await elementsIn(text, { defaults: BEAM });
  expect([product, grade, rating]).toEqual([undefined, undefined, 60]);
  expect(openQuestions).toMatchObject([{ question: expect.stringContaining('not known as timber') }]);
});

test.each([
  ['Beams on concrete podium walls', 'See S-501', [[], []]],
  ['2-hour beams', 'See S-501', [['rating'], ['rating']]],
  ['1-hour beams', 'No holes or notches.', [[], []]],
  ['Beams', 'Note: B2 is notched at its seat', [[], ['note']]],
])('the title %j and the note %j', async (title, note, fields) => {
  expect(await asked(lines(title, 'Mark,Name', 'B1,a', 'B2,b', note))).toEqual(fields);
});

describe('prose', () => {
  const FLOOR = { kind: 'floor', product: 'clt', layup: '5 x 1-3/8 in' };
  const DECKED = { ...BEAM, exposed: ['bottom', 'left', 'right'] };

  // prettier-ignore
  test.each([
    ['Function', 'Elevator core', WALL], ['Use', 'Corridor', WALL], ['Location', 'Stair 2', WALL], ['Notes', 'Demising', WALL],
    ['Ceiling', 'Lay-in tile below a plenum', FLOOR], ['Ceiling', 'Wood slats', FLOOR], ['Remarks', 'No topping here', FLOOR],
    ['Remarks', 'Needs 2 HR', BEAM], ['Remarks', 'Rated per code plan', BEAM], ['Remarks', '(3) plies screwed', BEAM],
    ['Remarks', 'Picks up post P2', BEAM], ['Remarks', '6 ft overhang', BEAM], ['Remarks', '4 kip unit', BEAM],
    ['Remarks', 'Top face exposed', DECKED], ['Remarks', 'Exposed', { ...BEAM, protection: '5/8 in Type X' }],
    ['Remarks', 'Notched, not painted', BEAM], ['Remarks', 'Not braced by the deck', BEAM], ['Description', 'Transfer girder', BEAM],
  ])('under %s, saying %s, is asked about', async (heading, cell, defaults) => {
    expect(await asked(lines(`Mark,Grade,${heading}`, `E1,V1,"${cell}"`), defaults)).toEqual([[heading]]);
  });

  // prettier-ignore
  test.each([
    ['typ.', BEAM], ['Architectural finish', BEAM], ['1-hr rated', BEAM], ['Exposed to view', DECKED], ['No cantilever', BEAM],
    ['Do not notch or drill', BEAM], ['Concealed hangers', BEAM], ['Corridor', BEAM], ['5-ply, STC rating 50', WALL],
    ['Elevator shaft', { ...WALL, servesAs: 'hoistway' }],
  ])('saying %s is not', async (cell, defaults) => {
    expect(await asked(row('Remarks', `"${cell}"`), defaults)).toEqual([[]]);
  });

  test('in a footnote concerns every row, and in a heading its group', async () => {
    expect(
      await asked(lines('Mark,Name', 'B1,a', 'NOTES:', '1. Loads omit the weight of the beam.')),
    ).toEqual([['note']]);
    expect(await asked(lines('Mark,Name', 'Typical', 'B1,a', 'Transfer beams', 'B2,b'))).toEqual([
      [],
      ['note'],
    ]);
  });
});

describe('a cell of a workbook', () => {
  function book(cell, edits = {}, sheet = {}) {
    const parts = workbookParts([
      {
        rows: [
          ['Mark', 'Live (plf)', 'Snow (plf)'],
          ['B1', cell],
        ],
        ...sheet,
      },
    ]);
    for (const [name, [old, added]] of Object.entries(edits)) parts[name] = parts[name].replace(old, added);
    return zipped(parts);
  }
  const calculation = (settings) => ({ 'xl/workbook.xml': ['</sheets>', `</sheets><calcPr ${settings}/>`] });
  const PENDING = calculation('fullCalcOnLoad="1"');
  const formula = (saved, attributes = '') => ({ xml: `><f${attributes}>100*20</f><v>${saved}</v>` });

  test.each(
    Object.entries({
      'saved as 0 for recalculation': book(formula(0), PENDING),
      'saved as 0 and always calculated': book(formula(0, ' ca="1"')),
      'saved blank for recalculation': book({ xml: ' t="str"><f>A9</f><v></v>' }, PENDING),
      'saved without calculating': book(formula(600), calculation('calcMode="manual" calcOnSave="0"')),
      'struck through in part': book({
        xml: ' t="inlineStr"><is><r><rPr><strike/></rPr><t>5</t></r><r><t>00</t></r></is>',
      }),
      'in a struck font': book([600, '0'], {
        'xl/styles.xml': [
          /<cellXfs>(.*)<xf /,
          '<fonts><font/><font><strike/></font></fonts><cellXfs>$1<xf fontId="1" ',
        ],
      }),
      'scaled with no unit': book([2000, '0.0,']),
      'shown as words': book([600, '[>500]"see note";0']),
      'merged across': book(600, {}, { merges: ['B2:C2'] }),
      'conditionally shown in another unit': book(2, {
        'xl/styles.xml': [
          '</cellXfs>',
          '</cellXfs><dxfs><dxf><numFmt formatCode="0.0&quot; klf&quot;"/></dxf></dxfs>',
        ],
        'xl/worksheets/0.xml': [
          '</worksheet>',
          '<conditionalFormatting sqref="B2:B99"><cfRule dxfId="0"/></conditionalFormatting></worksheet>',
        ],
      }),
    }),
  )('%s is asked about', async (_name, bytes) => {
    expect(await asked(bytes)).toEqual([['Live (plf)']]);
  });

  test('that was calculated is not, nor a typed zero', async () => {
    for (const bytes of [book(formula(0)), book(formula(2000), PENDING), book(0, PENDING)])
      expect(await asked(bytes)).toEqual([[]]);
  });

  test.each([
    [2, '[>=10]0" plf";0.0" klf"', 2000],
    [650, '[>=10]0" plf";0.0" klf"', 650],
    [2000, '[<1000]0" plf";0.0," klf"', 2000],
    [2000, '0,.0" klf"', 2000],
    [5, '[>100]0" plf";[<1]0.0" pli";0" klf"', 5000],
    [2, '0.0 [$klf]', 2000],
    [0, '0" plf";-0" plf";"-"', 0],
  ])('holding %p in the format %s is %p plf', async (value, format, live) => {
    const [element] = await elementsIn(book([value, format]), { defaults: BEAM });
    expect([element.loads.live, element.openQuestions]).toEqual([live, undefined]);
  });

  test.each(['csv', 'xlsx'])('keeps its question, once, through results in %s', async (format) => {
    let content = book(formula(0), PENDING, {
      rows: [
        ['Mark', 'Live (plf)', 'M3'],
        ['B1', formula(0), 120],
        ['B2', 600],
      ],
    });
    for (let round = 0; round < 3; round++) {
      const schedule = await read(content, { defaults: BEAM });
      const evaluation = await evaluateProject(schedule.project);
      expect(await asked(content)).toEqual([['Live (plf)', 'M3'], []]);
      expect(evaluation.elements.map(({ status }) => status)).toEqual(['undetermined', 'satisfied']);
      content = await resultsFile(schedule, evaluation, format);
    }
  });
});

test('questions stay with rows that are brought into a project, and with its results', async () => {
  const [{ input, openQuestions }] = (await read(row('M3', '120'), { defaults: BEAM })).project.elements;
  const project = parseProject(JSON.parse(JSON.stringify({ elements: [input] })));
  const results = await resultsFile({ project, rows: [] }, await evaluateProject(project), 'xlsx');
  expect(openQuestions).toHaveLength(1);
  expect(await elementsIn(results)).toMatchObject([{ openQuestions }]);
});
