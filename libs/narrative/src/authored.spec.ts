import { createHash } from 'node:crypto';
import { PDFDict, PDFDocument, PDFName } from '@cantoo/pdf-lib';
import { NARRATIVE_PARTS } from '@charline/project';
import { strFromU8, unzipSync } from 'fflate';
import { BEAM, FLOOR, narrate, narrated, OFFICE } from './narrative.fixture';

const PROJECT = { building: OFFICE, elements: [FLOOR, BEAM] };

describe('commentary', () => {
  test('is printed once in whichever part it names, even one that would be absent', async () => {
    const commentary = NARRATIVE_PARTS.map((part) => ({ part, text: `Words on ${part}.` }));
    for (const input of [PROJECT, { building: OFFICE }]) {
      const text = await narrated({ ...input, commentary });
      expect(text.match(/(?<=commentary\.\*\* Words on )\w+/g).sort()).toEqual([...NARRATIVE_PARTS].sort());
    }
  });

  test('on an element is in its section and its memo, a paragraph for each empty line', async () => {
    const input = { ...PROJECT, commentary: [{ element: 'B1', text: 'One\nline.\n\nTwo.' }] };
    const printed = "**Author's commentary on B1.** One line.\n\nTwo.";
    expect((await narrated(input)).split(/^### /m).find((part) => part.startsWith('4.2 B1'))).toContain(
      printed,
    );
    expect(await narrated(input, { element: 'B1' })).toContain(printed);
    expect(await narrated(input, { element: FLOOR.id })).not.toContain('commentary');
  });

  test('stays text', async () => {
    const input = { ...PROJECT, commentary: [{ text: 'First.\n\n# <b>x</b> *y*' }] };
    expect(await narrated(input)).toContain('\n\\# \\<b\\>x\\</b\\> \\*y\\*\n');
    expect(await narrated(input, { format: 'html' })).toContain('<p># &lt;b&gt;x&lt;/b&gt; *y*</p>');
  });

  test.each([
    [{ element: 'B2', text: 'x' }, /There is no element "B2"/],
    [{ element: 'B1', part: 'limits', text: 'x' }, /either part or element/],
  ])('that could not be placed is refused: %j', (entry, message) =>
    expect(narrate({ ...PROJECT, commentary: [entry] })).rejects.toThrow(message),
  );
});

describe('attachments', () => {
  async function report(pages, change = (_pdf) => undefined) {
    const pdf = await PDFDocument.create({ updateMetadata: false });
    for (let page = 0; page < pages; page++) pdf.addPage([300, 400]).drawText(`Page ${page} of the listing`);
    change(pdf);
    return Buffer.from(await pdf.save({ useObjectStreams: false }));
  }
  const ATTACHED = { ...PROJECT, attachments: [{ title: 'Listing 7', file: 'in/7.pdf', elements: ['B1'] }] };
  const sent = (bytes) => ({ attachments: [{ name: 'in/7.pdf', bytes }] });

  test('follow the last page of the PDF, under a bookmark and without their scripts', async () => {
    const script = (pdf) =>
      pdf.getPage(0).node.set(PDFName.of('AA'), pdf.context.obj({ O: { S: 'JavaScript' } }));
    const options = { format: 'pdf', element: 'B1', ...sent(await report(2, script)) };
    const pdf = await PDFDocument.load((await narrate(ATTACHED, options)).bytes);
    const pages = pdf.getPages();
    expect(pages.slice(-3).map((page) => page.getWidth())).toEqual([612, 300, 300]);
    const last = pdf.catalog.lookup(PDFName.of('Outlines'), PDFDict).lookup(PDFName.of('Last'), PDFDict);
    expect(last.lookup(PDFName.of('Title')).decodeText()).toBe('Attachment\u00a01. Listing 7');
    expect(last.lookup(PDFName.of('Dest')).get(0)).toBe(pages.at(-2).ref);
    expect(pages.at(-2).node.has(PDFName.of('AA'))).toBe(false);
  });

  test('are listed in the other formats, and named by the elements that rely on them', async () => {
    const bytes = await report(2);
    const text = await narrated(ATTACHED, sent(bytes));
    const digest = createHash('sha256').update(bytes).digest('hex');
    expect(text).toContain(`| Attachment 1 | Listing 7 | B1 | 7.pdf | 2 | ${digest.slice(0, 16)} `);
    expect(text.match(/See Attachment 1 \(Listing 7\)/g)).toHaveLength(1);
    expect(await narrated(ATTACHED, { ...sent(bytes), element: FLOOR.id })).not.toContain('Listing 7');
    const word = await narrate(ATTACHED, { ...sent(bytes), element: 'B1', format: 'docx' });
    expect(strFromU8(unzipSync(word.bytes)['word/document.xml'])).toContain('submitted separately');
  });

  test('go with the request that they support', async () => {
    const departure = { id: 'A1', finding: 'route', elements: ['B1'], proposal: 'P.', justification: 'J.' };
    const input = {
      elements: [{ ...BEAM, spans: ['60 ft'] }],
      departures: [departure],
      attachments: [{ title: 'Study', file: 'in/7.pdf', departure: 'A1' }],
    };
    const options = sent(await report(1));
    for (const scope of [{}, { departure: 'A1' }, { element: 'B1' }])
      expect(await narrated(input, { ...options, ...scope })).toContain(
        'J.\n\n**Evidence.** See Attachment 1 (Study)',
      );
    await expect(narrate({ ...input, departures: [] }, options)).rejects.toThrow(
      'There is no departure "A1"',
    );
  });

  test('change the fingerprint with their content', async () => {
    const fingerprint = async (pages) =>
      /Input (\w+)/.exec(await narrated(ATTACHED, sent(await report(pages))))[1];
    expect(await fingerprint(1)).toBe(await fingerprint(1));
    expect(await fingerprint(1)).not.toBe(await fingerprint(2));
  });

  const garbled = (bytes) => bytes.fill(7, bytes.indexOf('stream\n') + 12, bytes.indexOf('stream\n') + 30);
  test.each([
    ['is not a PDF', async () => Buffer.from('Not one.')],
    ['is damaged: its end is missing', async () => (await report(1)).subarray(0, 500)],
    ['is damaged', async () => garbled(await report(1))],
    ['is damaged', async () => Buffer.from('%PDF-1.7\nnothing\n%%EOF')],
    ['is encrypted', () => report(1, (pdf) => pdf.encrypt({ userPassword: 'a', ownerPassword: 'b' }))],
    ['is encrypted', () => report(1, (pdf) => pdf.encrypt({ ownerPassword: 'b' }))],
    ['is larger than the limit of 20 MB', async () => Buffer.alloc(20 * 2 ** 20 + 1)],
  ])('one that %s is refused by name', async (fault, bytes) =>
    expect(narrate(ATTACHED, sent(await bytes()))).rejects.toThrow(`in/7.pdf (Listing 7) ${fault}`),
  );

  test('are never read from their paths', () =>
    expect(narrate(ATTACHED)).rejects.toThrow('in/7.pdf (Listing 7) was not sent'));
});
