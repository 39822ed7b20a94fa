import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { importModel, MODEL_LIMITS } from '.';
import { globalIdOf, modelWriter } from './model.fixture';

const imported = async (model, options) => {
  const result = await importModel(model.text(), options);
  const of = (key) => result.members.find(({ globalId }) => globalId === globalIdOf(key));
  const reason = (key) => result.skipped.find(({ globalId }) => globalId === globalIdOf(key))?.reason;
  return { ...result, of, reason };
};
const sizes = ({ kind, width, depth, length, flags }) => [
  kind,
  ...[width, depth, length].map(({ value }) => Number(value.toFixed(2))),
  ...flags,
];
const level = (y) => [
  [0, y, 100],
  [240, y, 100],
  [6.75, 18],
];

test.each([
  { schema: 'IFC4', unit: 'mm' },
  { schema: 'IFC2X3', unit: 'ft', turn: 37, origin: [2e7, 1.8e8, 4000] },
  { schema: 'IFC4', unit: 'm', turn: -45 },
])('measures members and panels however they are drawn, in %j', async (options) => {
  const forms = ['profile', 'sideways', 'mesh', 'mapped'];
  const model = modelWriter(options).story('Étage 1', 60);

  for (const form of forms) model.member(form, [0, 0, 100], [120, 90, 200], [6.75, 18], { form });
  model
    .member('sloped', [0, 0, 0], [120, 160, 150], [5.125, 12], {
      className: 'MEMBER',
      form: 'mesh',
      predefined: 'RAFTER',
    })
    .member('flat', [0, 0, 0], [200, 0, 0], [12, 3])
    .member('post', [0, 0, 0], [0, 0, 144], [12, 8.75], { className: 'MEMBER' })
    .member('plumb cuts', [0, 0, 0], [160, 0, 120], [3, 8], {
      side: [
        [0, 0],
        [200, 0],
        [206, 8],
        [6, 8],
      ],
    })
    .slab('roof', [0, 0, 400], [300, 96], 4.125, { slope: 30, predefined: 'ROOF' })
    .wall('wall', [0, 500, 0], [240, 6.875], 120);
  const { of } = await imported(model);
  // The root of 150 squared and 100 squared.
  for (const form of forms) expect(sizes(of(form))).toEqual(['beam', 6.75, 18, 180.28]);
  expect(['sloped', 'flat', 'post', 'plumb cuts', 'wall'].map((key) => sizes(of(key)))).toEqual([
    ['beam', 5.13, 12, 250],
    ['beam', 12, 3, 200],
    ['column', 8.75, 12, 144],
    ['beam', 3, 8, 200],
    ['wall', 120, 6.88, 240],
  ]);
  expect(of('roof')).toMatchObject({
    kind: 'roof',
    story: 'Étage 1',
    flags: [],
    depth: { value: expect.closeTo(4.125, 3) },
  });
});

test('flags whatever is no plain prism, and asks about it', async () => {
  const arc = (offset) => [0, 1, 2, 3, 4, 5, 6, 7, 8].map((at) => [30 * at, offset + at * (8 - at)]);
  const cases = {
    taper: [
      'tapered',
      {
        side: [
          [0, 0],
          [240, 0],
          [240, 16],
          [0, 18],
        ],
      },
    ],
    ridge: [
      'tapered',
      {
        side: [
          [0, 0],
          [240, 0],
          [240, 10],
          [120, 18],
          [0, 10],
        ],
      },
    ],
    loft: ['tapered', { form: 'lofted' }],
    arch: ['curved', { side: [...arc(0), ...arc(18).reverse()] }],
    dap: [
      'notched',
      {
        side: [
          [0, 1],
          [6, 1],
          [6, 0],
          [240, 0],
          [240, 18],
          [0, 18],
        ],
      },
    ],
    bevel: [
      'notched',
      {
        side: [
          [0, 6],
          [12, 0],
          [240, 0],
          [240, 18],
          [0, 18],
        ],
      },
    ],
    duct: ['notched', { hole: { at: [-100, 0, 120], through: [1, 0, 0], size: 4 } }],
    log: ['section', { form: 'round' }],
    pair: ['pieces', { form: 'doubled' }],
    purlin: ['tilted', { roll: 0.3 }],
    strut: ['brace', { className: 'MEMBER', predefined: 'BRACE' }],
    rated: ['rating', { properties: { FireRating: 'See A-501' } }],
  };
  const model = modelWriter();
  Object.entries(cases).forEach(([key, [, more]], at) => model.member(key, ...level(100 * at), more));
  model.wall('door', [0, -300, 0], [240, 7], 120, {
    hole: { at: [100, -100, 50], through: [0, 1, 0], size: 40 },
  });
  const { of, elements } = await imported(model);
  expect(Object.keys(cases).map((key) => [key, ...of(key).flags])).toEqual(
    Object.entries(cases).map(([key, [flag]]) => [key, flag]),
  );
  expect(of('door').flags).toEqual(['openings']);
  expect(elements.filter(({ openQuestions }) => openQuestions?.length !== 1)).toEqual([]);
});

