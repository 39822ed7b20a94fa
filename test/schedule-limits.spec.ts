import { spawnSync } from 'node:child_process';
import { workbook, workbookParts, zipped } from '@charline/tables/workbook.fixture';
import { COMMAND, workspace } from './command';

const HEAP_MEGABYTES = 160;
const SHEET = 'xl/worksheets/0.xml';

const { folder, env, write } = workspace();

const swollen = () => zipped({ ...workbookParts([{}]), [SHEET]: Buffer.alloc(65 * 2 ** 20, ' ') });

/** The same, with the sheet's unpacked size understated in the archive's directory (APPNOTE 4.3.12). */
function understated() {
  const bytes = swollen();
  bytes.writeUInt32LE(1000, bytes.lastIndexOf(SHEET) - 22);
  return bytes;
}

test.each([
  ['a workbook that unpacks to 65 MB', swollen, /limit of 64 MB/],
  ['one that hides its size', understated, /damaged/],
  [
    'a cell in the last column',
    () => workbook({ xml: '<row><c r="XFD1048576"><v>1</v></c></row>' }),
    /500 columns/,
  ],
  [
    'a sheet of too many rows',
    () => workbook({ xml: '<row><c><v>1</v></c></row>'.repeat(50_001) }),
    /50,000 rows/,
  ],
  [
    'a cell merged down a whole sheet',
    () => workbook({ rows: [['a']], merges: ['A1:A1048576'] }),
    /1,000,000 cells/,
  ],
  ['too many sheets', () => workbook(...Array(201).fill({})), /200 sheets/],
  ['deeply nested XML', () => workbook({ xml: '<a>'.repeat(1_000_000) }), /damaged/],
  ['ten million lines', () => 'a\n'.repeat(10_000_000), /50,000 rows/],
  ['ten million cells on a line', () => 'a,'.repeat(10_000_000), /1,000,000 cells/],
  ['too many columns', () => 'a,'.repeat(501), /500 columns/],
  ['nothing but headers', () => 'id,kind\n'.repeat(10_001), /20,000 headings/],
  ['too many members', () => `id,kind\n${'B,beam\n'.repeat(20_001)}`, /20,000 elements/],
])('%s is refused within a small heap', (_name, content, cause) => {
  const { status, stderr } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${HEAP_MEGABYTES}`, COMMAND, 'check', write('large.csv', content())],
    { cwd: folder, env, encoding: 'utf8' },
  );
  expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
});
