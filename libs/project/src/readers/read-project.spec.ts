import { decodeText, InputError, readDocument } from '@charline/input';
import fc from 'fast-check';
import { readProject } from './read-project';

const PROJECT = `charline: 1
name: Café “Nord”
elements:
  - id: B1
    kind: beam
    product: glulam
    width: 8¾”
    spans: [20 ft]
    loads: { dead: 500 plf, live: 800 plf }
`;

function problemsOf(text) {
  try {
    readProject(text, 'p.yaml');
  } catch (error) {
    if (error instanceof InputError) return error.message.split('\n');
    throw error;
  }
  return [];
}

describe('problems', () => {
  test('are all reported, each with its line, field and what is accepted', () => {
    const text = PROJECT.replace('glulam', 'glulm').replace('spans', 'spanz').replace('500 plf', '50 psf');
    expect(problemsOf(text)).toEqual([
      expect.stringMatching(/^p.yaml:6: elements\[0\].product \(B1\): .*Did you mean glulam\?/),
      expect.stringMatching(/^p.yaml:8: elements\[0\].spanz \(B1\): .*Did you mean spans\?/),
      expect.stringMatching(/^p.yaml:9: elements\[0\].loads.dead \(B1\): .*a beam takes a line load/),
    ]);
  });

  test('have their lines in JSON too', () => {
    const json = JSON.stringify({ elements: [{ id: 'B1', kind: 'beam', width: 5 }] }, null, '\t');
    expect(problemsOf(json)).toEqual([expect.stringMatching(/^p.yaml:6: .*width.*has no unit/)]);
  });

  test.each([
    ['a repeated field', `${PROJECT}    width: 5 in\n`, /:10: The field "width" is given twice/],
    ['a repeated JSON field', '{"name": "a",\n"name": "b"}', /:2: The field "name" is given twice/],
    ['a repeated id', `${PROJECT}  - { id: B1, kind: beam }\n`, /:10: .*"B1" is used twice/],
    ['an open bracket', 'elements: [\n  { id: B1', /:\d: This is not valid YAML or JSON/],
    ['a colon in plain text', 'name: Phase 2: East', /:1: .*put text that holds a colon in quotes/],
    ['two documents', `${PROJECT}---\n${PROJECT}`, /several documents/],
    ['an empty file', '', /This is not a project/],
    ['a later format', 'charline: 2', /:1: charline: This release reads format version 1/],
    ['deep nesting', `name: ${'['.repeat(5000)}`, /nested more than 32 levels/],
    ['a loop of aliases', 'name: &a [*a]', /nested more than 32 levels/],
    ['a flood of values', `name: [${'1,'.repeat(1_100_000)}]`, /more than 1000000 values/],
    ['a flood of aliases', `a: &a x\nname: [${'*a,'.repeat(50_001)}]`, /more than 50000 aliases/],
    ['__proto__', '{"__proto__": {"name": "x"}}', /"__proto__" is not a known field/],
  ])('%s is refused', (_name, text, cause) => {
    expect(problemsOf(text).join('\n')).toMatch(cause);
  });

  test('aliases that multiply are refused', () => {
    const levels = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`);
    expect(problemsOf(`a0: &a0 x\n${levels.join('\n')}`)[0]).toMatch(/more than 1000000 values/);
  });
});

describe('values', () => {
  test.each([
    ['{ dead: 1,200 plf, live: 2,4 kN/m }', { dead: '1,200 plf', live: '2,4 kN/m' }],
    ['{ dead: 1,200,000 lb }', { dead: '1,200,000 lb' }],
    ['[3,600 mm, 4,200 mm]', ['3,600 mm', '4,200 mm']],
    ['[10,12 ft]', [10, '12 ft']],
    ['[101,102]', [101, 102]],
    ['{ a: 1,2: b }', { a: 1, 2: 'b' }],
    ['[007, 1.10, 12, 2026-01-05, no]', ['007', '1.10', 12, '2026-01-05', 'no']],
    ['a: &a { x: 1 }\nb: { <<: *a, y: 2 }', { a: { x: 1 }, b: { x: 1, y: 2 } }],
    ['```yaml\na: 1\n```\n', { a: 1 }],
    ['{\n  // why\n  "a": "https://b"\n}', { a: 'https://b' }],
    ['a: [\n  1,\n  2\n]\n---\n', { a: [1, 2] }],
    ['a:\n\u00A0\u00A0b: 1', { a: { b: 1 } }],
  ])('%j', (text, value) => {
    expect(readDocument(text).value).toEqual(value);
  });
});

describe('encodings', () => {
  const windows1252 = PROJECT.replace(/“/g, '\x93').replace(/”/g, '\x94');
  test.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${PROJECT}`)],
    ['UTF-16 with a mark', Buffer.from(`\uFEFF${PROJECT}`, 'utf16le')],
    ['UTF-16 without one', Buffer.from(PROJECT, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(PROJECT, 'utf16le').swap16()],
    ['Windows-1252 with CRLF', Buffer.from(windows1252.replace(/\n/g, '\r\n'), 'latin1')],
  ])('%s', (_name, bytes) => {
    expect(readProject(decodeText(bytes))).toMatchObject({
      name: 'Café “Nord”',
      elements: [{ width: 8.75, spans: [240] }],
    });
  });

  test.each([
    ['3\xBE\x94\xD7\xBD\x94', '3¾”×½”'],
    ['\xAB\xA0cr\xE9\xE9\xA0\xBB', '«\u00A0créé\u00A0»'],
    ['\x84Gr\xF6\xDFe Fu\xDF\x93', '„Größe Fuß“'],
    ['\x97\x97\x97\x97', '————'],
  ])('Windows-1252 is not mistaken for another: %#', (bytes, text) => {
    expect(decodeText(Buffer.from(bytes, 'latin1'))).toBe(text);
  });

  test.each([
    ['UTF-8 with a stray byte', 'name: Caf\xC3\xA9\r\nid: \xE9', /^line 2: .* not UTF-8/],
    ['marked UTF-8 with one', '\xEF\xBB\xBFname: a\nid: \xE9', /^line 2: .* not UTF-8/],
    ['Windows-1251', 'id: 1\nname: \xC1\xE0\xEB\xEA\xE0', /^line 2: .* code page/],
    ['GBK', 'name: \xC4\xBE\xC1\xBA', /^line 1: .* code page/],
    ['Shift JIS', 'name: \x8F\xB0', /^line 1: .* code page/],
  ])('%s is refused at its line', (_name, bytes, cause) => {
    expect(() => decodeText(Buffer.from(bytes, 'latin1'))).toThrow(cause);
  });
});

test('a damaged file gives a project or a refusal', () => {
  const damage = fc.tuple(
    fc.nat(PROJECT.length),
    fc.nat(6),
    fc.stringMatching(/^[-:,[\]{}&*!|>'"#%@?<\n\t a1]{0,4}$/),
  );
  fc.assert(
    fc.property(fc.array(damage, { maxLength: 4 }), (edits) => {
      const text = edits.reduce(
        (all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut),
        PROJECT,
      );
      expect(() => problemsOf(text)).not.toThrow();
    }),
    { seed: 2, numRuns: 2000 },
  );
});
