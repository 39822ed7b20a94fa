import { issueDate } from './issue';
import { cited, duration, idList, someIds, withArticle } from './wording';

const plain = (spans) => spans.map(({ text }) => text).join('');

test('a citation goes before the full stop, and a dagger marks what is unconfirmed', () => {
  expect(plain(cited({ message: 'It needs 2 h.', citation: 'IBC Table 601' }))).toBe(
    'It needs 2 h (IBC Table 601).',
  );
  expect(plain(cited({ message: 'It needs 2 h.', citation: 'IBC 602', unconfirmed: true }))).toBe(
    'It needs 2 h (IBC 602†).',
  );
});

test('the name of a field is left out of a sentence, and any other aside is kept', () => {
  expect(plain(cited({ message: 'No increase is taken (building.frontage).' }))).toBe(
    'No increase is taken.',
  );
  expect(plain(cited({ message: 'It would pass (unconfirmed).' }))).toBe('It would pass (unconfirmed).');
});

test('only unbroken runs of ids are shortened', () => {
  expect(idList(['B08', 'B09', 'B10', 'B11', 'B13', 'G1', 'G2', 'G3'])).toBe('B08 to B11, B13, G1, G2, G3');
  expect(someIds(['A', 'C', 'E', 'G', 'I'], 4)).toBe('A, C, E and 2 others');
});

test('the article goes by sound', () => {
  const phrases = [
    '8-3/4 in beam',
    '18 in beam',
    '180 mm panel',
    '11-ply panel',
    'NLT floor',
    'CLT floor',
    'one-story building',
  ];
  expect(phrases.map((phrase) => withArticle(phrase).split(' ')[0])).toEqual([
    'an',
    'an',
    'a',
    'an',
    'an',
    'a',
    'a',
  ]);
});

test('times are in hours where the code gives them so', () => {
  expect([30, 60, 80, 90].map(duration).join().replace(/\s/g, ' ')).toBe(
    '30 minutes,1 hour,80 minutes,1.5 hours',
  );
});

test("the date asked for comes before the cover's, which may be any text", () => {
  expect(issueDate('2026-03-09', 'Spring')).toBe('March 9, 2026');
  expect(issueDate(undefined, '2026-12-31')).toBe('December 31, 2026');
  expect(issueDate(undefined, 'Spring 2026')).toBe('Spring 2026');
});

test.each(['2026-02-30', '3/9/2026', 'today', ''])('%j is refused as a date', (date) => {
  expect(() => issueDate(date, undefined)).toThrow('as in 2026-03-09');
});
