import { workbook } from '@charline/tables/workbook.fixture';
import { lines, refusalOf } from './schedule.fixture';

test('every problem is told at once, with sheet, row, column and cause', async () => {
  const header = ['Id', 'Kind', 'Width (in)', 'Span', 'Live'];
  const bytes = workbook(
    { name: 'Level 2', rows: [['Framing'], header, ['B1', 'beam', [45355, 16], 22, '50 psf']] },
    {
      name: 'Level 3',
      rows: [header, ['B1', 'baem', { xml: ' t="e"><v>#REF!</v>' }], [undefined, 'beam']],
    },
  );
  expect(await refusalOf(bytes)).toEqual([
    expect.stringMatching(
      /^sheet "Level 2", row 3, column C "Width \(in\)": width \(B1\): "2024-03-04" is a date/,
    ),
    expect.stringMatching(/^sheet "Level 2", row 3, column D "Span": spans \(B1\): "22" has no unit/),
    expect.stringMatching(
      /^sheet "Level 2", row 3, column E "Live": loads.live \(B1\): .*area load.*line load/,
    ),
    expect.stringMatching(/^sheet "Level 3", row 2, column A "Id": id \(B1\): .*used twice/),
    expect.stringMatching(/^sheet "Level 3", row 2, column B "Kind": .*Did you mean beam/),
    expect.stringMatching(/^sheet "Level 3", row 2, column C .*#REF! is a spreadsheet error/),
    expect.stringMatching(/^sheet "Level 3", row 3, column A "Id": id: This is required/),
  ]);
});

test.each([
  [
    '1,200 among decimal commas',
    'id;kind;b (in);DL (plf)',
    'B1;beam;8,75;1,200',
    /column D.*could be 1200 or 1.2,/,
  ],
  [
    '1.200 among decimal commas',
    'id;kind;b (in);DL (plf)',
    'B1;beam;8,75;1.200',
    /column D.*could be 1200 or 1.2,/,
  ],
  ['1,200 between semicolons', 'id;kind;DL', 'B1;beam;1,200 plf', /column C.*could be 1200 or 1.2,/],
  [
    '1,200 mm among decimal commas',
    'id\tkind\tb (in)\tspan (mm)',
    'B1\tbeam\t8,75\t1,200',
    /column D.*could be/,
  ],
  ['12,14 under Spans', 'id,kind,Spans (ft)', 'B1,beam,"12,14"', /column C.*one number or a list/],
  [
    '1,200 without its quotes',
    'id,kind,DL (plf),LL (plf)',
    'B1,beam,1,200,',
    /^row 2: This row has 5 cells under 4/,
  ],
  ...['4-Mar', 'Mar-04', '3/4/2024', '2024-03-04', '04. Mär', '45355'].map((date) => [
    `3/4 saved as ${date}`,
    'id,kind,b (in)',
    `B1,beam,${date}`,
    /column C.*is a date/,
  ]),
  ['a heading with the wrong kind of unit', 'id,kind,Span (psf)', 'B1,beam,20', /column C.*area load/],
  [
    'a heading with an unknown unit',
    'id,kind,Live (tons/yd)',
    'B1,beam,2',
    /^row 1, column C.*"tons\/yd" in this heading leaves in doubt/,
  ],
  ['a unit under another', 'id,kind,Span (ft)', ',,m\nB1,beam,6', /^row 1, column C.*"m" in this heading/],
  ['three sides of a column', 'id,kind,Exposed', 'C1,column,3 sides', /column C.*Accepted: top, bottom/],
  ['aliases in a cell', 'id,kind,Joint', 'F1,floor,"{ a: &a [1], b: *a }"', /column C.*alias/],
  ['a nominal width', 'id,kind,Width (nominal)', 'B1,beam,8 in', /^row 1, column C.*whether it holds width/],
  ['a misspelt load', 'id,kind,Lvie (plf)', 'B1,beam,650', /^row 1, column C.*looks like loads.live/],
  [
    'a load under a longer heading',
    'id,kind,Reduced LL',
    'B1,beam,650 plf',
    /^row 1, column C.*looks like loads.live/,
  ],
  [
    'two columns that differ',
    'id,kind,Dead,DL',
    'B1,beam,500 plf,600 plf',
    /column D.*Column C "Dead" gives this field too/,
  ],
  ['loads of no stated case', 'id,kind,Loads', 'B1,beam,500 plf', /column C.*Give each its own column/],
  [
    'a bad point load',
    'id,kind,Point load 1 at,Point load 2 at',
    'B1,beam,5 ft,5 kip',
    /column D.*is a force/,
  ],
  ['a load on a row of its own', 'id,kind,LL (plf)', 'B1,beam,650\n,,200', /^row 3, column A.*required/],
  ['no column of ids or types', 'b (in),Span (ft),DL (plf)', '6,20,500', /^row 1: No column names the rows/],
  ['a header alone', 'id,kind', '', /^No rows were found/],
])('%s is refused', async (_name, header, row, cause) => {
  expect((await refusalOf(lines(header, row)))[0]).toMatch(cause);
});

test('a table that has no kinds is told so once', async () => {
  expect(await refusalOf(lines('Beam and column schedule', 'Mark,Grade', 'B1,V1', 'B2,V1'))).toEqual([
    expect.stringMatching(/^row 2: kind: No column says what kind/),
  ]);
});

test('a mark that Excel turned into a date is refused', async () => {
  const bytes = workbook({
    rows: [
      ['Mark', 'Kind'],
      [[45293, 16], 'beam'],
    ],
  });
  expect(await refusalOf(bytes)).toEqual([expect.stringMatching(/row 2, column A "Mark".*is a date/)]);
});