test('tells timber from other materials, and takes the word of the user for the rest', async () => {
  const materials = {
    a: 'Holz GL24h',
    b: 'wood_spruce',
    c: 'Steel, oak finish',
    d: 'Beton C30/37',
    e: 'Solid',
    f: '',
  };
  const model = modelWriter();
  Object.entries(materials).forEach(([key, material], at) =>
    model.member(key, ...level(100 * at), { material }),
  );
  model
    .member('by type', ...level(700), {
      material: 'Default',
      type: 'LVL 3.5x14',
      properties: { FireRating: '2 HR' },
    })
    .slab('layered', [0, 900, 0], [240, 96], 8.875, {
      layers: [
        ['Concrete', 2],
        ['CLT', 6.875],
      ],
    })
    .member('mark', ...level(800), { material: 'Default', name: 'C24' })
    .slab('finish', [0, 1100, 0], [240, 96], 0.75, { material: 'Wood flooring' });
  const { members, of, reason, unknownMaterials, elements } = await imported(model);
  expect(members.map(({ product }) => product)).toEqual(['glulam', undefined, 'scl', 'clt']);
  expect(elements[2].rating).toBe('2 h');
  expect(of('layered').depth.value).toBe(6.875);
  expect(['c', 'e', 'f', 'finish'].map(reason)).toEqual([
    'It is of "Steel, oak finish", which is not timber.',
    'Its material "Solid" is not known as timber.',
    'It has no material.',
    'It is of "Wood flooring", which is a covering and not structure.',
  ]);
  expect(unknownMaterials).toEqual(['Solid', 'none', 'Default']);
  const told = await imported(model, { timber: ['solid', 'none', 'Slid'], units: 'si' });
  expect([told.of('e').width, told.of('f').kind]).toEqual([
    { value: expect.closeTo(171.45), unit: 'mm' },
    'beam',
  ]);
  expect(told.warnings).toEqual([{ message: 'No material or type of the model is named "Slid".' }]);
});

describe('a file', () => {
  const text = modelWriter()
    .member('B', ...level(0), { name: "It's (a beam; #99" })
    .text();

  test('may be an IFCZIP or gzip', async () => {
    for (const packed of [gzipSync(text), zipSync({ 'model.ifc': Buffer.from(text) })])
      expect((await importModel(packed)).members).toHaveLength(1);
  });

  test.each(
    [
      ['', 'The file is empty'],
      ['Mark,Kind\nB1,beam\n', 'not an IFC model'],
      ['<?xml version="1.0"?><ifcXML/>', 'This is XML'],
      [text.replace("'IFC4'", "'AUTOMOTIVE_DESIGN'"), 'schema is "AUTOMOTIVE_DESIGN"'],
      [text.slice(0, -200), 'cut short'],
      [
        text.replace(/#\d+=IFCRECTANGLE.*\n/, ''),
        /model.ifc:\d+: The model is damaged: an IFCEXTRUDEDAREASOLID refers to #\d+/,
      ],
      [text.replace(/(IFCRECTANGLE.*)\);/, '$1'), 'broken off'],
      [text.replace('.LENGTHUNIT.', '.AREAUNIT.'), 'no unit of length'],
      [gzipSync(text).subarray(0, 200), 'archive is damaged'],
      [zipSync({ 'notes.txt': Buffer.from('') }), 'no .ifc file'],
      [new Uint8Array(MODEL_LIMITS.bytes + 1), 'limit of 256 MB'],
      [text.replace('DATA;', `DATA;${'#1=IFCBEAM();'.repeat(MODEL_LIMITS.parts)}`), 'limit of 100,000'],
    ].map(([content, message]) => ({ content: () => content, message })),
  )('is refused with $message', ({ content, message }) =>
    expect(importModel(content(), { file: 'model.ifc' })).rejects.toThrow(message),
  );
});
