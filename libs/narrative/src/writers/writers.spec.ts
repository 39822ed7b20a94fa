import { strFromU8, unzipSync } from 'fflate';
import { BEAM, FLOOR, narrate, narrated, OFFICE } from '../narrative.fixture';

const PROJECT = { building: OFFICE, elements: [FLOOR, BEAM] };
const DRAFT = { elements: [{ ...FLOOR, spans: ['16 ft'] }] };

/** Markup in each of the four formats, and a character that XML does not allow. */
const MARKUP = '#panic("x") $a$ *b* <i>c</i> </style> [d](e) | & \\ \u0007';
const MARKED_UP = {
  name: MARKUP,
  cover: { firm: MARKUP },
  elements: [{ ...BEAM, id: MARKUP, name: MARKUP }],
};

const pdf = async (input, options?) =>
  Buffer.from((await narrate(input, { format: 'pdf', ...options })).bytes).toString('latin1');

async function docx(input, options?) {
  const files = unzipSync((await narrate(input, { format: 'docx', ...options })).bytes);
  return { names: Object.keys(files), read: (name) => strFromU8(files[`word/${name}.xml`]) };
}

test.each(['pdf', 'html', 'md'])('the same input and date give the same bytes of %s', async (format) => {
  const first = await narrate(PROJECT, { format });
  await narrate(DRAFT, { format });
  expect(Buffer.compare((await narrate(PROJECT, { format })).bytes, first.bytes)).toBe(0);
});

describe('PDF', () => {
  const pages = (file) => Number(/\/Type ?\/Pages\s*\/Count (\d+)/.exec(file)[1]);

  test('is on the paper asked for, with an outline and no time of writing', async () => {
    const letter = await pdf(PROJECT);
    expect(letter).toMatch(/MediaBox ?\[0 0 612 792\]/);
    expect(letter).toContain('/Outlines');
    expect(letter).not.toContain('/CreationDate');
    expect(await pdf(PROJECT, { paper: 'a4' })).toMatch(/MediaBox ?\[0 0 595.28 841.89\]/);
  });

  test.each(['F1', 'B1'])('the memo on %s is two or three pages', async (element) => {
    expect([2, 3]).toContain(pages(await pdf(PROJECT, { element })));
  });

  test('takes markup as text', async () => {
    // Typst would stop at the panic if it read the text as its own; the title shows that the text arrived whole.
    expect((await pdf(MARKED_UP)).includes('#panic(&quot;x&quot;) $a$ *b* &lt;i&gt;')).toBe(true);
  });

  test('warns of the characters that its fonts lack, and of no others', async () => {
    const warnings = async (name) => (await narrate({ ...PROJECT, name }, { format: 'pdf' })).warnings;
    expect(await warnings('Łódź Ωμέγα Жук ⅞ ≤')).toEqual([]);
    expect(await warnings('Tower 木 🔥（a），。')).toEqual([
      expect.stringContaining(
        'lack 木 (U+6728), 🔥 (U+1F525), （ (U+FF08), ） (U+FF09), ， (U+FF0C), 。 (U+3002);',
      ),
    ]);
  });
});

describe('DOCX', () => {
  test('has native equations, contents, repeated table headings and both forms of each figure', async () => {
    const { names, read } = await docx(PROJECT);
    for (const expected of ['<m:oMath>', '<m:f>', 'TOC \\', '<w:tblHeader', 'w:val="Heading1"'])
      expect(read('document')).toContain(expected);
    expect(read('footer1')).toContain('NUMPAGES');
    expect(['svg', 'png'].map((type) => names.filter((name) => name.endsWith(type)).length)).toEqual([4, 4]);
  });

  test('marks a draft in the header of every section', async () => {
    const { names, read } = await docx(DRAFT);
    const headers = names.flatMap((name) => /^word\/(header\d+)\.xml$/.exec(name)?.[1] ?? []);
    expect(headers.map((name) => read(name).includes('DRAFT'))).toEqual([true, true]);
  });

  test('takes markup as text', async () => {
    const body = (await docx(MARKED_UP)).read('document');
    expect(body).toContain('&lt;i&gt;c&lt;/i&gt;');
    expect(body).not.toContain('\u0007');
  });
});

describe('HTML', () => {
  test('is one file, whose links all lead somewhere within it', async () => {
    const html = await narrated(PROJECT, { format: 'html' });
    const targets = [...html.matchAll(/ (?:href|src)="([^"]*)"/g)].map(([, target]) => target);
    expect(targets.length).toBeGreaterThan(20);
    expect(targets.filter((target) => !html.includes(` id="${target.slice(1)}"`))).toEqual([]);
    expect(html).toMatch(/<svg .*<math /s);
    expect(html).not.toMatch(/<script|<link|url\(|@import/);
  });

  test('takes markup as text, in the style sheet too', async () => {
    const html = await narrated(MARKED_UP, { format: 'html' });
    expect(html).not.toContain('<i>');
    expect(html.match(/<\/style>/g)).toHaveLength(1);
  });
});

test('a right-to-left name in a heading is closed off from the numbers beside it', async () => {
  const markdown = await narrated({ elements: [{ ...BEAM, id: 'קורה', name: 'ראשית' }] });
  expect(markdown).toContain('- 4.1 \u200eקורה: ראשית\u200e\n');
});

test('Markdown takes markup as text', async () => {
  const markdown = await narrated(MARKED_UP);
  expect(markdown).toContain(String.raw`\#panic("x") \$a\$ \*b\* \<i\>c\</i\> \</style\> \[d\](e) \| & \\`);
  expect(markdown).not.toMatch(/(?<!\\)<i/);
});
