import { demands, fieldsOf, neverFired, tryScenarios, projectOf } from './requirements.fixture';
import { codeOf, heavyTimberSize } from '.';

// Expected values: IBC 2021 Table 2304.11 and 2304.11.2 to 2304.11.4.

function size(element, sprinklers = 'none') {
  const project = projectOf(
    { constructionType: 'IV-HT', sprinklers },
    { elements: [{ id: 'E', ...element }] },
  );
  return heavyTimberSize(project.elements[0], codeOf(project, 'us'));
}
const status = async (...given) => (await size(...given)).status;

it.each([
  ['column', 'floor', 'glulam', 6.75, 8.25],
  ['column', 'floor', 'scl', 7, 7.5],
  ['tie', 'floor', 'glulam', 6.75, 8.25],
  ['beam', 'floor', 'glulam', 5, 10.5],
  ['beam', 'floor', 'scl', 5.25, 9.5],
  ['column', 'roof', 'glulam', 5, 8.25],
  ['column', 'roof', 'scl', 5.25, 7.5],
  ['beam', 'roof', 'glulam', 3, 6.875],
  ['beam', 'roof', 'scl', 3.5, 5.5],
])(
  'passes a %s under a %s in %s at %d x %d in, and nothing smaller',
  async (kind, supports, product, width, depth) => {
    const of = (across, along) =>
      status({ kind, supports, product, width: `${across} in`, depth: `${along} in` });
    expect([await of(width, depth), await of(width - 0.125, depth), await of(width, depth - 0.125)]).toEqual([
      'satisfied',
      'not-satisfied',
      'not-satisfied',
    ]);
  },
);

it.each([
  ['column', 'floor', '8x8', '6x12'],
  ['beam', 'floor', '6x10', '6x8'],
  ['beam', 'floor', '6x10', '10x6'],
  ['column', 'roof', '8x6', '6x6'],
  ['beam', 'roof', '4x6', '3x8'],
])('passes a sawn %s under a %s at %s, not %s', async (kind, supports, enough, short) => {
  expect(await status({ kind, supports, product: 'sawn', size: enough })).toBe('satisfied');
  expect(await status({ kind, supports, product: 'sawn', size: short })).toBe('not-satisfied');
});

it('allows 3 in nominal roof framing under sprinklers, as a condition', async () => {
  const rafter = (nominal) =>
    size({ kind: 'beam', supports: 'roof', product: 'sawn', size: nominal }, 'NFPA-13');
  expect(await rafter('3x8')).toMatchObject({
    status: 'satisfied',
    conditions: [{ citation: 'IBC Table 2304.11 note b' }],
  });
  expect((await rafter('4x8')).conditions).toEqual([]);
  expect((await rafter('2x8')).status).toBe('not-satisfied');
});

const matched = { joint: { type: 'T&G' } };
const overlaid = { sheathing: '15/32 in' };

it.each([
  ['floor', 'clt', 4, {}],
  ['roof', 'clt', 3, {}],
  ['wall', 'clt', 4, {}],
  ['wall', 'nlt', 4, {}],
  ['floor', 'decking', 2.5, { ...matched, ...overlaid }],
  ['roof', 'decking', 1.5, matched],
  ['floor', 'nlt', 3.5, overlaid],
  ['roof', 'nlt', 2.5, {}],
  ['floor', 'glt', 3.5, { joint: { type: 'butt' }, ...overlaid }],
])('passes a %s of %s at %d in, and nothing thinner', async (kind, product, inches, more) => {
  const thick = (depth) =>
    product === 'clt' ? { layup: ['1 in', `${depth - 2} in`, '1 in'] } : { depth: `${depth} in` };
  expect(await status({ kind, product, ...thick(inches), ...more })).toBe('satisfied');
  expect(await status({ kind, product, ...thick(inches - 0.0625), ...more })).toBe('not-satisfied');
});

it.each([
  [{ kind: 'floor', product: 'nlt', size: '2x6', sheathing: '7/16 in' }, 'not-satisfied'],
  [
    { kind: 'floor', product: 'nlt', size: '2x6', topping: { material: 'wood', thickness: '3/4 in' } },
    'satisfied',
  ],
  [{ kind: 'roof', product: 'decking', size: '4x6', joint: { type: 'butt' } }, 'not-satisfied'],
  [{ kind: 'roof', product: 'glt', depth: '5 in' }, 'satisfied'],
  [{ kind: 'roof', product: 'dlt', size: '2x6' }, 'needs-approval'],
  [{ kind: 'roof', product: 'light-frame' }, 'not-satisfied'],
  [{ kind: 'connection' }, 'satisfied'],
  [{ kind: 'beam', product: 'sawn', size: '6x12', builtUp: true }, 'not-satisfied'],
  [{ kind: 'column', supports: 'roof', product: 'sawn', size: '8x8', builtUp: true }, 'not-satisfied'],
  [{ kind: 'beam', supports: 'roof', product: 'sawn', size: '6x12', builtUp: true }, 'needs-approval'],
  [{ kind: 'beam', product: 'glulam', width: '3 in' }, 'not-satisfied'],
  [{ kind: 'column', product: 'glulam', depth: '6 in' }, 'not-satisfied'],
  [{ kind: 'floor', product: 'decking', size: '3x6', ...matched, sheathing: '3/8 in' }, 'not-satisfied'],
])('judges %j', async (element, expected) => expect(await status(element)).toBe(expected));

it.each([
  [{ kind: 'beam' }, 'product'],
  [{ kind: 'beam', product: 'glulam', width: '6 in' }, 'depth'],
  [{ kind: 'column', product: 'glulam', depth: '7 in' }, 'width'],
  [{ kind: 'floor', product: 'clt' }, 'layup'],
  [{ kind: 'floor', product: 'glt', depth: '5 in', topping: 'none' }, 'sheathing'],
  [{ kind: 'floor', product: 'nlt', size: '2x6' }, 'sheathing'],
  [{ kind: 'roof', product: 'decking', size: '4x6' }, 'joint.type'],
  [{ kind: 'roof', product: 'glt', depth: '2 in' }, 'joint.type'],
])('asks of %j its %s', async (element, field) => {
  const found = await size(element);
  expect([found.status, fieldsOf(found)]).toEqual(['undetermined', [field]]);
});

it.each([
  { product: 'decking', size: '3x6', ...matched },
  { product: 'glt', depth: '5 in', topping: { material: 'concrete', thickness: '2 in' } },
])('leaves the overlay of %j to the drawings', async (planks) => {
  const { status, conditions } = await size({ kind: 'floor', ...planks });
  expect([status, conditions[0].message]).toEqual(['satisfied', expect.stringContaining('15/32 in')]);
});

it.each([
  ['IV-A', 'not-satisfied'],
  ['IV-C', 'not-satisfied'],
  ['IV-HT', 'not-satisfied'],
  ['II-B', 'not-satisfied'],
  ['III-A', undefined],
  ['V-B', undefined],
])('holds a slender roof beam in %s to the sizes: %s', async (type, expected) => {
  const { findings } = await demands(type, { kind: 'beam', supports: 'roof', product: 'sawn', size: '2x12' });
  expect(findings['minimum-size']?.status).toBe(expected);
});

it('has fired every rule', async () => {
  await tryScenarios('requirements');
  expect(neverFired('heavy-timber')).toEqual([]);
});
