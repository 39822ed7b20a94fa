import { describeField, elementSchema } from '@charline/project';
import { vocabularyOf } from '@charline/tables';
import { workbook } from '@charline/tables/workbook.fixture';
import { SCHEDULE_FORM } from './headings';
import { elementsIn, elementsOf, lines, warningsIn } from './schedule.fixture';

const beam = (id, width, depth, span, dead) => ({
  id,
  kind: 'beam',
  product: 'glulam',
  width,
  depth,
  spans: span,
  loads: { dead },
  rating: '2 h',
});
const BEAMS = elementsOf(
  beam('Bé1', '8.75 in', '24 in', '22.5 ft', '1200 plf'),
  beam('B2', '5.125 in', '18 in', '16 ft', '450.5 plf'),
);

const HEADER = 'id,kind,product,width (in),depth (in),span (ft),dead (plf),rating (h)';
const ROWS = ['Bé1,beam,glulam,8.75,24,22.5,1200,2', 'B2,beam,glulam,5.125,18,16,450.5,2'];
const CLEAN = lines(HEADER, ...ROWS);
const utf16 = (text) => Buffer.from(text, 'utf16le');
const decimalCommas = CLEAN.replaceAll(',', ';').replaceAll('.', ',');
const cells = (row) => row.split(',').map((text) => (/^\d/.test(text) ? Number(text) : text));

describe('a schedule gives the same elements', () => {
  test.each(
    Object.entries({
      'in UTF-8': Buffer.from(CLEAN),
      'in UTF-8 with a byte-order mark': Buffer.from(`\uFEFF${CLEAN}`),
      'in UTF-16': utf16(CLEAN),
      'in UTF-16 with a byte-order mark': utf16(`\uFEFF${CLEAN}`),
      'in big-endian UTF-16': utf16(`\uFEFF${CLEAN}`).swap16(),
      'in Windows-1252 with curly marks': Buffer.from(
        CLEAN.replace('8.75', '8\xbe\x94').replace('22.5', '22\x92 \x96 6\x94'),
        'latin1',
      ),
      'with old Macintosh line ends': CLEAN.replaceAll('\r\n', '\r'),
      'with semicolons': CLEAN.replaceAll(',', ';'),
      'with tabs': CLEAN.replaceAll(',', '\t'),
      'with decimal commas': decimalCommas,
      'with decimal commas in quotes': CLEAN.replace(/(\d+)\.(\d+)/g, '"$1,$2"'),
      'with commas between thousands': CLEAN.replace('1200', '"1,200"'),
      'with points between thousands': decimalCommas.replace('1200', '1.200,0'),
      'with spaces between thousands': decimalCommas.replace('1200', '1\u202F200'),
      'with apostrophes between thousands': CLEAN.replace('1200', "1'200.0"),
      'in any case and spacing': lines(
        HEADER.toUpperCase().replaceAll(',', ' ,  '),
        ...ROWS.map((row) => row.replace('beam,glulam', ' Beam\u00A0, GLULAM ')),
      ),
      'with a delimiter after each row': lines(HEADER, ...ROWS.map((row) => `${row},`)),
      'under a title, among blank rows': lines(
        'Riverside',
        'Rev:,3',
        '',
        HEADER,
        ROWS[0],
        ',,,',
        '',
        ROWS[1],
      ),
      'with group and total rows': lines(
        HEADER,
        'Level 2',
        ROWS[0],
        'Level 2: 1,,,,,22.5',
        'Level 3,,,',
        ROWS[1],
        ',,,,,16',
        'Grand total: 2,,,,,38.5,1650.5',
      ),
      'with a count beside its total': lines(CLEAN, 'Total,2 members,,,,38.5'),
      'with its header repeated': lines(HEADER, ROWS[0], HEADER, ROWS[1]),
      'with units in a row of their own': lines(
        'id,kind,product,width,depth,span,dead,rating',
        ',,,in,(in),[ft],plf,h',
        ...ROWS,
      ),
      'with its units said twice': lines(HEADER, ',,,in,-,ft,-,h', ...ROWS),
      'with a currency among its units': lines(
        `${HEADER},Cost`,
        ',,,in,-,ft,-,h,$',
        ...ROWS.map((row) => `${row},900`),
      ),
      'with full-width brackets and digits': CLEAN.replaceAll('(', '（')
        .replaceAll(')', '）')
        .replace('24', '２４'),
      'with headings in two tiers': lines(
        'Mark,Kind,Product,Size (in),,Span (ft),Loads (plf),FRR (h)',
        ',,,Width,Depth,,Dead,',
        ...ROWS,
      ),
      'with units after the headings': lines(
        'id,kind,product,width_in,depthIn,"Span, ft",Dead load plf,Rating [hr]',
        ...ROWS,
      ),
      'with names and their symbols': lines(
        'id,kind,product,Width b (in),Depth (d) (in),Span L (ft),D (plf),Rating (h)',
        ...ROWS,
      ),
      'with the usual other headings and units in the cells': lines(
        'Mark,Type,Material,b,d,Length,DL,FRR',
        `Bé1,Beam,GL,8 3/4",24",22' - 6",1.2 klf,120 min`,
        `B2,Girder,Glulam,5⅛ in,1'-6",16',450.5 plf,2 hr`,
      ),
      'with sizes': lines(
        'Mark,Kind,Size,Span (ft),DL (plf),FRR (h)',
        'Bé1,beam,GL 8-3/4x24,22.5,1200,2',
        'B2,beam,GL 5⅛ × 18,16,450.5,2',
      ),
      'as Revit exports it': utf16(
        lines(
          '\uFEFF"Structural Framing Schedule"\t""\t""\t""\t""',
          '"Mark"\t"Family and Type"\t"Length"\t"DL"\t"Fire Rating"',
          '""\t""\t""\t""\t""',
          '"Level 2"\t""\t""\t""\t""',
          `"Bé1"\t"Glulam-Western Species: 8.75x24"\t"22' - 6"""\t"1.200 kip/ft"\t"2 HR"`,
          `"B2"\t"Glulam-Western Species: 5.125x18"\t"16' - 0"""\t"450.50 lbf/ft"\t"2 HR"`,
          `"Grand total: 2"\t""\t"38' - 6"""\t""\t""`,
        ),
      ),
      'as a workbook': workbook({ rows: [HEADER, ...ROWS].map(cells) }),
      'on several sheets': workbook(
        { name: 'Notes', rows: [['Issued for permit']] },
        ...ROWS.map((row, at) => ({ name: `Level ${at}`, rows: [HEADER, row].map(cells) })),
      ),
    }),
  )('%s', async (_form, content) => {
    expect(await elementsIn(content)).toEqual(BEAMS);
  });
});

