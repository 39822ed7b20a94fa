import { readSheets } from './read-sheets';
import { columnLetter } from './sheet';
import { workbook, workbookParts, zipped } from './workbook.fixture';

async function texts(content) {
  const [sheet] = await readSheets(content);
  return sheet.rows.map(({ number, cells }) => [number, ...cells.map((cell) => cell?.text)]);
}

const onlyCell = async (cell) => (await readSheets(workbook({ rows: [[cell]] })))[0].rows[0].cells[0];

test('columns are lettered as in a spreadsheet', () => {
  expect([0, 25, 26, 701, 702].map(columnLetter)).toEqual(['A', 'Z', 'AA', 'ZZ', 'AAA']);
});

describe('a text file', () => {
  test('numbers its rows as a spreadsheet would', async () => {
    expect(await texts('sep=;\r\na;b\r\n\r\n"two\r\nlines";c\r\n;\r\nd;e')).toEqual([
      [1, 'a', 'b'],
      [3, 'two\nlines', 'c'],
      [5, 'd', 'e'],
    ]);
  });

  test.each([
    ['a;b;c\nB1;8,75;22,5\nB2;6,75;20,5', ';'],
    ['a\tb\nB1\tone, two, three, four\nB2\tfive', '\t'],
    ['a,b\nB1,"x;y;z;w"\nB2,"x;y;z;w"', ','],
    ['Title, with, commas\na|b|c\n1|2|3', '|'],
  ])('finds the delimiter of %j', async (text, delimiter) => {
    expect((await readSheets(text))[0].delimiter).toBe(delimiter);
  });

  test('keeps inch marks, quoted or not', async () => {
    expect(await texts(`22' - 6",8 3/4", "6"""`)).toEqual([[1, `22' - 6"`, '8 3/4"', '6"']]);
  });

  test.each([
    'id,kind,note\nB1,beam,"check\nB2,beam,\nB3,beam,cut 6"\nB4,beam,',
    'id,kind,note\nB1,beam,"check\nB2,beam,',
  ])('refuses a quotation mark that would swallow rows', async (text) => {
    await expect(readSheets(text)).rejects.toThrow(/^row 2.*quotation mark/);
  });

  test('passes over a million empty rows at its end', async () => {
    expect(await texts(`a,b\n${',\n'.repeat(1_000_000)}`)).toEqual([[1, 'a', 'b']]);
  });
});

describe('a workbook', () => {
  test.each([
    [0.1 + 0.2, 'General', '0.3'],
    [8.75, '0', '8.75'],
    [8.75, '# ?/?\\"', '8.75"'],
    [1200, '#,##0" plf";[Red]\\-#,##0" plf"', '1200 plf'],
    [22000, '0.0,"k"', '22k'],
    [22, 'General\\ "ft"', '22 ft'],
    [7, '"B"000', 'B007'],
    [0.5, 9, '50%'],
    [1.8e6, '0.00E+00', '1800000'],
    [12, '_(* #,##0_);_(* \\(#,##0\\);_(* "-"_);_(@_)', '12'],
  ])('reads %p in the format %s as %s', async (value, format, text) => {
    expect(await onlyCell([value, format])).toEqual({ text, type: 'number' });
  });

  // Day 45355 of the 1900 system is 4 March 2024.
  test.each([16, 'd\\-mmm', '[$-409]m/d/yy;@'])('knows a date by the format %s', async (format) => {
    expect(await onlyCell([45355, format])).toEqual({ text: '2024-03-04', type: 'date' });
  });

  test('reads the saved result of a formula, and marks one that has none', async () => {
    expect((await onlyCell({ xml: '><f>2*3</f><v>6</v>' })).text).toBe('6');
    expect((await onlyCell({ xml: '><f>2*3</f>' })).type).toBe('unreadable');
  });

  test('does not take 2206 shown as feet and inches for a length', async () => {
    expect((await onlyCell([2206, `0"'-"00\\"`])).type).toBe('unreadable');
  });

  test('joins the runs of a shared string', async () => {
    const parts = workbookParts([{ rows: [[{ xml: ' t="s"><v>0</v>' }]] }]);
    parts['xl/sharedStrings.xml'] =
      '<sst><si><r><t>T&amp;</t></r><r><t>G_x0020_deck</t></r><rPh><t>guide</t></rPh></si></sst>';
    expect(await texts(zipped(parts))).toEqual([[1, 'T&G deck']]);
  });

  test('gives a merged cell to each of its rows', async () => {
    expect(await texts(workbook({ rows: [['B1', 650], ['B2']], merges: ['B1:B2'] }))).toEqual([
      [1, 'B1', '650'],
      [2, 'B2', '650'],
    ]);
  });

  test('names the sheets that it has when asked for another', async () => {
    await expect(readSheets(workbook({ name: 'Beams' }), ['Posts'])).rejects.toThrow(
      'no sheet "Posts". It has "Beams"',
    );
  });

  test.each([
    ['cut short', workbook({ rows: [['a']] }).subarray(0, 200), /damaged/],
    ['of the old kind', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /XLS workbook, or one with a password/],
    ['that is another ZIP file', zipped({ mimetype: 'opendocument' }), /not an XLSX workbook/],
  ])('%s is refused', async (_name, bytes, cause) => {
    await expect(readSheets(bytes)).rejects.toThrow(cause);
  });
});
