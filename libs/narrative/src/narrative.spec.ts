import { evaluateProject } from '@charline/evaluation';
import { InputError } from '@charline/input';
import { parseProject } from '@charline/project';
import { writeNarrative } from '.';
import { BEAM, FLOOR, narrate, narrated, OFFICE } from './narrative.fixture';

const OVERLOADED = { ...FLOOR, id: 'F2', spans: ['16 ft'] };
const UNLOADED = { ...BEAM, id: 'B2', loads: undefined };

const headings = (markdown, marks = '##') =>
  [...markdown.matchAll(new RegExp(`^${marks} (.*)`, 'gm'))].map(([, title]) => title);

/** From a heading that holds `title` to the next of the first two levels. */
const part = (markdown, title) =>
  markdown.split(/^#{2,3} /m).find((section) => section.split('\n')[0].includes(title));

test('the parts come in the order that a reviewer expects', async () => {
  expect(headings(await narrated({ building: OFFICE, elements: [FLOOR] }))).toEqual([
    'Contents',
    '1 Summary',
    '2 Codes and building',
    '3 Required ratings and protection',
    '4 Fire resistance of each element',
    '5 Protection and exposed timber',
    '6 Details, drawing notes and inspections',
    '7 Approvals requested',
    '8 Assumptions and limits',
    '9 Conclusion',
    '10 References',
    'Appendix A. Calculations',
  ]);
});

test("a satisfied floor complies, with WoodWorks' figures and its chain of sections", async () => {
  const markdown = await narrated({ building: OFFICE, elements: [FLOOR], cover: { permitNumber: 'BLD-7' } });
  const floor = part(markdown, '4.1 F1');
  expect(floor).toContain('F1 complies with the required rating of 2 hours');
  expect(floor).toContain('| Bending | 1,739 lb-ft/ft | 1,789 lb-ft/ft | 0.97 |');
  expect(floor).toMatch(/NDS Chapter 16.*703\.2\.2.*722\.1/);
  expect(part(markdown, 'A.1 F1')).toContain('= 1{,}789');
  expect(markdown).toMatch(/Permit number:\*\* BLD-7.*March 9, 2026.*Type IV-C construction is permitted/s);
  expect(markdown).not.toMatch(/draft/i);
});

test('in SI no US unit is left', async () => {
  const markdown = await narrated({ building: OFFICE, elements: [FLOOR, BEAM] }, { units: 'si' });
  // 1,789 lb-ft/ft x 4.448 N/lb
  expect(markdown).toMatch(/7\.95\d kN·m\/m/);
  expect(part(markdown, '4.2 B1') + part(markdown, 'A.2 B1')).not.toMatch(
    /\d (ft|psf|psi|lb)\b|\\text\{(in|ft|psi|lb)/,
  );
});

test.each([
  ['fails', OVERLOADED, 'F2 does not meet the requirements'],
  ['is undetermined', UNLOADED, 'B2 is undetermined'],
])('an element that %s makes a draft, comes first and never complies', async (_, element, conclusion) => {
  const { bytes, draft } = await narrate({ elements: [element] });
  const markdown = Buffer.from(bytes).toString();
  expect(draft).toBe(true);
  expect(markdown).toContain(conclusion);
  expect(markdown).toContain('Draft: do not seal');
  expect(markdown).not.toMatch(/compl(y|ies|iant)/i);
  expect(part(markdown, '1 Summary')).toMatch(new RegExp(`Open items.*\\| ${element.id} \\|.*Results`, 's'));
});

test('beside a failure, only the satisfied element complies', async () => {
  const markdown = await narrated({ elements: [FLOOR, OVERLOADED] });
  expect(markdown.match(/\S+ complies/g)).toEqual(['**F1 complies']);
});

test('a building that is too tall is not said to be permitted, and its memos are drafts', async () => {
  const project = { building: { ...OFFICE, stories: 12 }, elements: [FLOOR] };
  expect(await narrated(project)).toContain('Type IV-C construction has not been shown to be permitted');
  expect(await narrate(project, { element: 'F1' })).toMatchObject({ draft: true });
});

test("what needs the official's approval is kept apart, and neither complies nor is a draft", async () => {
  const element = {
    id: 'W1',
    kind: 'wall',
    product: 'clt',
    rating: '1 h',
    alternativeMethod: { reference: 'Report 12', rating: '1 h' },
  };
  const markdown = await narrated({ elements: [element] });
  expect(part(markdown, 'Approvals requested')).toMatch(/1\. \*\*W1:\*\* Approve/);
  expect(markdown).not.toMatch(/complies|draft/i);
});

const { spans, loads, ...CONSTRUCTION } = FLOOR;

const TEST = {
  ...CONSTRUCTION,
  id: 'T1',
  manufacturer: 'Example Mill',
  protection: 'none',
  standard: 'ASTM E119',
  loading: { spans: ['12 ft'], total: '130 psf' },
  laboratory: 'Example Laboratory',
  report: 'EX-1',
};

test('a named test is set beside the design, in place of the calculation', async () => {
  const elements = [{ ...FLOOR, manufacturer: TEST.manufacturer, testsReviewed: ['T1'], route: 'test:T1' }];
  const markdown = await narrated({ elements, tests: [TEST] });
  expect(part(markdown, '4.1 F1')).toMatch(
    /by Example Laboratory to ASTM E119 \(report EX-1\).*\| Tested \| Proposed \|/s,
  );
  expect(part(markdown, 'References')).toContain('report EX-1');
  expect(markdown).not.toContain('Appendix A');
});

test("a named test that falls short is not offered the calculation's remedies", async () => {
  const element = { ...OVERLOADED, manufacturer: TEST.manufacturer };
  expect(await narrated({ elements: [element] })).toContain('was evaluated, and passes');
  expect(await narrated({ elements: [{ ...element, route: 'test:T1' }], tests: [TEST] })).not.toContain(
    'was evaluated',
  );
});

test('Type IV-B shows the sum for each space', async () => {
  const building = { ...OFFICE, constructionType: 'IV-B' };
  const spaces = [
    {
      id: 'Unit A',
      floorArea: '1000 sf',
      exposedCeiling: '100 sf',
      exposedWall: '100 sf',
      wallToWall: '20 ft',
      wallToCeiling: '20 ft',
    },
  ];
  const sums = part(await narrated({ building, spaces }), 'Protection and exposed timber');
  // IBC 2021 allows 20 % of the floor as ceiling and 40 % as wall: 100/200 + 100/400.
  expect(sums.replace(/\\thinspace \\text\{sf\}/g, '')).toContain(
    String.raw`\frac{100}{200} + \frac{100}{400} = 0.75`,
  );
});

test('identical elements are described once', async () => {
  const elements = [1, 2, 3, 4, 5].map((mark) => ({ ...BEAM, id: `B${mark}` }));
  const markdown = await narrated({ elements: [...elements, { ...BEAM, id: 'G1', spans: ['22 ft'] }] });
  expect(headings(markdown, '###').filter((title) => title.startsWith('4.'))).toEqual([
    '4.1 B1 to B5: 8-3/4 × 24 in 24F-V4 glulam beam',
    '4.2 G1: 8-3/4 × 24 in 24F-V4 glulam beam',
  ]);
});

test('a long schedule is grouped around its worst member, and a failure is never grouped with a pass', async () => {
  const elements = Array.from({ length: 40 }, (_, index) => ({
    ...BEAM,
    id: `B${index + 1}`,
    spans: [`${200 + index} in`],
  }));
  const markdown = await narrated({ elements: [...elements, { ...BEAM, id: 'X', spans: ['70 ft'] }] });
  const group = part(markdown, '4.1 B1 to B40');
  expect(group.match(/^\| B\d+ \|/gm)).toHaveLength(40);
  expect(group).toContain('B40, which has the highest ratio, is described in full');
  expect(part(markdown, '4.2 X')).toContain('X does not meet');
});

test('a memo holds one element, and says that others are open', async () => {
  const memo = await narrate({ elements: [FLOOR, UNLOADED] }, { element: 'F1' });
  const markdown = Buffer.from(memo.bytes).toString();
  expect(memo).toMatchObject({ draft: false, fileName: 'test-project-f1-memo.md' });
  expect(markdown).toContain('Other elements of the project have open items');
  expect(markdown).not.toMatch(/B2|Contents/);
});

test('other methods appear only when they are asked for', async () => {
  expect(await narrated({ elements: [FLOOR] })).not.toContain('Other methods');
  expect(part(await narrated({ elements: [FLOOR] }, { referenceMethods: true }), 'Other methods')).toContain(
    'Handbook',
  );
});

test('the fingerprint follows the values, not their spelling or order', async () => {
  const printed = async (element) => /Input ([\da-f]{16})/.exec(await narrated({ elements: [element] }))[1];
  const reordered = Object.fromEntries(Object.entries({ ...BEAM, depth: '2 ft' }).reverse());
  expect(await printed(reordered)).toBe(await printed(BEAM));
  expect(await printed({ ...BEAM, depth: '25.5 in' })).not.toBe(await printed(BEAM));
});

test.each([
  [{ element: 'F2' }, 'There is no element "F2"'],
  [{ format: 'rtf' }, 'Accepted: pdf, docx, html, md'],
  [{ paper: 'legal' }, 'Accepted: letter, a4'],
])('%j is refused', async (options, message) => {
  const refused = narrate({ elements: [FLOOR] }, options);
  await expect(refused).rejects.toThrow(InputError);
  await expect(refused).rejects.toThrow(message);
});

test('an evaluation without its steps is not narrated', async () => {
  const project = parseProject({ elements: [FLOOR] });
  await expect(writeNarrative(project, await evaluateProject(project), { format: 'md' })).rejects.toThrow(
    'explain: true',
  );
});

test('an engineering analysis marks what differs from the test, and remarks on nothing else', async () => {
  const floor = { ...FLOOR, manufacturer: TEST.manufacturer, protection: '1 x 5/8 in Type X' };
  const elements = [{ ...floor, testsReviewed: ['T1'], route: 'engineering-analysis:T1' }];
  const account = part(await narrated({ elements, tests: [TEST] }), '4.1 F1');
  expect(account).toMatch(/\| Protection \|.*Safe side.*more protection than was tested/);
  expect(account).not.toContain('is as tested');
});

test('no check is said to govern a floor whose loads are not known', async () => {
  const markdown = await narrated({ elements: [{ ...FLOOR, loads: undefined }] });
  expect(part(markdown, '4.1 F1')).not.toContain('governs');
  expect(part(markdown, '1 Summary')).not.toMatch(/\| 0\.\d\d \|/);
});

test('a note is printed once, and fits the number of its elements', async () => {
  const markdown = await narrated({ building: OFFICE, elements: [BEAM, { ...BEAM, id: 'B2' }] });
  expect(markdown.match(/each connection/g)).toHaveLength(1);
  expect(markdown).toContain('B1, B2:** Each is taken to support a floor');
});

test('firestops that are left to the drawings are not shown as satisfied', async () => {
  const markdown = await narrated({ building: OFFICE, elements: [FLOOR] });
  expect(markdown).toMatch(/\| Penetrations \|.*\| By the notes of /);
});

test('a memo on a wall abridges its calculation, but not the check that governs', async () => {
  const wall = { ...CONSTRUCTION, kind: 'wall', topping: undefined, rating: '1 h', height: '10 ft' };
  const memo = await narrated(
    { elements: [{ ...wall, loads: { dead: '20000 plf', live: '0 plf' } }] },
    { element: 'F1' },
  );
  expect(memo).toContain('Some steps are given by their results');
  expect(memo).toMatch(/Combined bending and axial load (governs|fails)/);
  expect(memo).toContain('0.234');
});
