import { BEAM, FLOOR, narrated, OFFICE } from '../narrative.fixture';

const part = (text, title) =>
  text.split(/^## /m).find((section) => new RegExp(`^[\\d. ]*${title}\n`).test(section));
const CURTAIN_WALL = { subject: 'exterior-walls', note: 'Curtain wall by the architect.' };

test('the summary and the conclusion name what was not examined, and what others cover', async () => {
  const text = await narrated({ building: OFFICE, byOthers: [CURTAIN_WALL], elements: [FLOOR] });
  for (const title of ['Summary', 'Conclusion']) {
    expect(part(text, title)).toMatch(/does not examine [^.]*the connections/);
    expect(part(text, title)).not.toMatch(/does not examine [^.]*exterior walls/);
    expect(part(text, title)).toContain('leaves the exterior walls to other documents');
  }
  expect(part(text, 'Summary')).toMatch(/Exterior walls +\| By others +\| Curtain wall by the architect/);
  expect(part(text, 'Conclusion')).toContain('The part of the construction examined here complies');
});

test('a building with no elements is not said to comply', async () => {
  const conclusion = part(await narrated({ building: OFFICE }), 'Conclusion');
  expect(conclusion).toContain('does not show that the construction complies');
  expect(conclusion).not.toContain('here complies');
});

test('the summary counts the notes, and the routine ones are told from those that a pass turns on', async () => {
  const text = await narrated({
    building: OFFICE,
    elements: [{ ...BEAM, rating: undefined, width: '12-1/4 in' }],
  });
  expect(part(text, 'Summary')).toMatch(/rest on \w+ notes for the drawings .* and \w+ assumptions/);
  expect(part(text, 'Assumptions and limits')).toMatch(/taken to be interior(?!.*routine)/);
  expect(part(text, 'Assumptions and limits')).toMatch(/taken to be bare.*routine/);
});

test("a panel's row has the ratios of its strength and of its joint", async () => {
  const summary = part(await narrated({ elements: [FLOOR] }), 'Summary');
  expect(summary).toMatch(/\| Ratio +\| Joint +\|/);
  expect(summary).toMatch(/\| +0\.\d\d +\| +0\.92 +\|/);
});

test.each([
  ['III-A', false],
  ['IV-HT', false],
  ['IV-C', true],
])('in Type %s, citing IBC 2304.10.1 is %s', async (constructionType, cites) => {
  const connection = {
    id: 'K1',
    kind: 'connection',
    rating: '1 h',
    cover: { thickness: '4 in', sealed: true },
  };
  const building = { ...OFFICE, constructionType, stories: 4, height: '55 ft' };
  const text = await narrated({ building, elements: [BEAM, connection] });
  expect(text.includes('2304.10.1')).toBe(cites);
});

test('a second face, bottom bracing, treatment and an open question are all told', async () => {
  const wall = {
    id: 'W1',
    kind: 'wall',
    product: 'clt',
    grade: 'E1',
    layup: '5 x 1-3/8 in',
    rating: '1 h',
    protection: '5/8 in Type X',
    otherFace: 'none',
    openQuestions: [{ field: 'M3', question: 'Is M3 a moment on this wall?' }],
  };
  const beam = { ...BEAM, spans: ['20 ft', '20 ft'], bottomBracing: '6 ft', fireRetardantTreated: true };
  const text = (await narrated({ elements: [wall, beam] })).replaceAll('\u00a0', ' ');
  expect(text).toContain('The second face is bare.');
  expect(text).toContain('Its bottom edge is braced at 6 ft.');
  expect(text).toContain('The wood is fire-retardant-treated.');
  expect(part(text, 'Summary')).toContain('Is M3 a moment on this wall?');
});