describe('a column', () => {
  const one = async (header, row) => (await elementsIn(lines(`id,kind,${header}`, `E1,${row}`)))[0];

  test('exists for every field of an element, by name and by title', () => {
    const { fields, meanings } = vocabularyOf(SCHEDULE_FORM);
    for (const { key } of fields) expect(meanings(key)[0].field.key).toBe(key);
    for (const { name, title } of describeField('element', elementSchema).fields)
      expect([title, meanings(title)[0]?.field.key]).toEqual([title, name]);
  });

  test('has no other heading for a field that does not exist', () => {
    const keys = vocabularyOf(SCHEDULE_FORM).fields.map(({ key }) => key);
    expect(keys).toEqual(
      expect.arrayContaining(Object.keys({ ...SCHEDULE_FORM.aliases, ...SCHEDULE_FORM.fallbacks })),
    );
  });

  // Lengths are in inches, forces in pounds.
  test.each([
    [
      'joint.gap,Joint type,Joint sealed',
      'floor,1/16 in,spline,Yes',
      { joint: { gap: 0.0625, type: 'spline', sealed: true } },
    ],
    [
      'Joint',
      'floor,"half-lap, 1/8"" gap, not sealed"',
      { joint: { gap: 0.125, type: 'half-lap', sealed: false } },
    ],
    ['Topping', 'floor,2 in concrete', { topping: { material: 'concrete', thickness: 2 } }],
    ['Topping (in)', 'floor,gypcrete 1-1/2', { topping: { material: 'gypsum-concrete', thickness: 1.5 } }],
    [
      'Topping,Topping thickness (in)',
      'floor,concrete,2',
      { topping: { material: 'concrete', thickness: 2 } },
    ],
    ['Topping', 'floor,None', { topping: { material: 'none' } }],
    [
      'Layup (in)',
      'floor,3 x 1-3/8',
      { layup: [{ thickness: 1.375 }, { thickness: 1.375 }, { thickness: 1.375 }] },
    ],
    ['Spans (ft)', 'floor,10 + 12; 14', { spans: [120, 144, 168] }],
    ['Span 2 (ft),Span 1 (ft)', 'floor,12,10', { spans: [120, 144] }],
    ['Exposed', 'beam,"Bottom, left and right"', { exposed: ['bottom', 'left', 'right'] }],
    ['Exposure', 'Structural Framing,3 sides', { kind: 'beam', exposed: ['bottom', 'left', 'right'] }],
    ['Exposed sides', 'Columns,4', { kind: 'column', exposed: ['top', 'bottom', 'left', 'right'] }],
    ['Tests reviewed', 'beam,"T1, T2"', { testsReviewed: ['T1', 'T2'] }],
    ['Length (ft)', 'column,14', { height: 168 }],
    ['Length (ft),Span (ft)', 'beam,21,20', { spans: [240] }],
    [
      'L (ft),L (plf),d (in),D (plf)',
      'beam,20,650,24,500',
      { spans: [240], depth: 24, loads: { live: 650, dead: 500 } },
    ],
    ['Live (psf),Live (plf)', 'beam,-,650', { loads: { live: 650 } }],
    ['Span (ft)', 'beam,240 in', { spans: [240] }],
    ['Size (mm),Product', 'beam,254x508,glulam', { width: 10, depth: 20 }],
    ['Size,Product', 'beam,8x12,sawn', { size: { width: 8, depth: 12 } }],
    [
      'Point load 1 at (ft),Point load 1 live (kip),Point load 3 at (ft),Point load 3 dead (kip)',
      'beam,5,2,10,3',
      {
        pointLoads: [
          { at: 60, live: 2000 },
          { at: 120, dead: 3000 },
        ],
      },
    ],
  ])('%s reads %s', async (header, row, expected) => {
    expect(await one(header, row)).toMatchObject(expected);
  });
});

