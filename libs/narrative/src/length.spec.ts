import { PDFDict, PDFDocument, PDFName } from '@cantoo/pdf-lib';
import { evaluateProject } from '@charline/evaluation';
import { parseProject } from '@charline/project';
import { evaluateForNarrative, writeNarrative } from '.';
import { paragraph, prose, see, table } from './compose';
import { BEAM, FLOOR, narrate, narrated, OFFICE } from './narrative.fixture';
import { numbered } from './numbering';
import { writePdf } from './writers/pdf';
import { runsOf } from './writers/pdf/runs';

/** No two could share a section: each has its own maker. The longer the span, the higher the ratio. */
const UNLIKE = Array.from({ length: 24 }, (_, at) => ({
  ...BEAM,
  id: `B${at}`,
  manufacturer: `Mill ${at}`,
  spans: [`${at === 23 ? 60 : 10 + at / 2} ft`],
  ...(at === 3 && { protection: '1 x 5/8 in Type X', rating: '2 h' }),
  ...(at === 4 && { bracing: '5 ft' }),
}));
const worked = (markdown) => [...markdown.matchAll(/^### A\.\d+ (\w+)/gm)].map(([, id]) => id);

describe('many unlike elements', () => {
  test('keep their rows, ratios and particulars, and the governing pass and failure are worked', async () => {
    const markdown = await narrated({ elements: UNLIKE });
    const row = (id) => markdown.split('\n').find((line) => line.startsWith(`| ${id} | **8`));
    for (const { id } of UNLIKE.slice(0, 23)) expect(row(id)).toMatch(/\| \d\.\d\d \|/);
    expect(row('B3')).toMatch(/Mill 3.*one layer of 5\/8 in Type X.*\| 2 h \|/);
    expect(row('B4')).toContain('braced at 5 ft');
    expect(worked(markdown)).toEqual(['B22', 'B23']);
    expect(markdown).toContain('comply with the fire-resistance requirements');
  });

  test('are all worked on request', async () =>
    expect(worked(await narrated({ elements: UNLIKE }, { allWorking: true }))).toHaveLength(24));

  test('read the same from an evaluation that holds only the working that is printed', async () => {
    const project = parseProject({ name: 'Test project', elements: UNLIKE });
    const evaluation = await evaluateForNarrative(project, (asked) => evaluateProject(project, asked));
    expect(evaluation.elements.filter(({ routes }) => routes.some(({ steps }) => steps))).toHaveLength(2);
    const { bytes } = await writeNarrative(project, evaluation, { format: 'md', date: '2026-03-09' });
    expect(Buffer.from(bytes).toString()).toBe(await narrated({ elements: UNLIKE }));
  });
});

describe('a document too long to typeset whole', () => {
  // Zero-width spaces count towards the estimate of its length, and take no time to set.
  const rows = Array.from({ length: 100 }, (_, at) => [`Row ${at}${'\u200b'.repeat(8000)}`]);
  const blocks = numbered([
    { type: 'heading', level: 1, title: 'First' },
    ...paragraph(prose`See ${see('last')}.`),
    ...table({ caption: 'Rows.', anchor: 'rows' }, [{ title: 'Row', width: 1 }], rows),
    { type: 'heading', level: 1, title: 'Last', anchor: 'last' },
  ]);

  test('is cut into runs that hold each row once', () => {
    const tables = runsOf(blocks).flatMap((run) => run.filter(({ type }) => type === 'table'));
    expect(tables.map(({ anchor }) => anchor)).toEqual(['rows', undefined]);
    expect(tables.flatMap((part) => part.rows)).toEqual(blocks[2].rows);
  });

  test('is joined with its bookmarks and its links from run to run', async () => {
    const document = {
      form: 'narrative',
      title: 'T',
      project: 'P',
      subtitle: 'S',
      particulars: [],
      footer: 'F',
    };
    const { bytes } = await writePdf({ ...document, blocks }, 'letter');
    const pdf = await PDFDocument.load(bytes);
    const pageOf = (item) => item.lookup(PDFName.of('Dest')).get(0);
    const last = pdf.catalog.lookup(PDFName.of('Outlines'), PDFDict).lookup(PDFName.of('Last'));
    expect(pageOf(last)).toBe(pdf.getPages().at(-1).ref);
    expect(pageOf(pdf.getPage(2).node.Annots().lookup(0))).toBe(pageOf(last));
  });
});

describe('the notes for the drawings', () => {
  const PROJECT = { building: OFFICE, elements: [FLOOR, BEAM] };

  test('have the code summary, and every note and inspection of the narrative', async () => {
    const [notes, narrative] = [await narrated(PROJECT, { notes: true }), await narrated(PROJECT)];
    expect(notes).toContain('- **Construction type:** IV-C');
    const details = narrative.slice(
      narrative.search(/^## \d+ Details/m),
      narrative.search(/^## \d+ Approvals/m),
    );
    const items = [...details.matchAll(/^\d+\. (.*?)(?: \*\(routine\)\*)?$/gm)].map(([, item]) => item);
    expect(items.length).toBeGreaterThan(10);
    for (const item of items) expect(notes).toContain(item);
  });

  test('fill at most two pages, and are a draft when the narrative is', async () => {
    const failing = { ...PROJECT, elements: [FLOOR, { ...BEAM, spans: ['60 ft'] }] };
    const { bytes, draft, fileName } = await narrate(failing, { notes: true, format: 'pdf' });
    expect((await PDFDocument.load(bytes)).getPageCount()).toBeLessThanOrEqual(2);
    expect([draft, fileName]).toEqual([true, 'test-project-notes.pdf']);
  });

  test('are not of one element', () =>
    expect(narrate(PROJECT, { notes: true, element: 'B1' })).rejects.toThrow('not both'));
});
