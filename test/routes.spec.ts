import { evaluate } from '@charline/evaluation';
import { KINDS, PRODUCTS } from '@charline/project';
import { sample } from './scenarios/samples';

test('every route of 703.2 is answered, and a closed one says why', async () => {
  const { elements } = await evaluate({ elements: [sample('woodworks-beam', { id: 'B1', rating: '1 h' })] });
  const [{ routes, recommended }] = elements;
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