describe('what is passed over is listed:', () => {
  test('nothing in a clean file', async () => {
    expect(await warningsIn(CLEAN)).toEqual([]);
  });

  test('columns and rows', async () => {
    const text = lines(
      'Mark,Kind,Level,Gradde,Wind (plf),,Empty',
      'Level 2',
      'B1,beam,2,V1,90,note,',
      'Total',
    );
    expect(await warningsIn(text)).toEqual([
      'Schedule: Ignored columns: C "Level", D "Gradde" (did you mean grade?), E "Wind (plf)" (its loads are not applied), F (no heading).',
      'Schedule: Rows skipped as headings, totals or notes: 2 "Level 2", 4 "Total".',
      'Schedule: What was stated but not used leaves open questions for B1.',
    ]);
  });

  test('a quantity that says n/a', async () => {
    expect(await warningsIn(lines('Mark,Kind,LL (plf),SL (plf)', 'B1,beam,N/A,-'))).toEqual([
      'Schedule: Cells read as blank because they say n/a: C2.',
    ]);
  });

  test('a loose column beside an exact one', async () => {
    expect(await warningsIn(lines('Mark,Kind,Length,Span', 'B1,beam,21 ft,20 ft'))).toEqual([
      'Schedule: Ignored where a more exact column is filled: C "Length".',
    ]);
  });

  test('sheets, and a kind taken from a title', async () => {
    const rows = [
      ['Mark', 'Length (ft)'],
      ['C1', 14],
    ];
    const bytes = workbook(
      { name: 'Notes', rows: [['Permit set']] },
      { name: 'Old', state: 'hidden', rows },
      { name: 'Roof columns', rows },
    );
    expect(await warningsIn(bytes)).toEqual([
      'Schedule: Sheet "Notes" has no rows under a header with an Id or Mark, and was not read.',
      'Schedule: Sheet "Old" is hidden, and was not read.',
      'Schedule: The title "Roof columns" gives the kind column for C1.',
    ]);
  });
});

test('stacked tables each have their own headings and title', async () => {
  const text = lines(
    'Beams',
    'Mark,Length (ft)',
    'B1,20',
    '',
    'Columns',
    'Mark,Length (in),LL (kip)',
    'C1,150,40',
  );
  expect(await elementsIn(text)).toEqual(
    elementsOf(
      { id: 'B1', kind: 'beam', spans: '20 ft' },
      { id: 'C1', kind: 'column', height: '150 in', loads: { live: '40 kip' } },
    ),
  );
});

test('a member is not taken for a heading or a total', async () => {
  const text = lines('Beams', 'Mark,Grade,Span (ft)', 'B1,24F-V4,20', 'B2', 'Total-1,24F-V4,20');
  expect((await elementsIn(text)).map(({ id }) => id)).toEqual(['B1', 'B2', 'Total-1']);
});
