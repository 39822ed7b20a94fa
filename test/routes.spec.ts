import { evaluate } from '@charline/evaluation';
import { SAWN } from '@charline/evaluation/elements.fixture';
import { KINDS, PRODUCTS } from '@charline/project';

const BEAM = { ...SAWN, rating: '1 h' };

const resultOf = async (changes, building?) =>
  (await evaluate({ building, elements: [{ ...BEAM, ...changes }] })).elements[0];
const routeOf = (result, id) => result.routes.find((route) => route.id === id);

test('every route of 703.2 is answered, and a closed one says why', async () => {
  const { routes, recommended } = await resultOf({});
  const closed = routes.filter(({ status }) => status === 'not-applicable');
  expect(recommended).toBe('nds');
  expect(closed.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['approved-source', 'prescriptive', 'certified-design', 'alternative-method']),
  );
  for (const { reasons } of closed)
    expect(reasons[0]).toMatchObject({ rule: expect.any(String), citation: expect.stringContaining('IBC') });
});

test('no kind and product is satisfied for 1 h with nothing else known', async () => {
  const elements = KINDS.flatMap((kind) =>
    [...PRODUCTS, undefined].map((product) => ({ id: `${product} ${kind}`, kind, product, rating: '1 h' })),
  );
  const result = await evaluate({ elements }, { explain: true });
  expect(result.elements.filter(({ recommended }) => recommended)).toEqual([]);
  expect(result.elements.filter(({ status }) => !['undetermined', 'not-satisfied'].includes(status))).toEqual(
    [],
  );
});

test.each([
  ['no rating and no building', { rating: undefined }, undefined, 'rating'],
  ['no construction type', {}, { code: 'IBC-2024', occupancy: 'B' }, 'building.constructionType'],
  ['no product', { product: undefined }, undefined, 'product'],
])('with %s it is undetermined, and asks', async (_name, changes, building, field) => {
  const result = await resultOf(changes, building);
  expect(result).toMatchObject({ status: 'undetermined', recommended: null });
  expect(routeOf(result, 'nds').missing.map((entry) => entry.field)).toContain(field);
});

describe.each([
  ['approvedSource', 'approved-source'],
  ['certifiedDesign', 'certified-design'],
  ['alternativeMethod', 'alternative-method'],
])('%s', (field, id) => {
  test.each([
    ['2 h', 'needs-approval', 'needs-approval'],
    ['90 min', 'not-satisfied', 'not-satisfied'],
    [undefined, 'undetermined', 'undetermined'],
  ])('listed for %s, where 2 h is required', async (rating, route, element) => {
    const result = await resultOf({ rating: '2 h', [field]: { reference: 'Example 1', rating } });
    expect([routeOf(result, id).status, result.status]).toEqual([route, element]);
  });
});

test('the route with the least discretion is recommended, but a named one governs', async () => {
  const certifiedDesign = { reference: 'Example 1', rating: '1 h' };
  expect(await resultOf({ certifiedDesign })).toMatchObject({ status: 'satisfied', governing: 'nds' });
  expect(await resultOf({ certifiedDesign, route: 'certified-design' })).toMatchObject({
    status: 'needs-approval',
    recommended: 'nds',
    governing: 'certified-design',
  });
});

test('a named route that is not open does not pass', async () => {
  const { status, findings } = await resultOf({ route: 'heavy-timber' });
  expect(status).toBe('undetermined');
  expect(findings.at(-1).missing[0]).toEqual({ field: 'route', question: expect.stringContaining('nds') });
});

test('a field that does not apply is not ignored in silence', async () => {
  const { warnings } = await evaluate({ elements: [{ ...BEAM, layup: '3 x 1 in' }] });
  expect(warnings).toEqual([{ message: expect.stringMatching(/layup does not apply .* B1/) }]);
});
