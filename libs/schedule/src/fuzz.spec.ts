import { InputError } from '@charline/input';
import { workbook, workbookParts, zipped } from '@charline/tables/workbook.fixture';
import fc from 'fast-check';
import { readSchedule } from './read-schedule';
import { elementsIn, lines } from './schedule.fixture';

const RUNS = { seed: 7, numRuns: 150 };

const ROWS = [
  ['Mark', 'Kind', 'Size', 'Spans (ft)', 'DL (plf)', 'Topping', 'Point loads', 'Layup (mm)'],
  ['B1', 'beam', 'GL 8-3/4x24', `22' - 6"`, '1,200', '', '{ at: 5 ft, live: 2 kip }', ''],
  ['F1', 'floor', '', '10 + 12', '50 psf', '2 in concrete', '', '5 x 35'],
];
const CSV = lines(...ROWS.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(',')));
const SHEET = { rows: [...ROWS, ['B2', 'beam', undefined, [20, '0" ft"'], 500]], merges: ['B3:B4'] };

// prettier-ignore
const FRAGMENTS = [
  '"', ',', ';', '\t', '\n', '{', '[', '*a', '<', '>', '&', '&#x110000;', '/', '(', '-', '1e999', '9999999999', '0', '.',
  '{ __proto__: { id: x } }', 'constructor', '\uD800', '\0',
];

const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.oneof(fc.constantFrom(...FRAGMENTS), fc.string())), {
  minLength: 1,
  maxLength: 4,
});

const edited = (text, changes) =>
  changes.reduce((current, [place, cut, added]) => {
    const at = place % (current.length + 1);
    return current.slice(0, at) + added + current.slice(at + cut);
  }, text);

/** A result or a refusal; any other error fails the property. */
const survives = (arbitrary) =>
  fc.assert(
    fc.asyncProperty(arbitrary, (content) =>
      readSchedule(content).then(
        ({ project }) => expect(project.elements.length).toBeGreaterThan(0),
        (error) => expect(error).toBeInstanceOf(InputError),
      ),
    ),
    RUNS,
  );

test('the samples that are damaged below are sound', async () => {
  expect(await elementsIn(CSV)).toHaveLength(2);
  expect(await elementsIn(workbook({ ...SHEET, merges: [] }))).toHaveLength(3);
});

test('any bytes', () => survives(fc.uint8Array({ maxLength: 300 })));

test('damaged text', () => survives(edits.map((changes) => Buffer.from(edited(CSV, changes)))));

test('damaged cells', () =>
  survives(
    fc.tuple(fc.nat(23), edits).map(([place, changes]) =>
      workbook({
        rows: ROWS.map((row, y) =>
          row.map((cell, x) => (y * 8 + x === place ? edited(cell, changes) : cell)),
        ),
      }),
    ),
  ));

test('damaged XML', () => {
  const parts = workbookParts([SHEET]);
  return survives(
    fc
      .tuple(fc.constantFrom(...Object.keys(parts)), edits)
      .map(([name, changes]) => zipped({ ...parts, [name]: edited(parts[name], changes) })),
  );
});

test('a damaged archive is refused or read as it was, never misread', async () => {
  const bytes = workbook({ rows: ROWS });
  const sound = await elementsIn(bytes);
  await fc.assert(
    fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(255), (at, byte) =>
      elementsIn(bytes.with(at, byte)).then(
        (elements) => expect(elements).toEqual(sound),
        (error) => expect(error).toBeInstanceOf(InputError),
      ),
    ),
    RUNS,
  );
});
