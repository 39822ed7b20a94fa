import { workspace } from '../command';
import { startServer } from '../server';
import { EVALUATE, floors } from './projects.fixture';

const space = workspace();
let server;
beforeAll(async () => {
  server = await startServer(space, { env: { NODE_OPTIONS: '--max-old-space-size=384' } });
});
afterAll(() => server.stop());

const repeated = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(' ');
const documentQuery = (text) => ({ query: `{ evaluateDocument(text: ${JSON.stringify(text)}) { status } }` });
const multiplying = `a0: &a0 [x]\n${repeated(30, (n) => `\na${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`)}`;

it.each([
  ['a body past 32 MB', () => ' '.repeat(32 * 2 ** 20 + 1), 'REQUEST_TOO_LARGE', '32 MB'],
  ['a body that is not JSON', () => '{"query":', 'BAD_REQUEST', 'not valid JSON'],
  ['a batch', () => [{ query: '{ __typename }' }], 'BAD_REQUEST', 'one JSON object'],
  ['no query', () => ({}), 'BAD_REQUEST', 'query'],
  ['a syntax error', () => ({ query: '{ rules {' }), 'GRAPHQL_PARSE_FAILED', 'Syntax Error'],
  ['an unknown field', () => ({ query: '{ rule { name } }' }), 'GRAPHQL_VALIDATION_FAILED', 'Did you mean'],
  [
    'deep selections',
    () => ({ query: `${'{a'.repeat(9000)}${'}'.repeat(9000)}` }),
    'LIMIT_EXCEEDED',
    'depth',
  ],
  [
    'many aliases',
    () => ({ query: `{ ${repeated(101, (n) => `a${n}: __typename`)} }` }),
    'LIMIT_EXCEEDED',
    'aliases',
  ],
  ['many fields', () => ({ query: `{ ${'__typename '.repeat(50_000)} }` }), 'LIMIT_EXCEEDED', 'fields'],
  [
    'deep variables',
    () =>
      `{"query":${JSON.stringify(EVALUATE)},"variables":{"project":{"name":${'['.repeat(9000)}${']'.repeat(9000)}}}}`,
    'BAD_USER_INPUT',
    'nested',
  ],
  ['YAML aliases that multiply', () => documentQuery(multiplying), 'BAD_USER_INPUT', 'more than'],
  [
    'more work than its cost allows',
    () => ({
      query: EVALUATE,
      variables: {
        explain: true,
        project: { elements: Array.from({ length: 10_001 }, (_, id) => ({ id, kind: 'tie' })) },
      },
    }),
    'LIMIT_EXCEEDED',
    'costs more',
  ],
])('refuses %s under a memory cap, and goes on answering', async (_name, body, code, words) => {
  const text = await (await server.post('/graphql', body())).text();
  expect(JSON.parse(text).errors[0]).toMatchObject({
    message: expect.stringContaining(words),
    extensions: { code },
  });
  expect(text).not.toMatch(/stacktrace|node_modules/);
  expect(await server.data('{ __typename }')).toEqual({ __typename: 'Query' });
});

it('answers small requests while a large project is being worked on', async () => {
  const query = 'query ($project: ProjectInput!) { evaluate(project: $project) { elements { id } } }';
  const finished = [];
  const large = server.data(query, { project: floors(3000) }).finally(() => finished.push('large'));
  for (let sent = 0; sent < 20; sent++)
    finished.push((await server.data(query, { project: floors(1) })) && 'small');
  expect((await large).evaluate.elements).toHaveLength(3000);
  expect(finished.indexOf('large')).toBe(20);
});

it('turns heavy requests away while its queue is full, and takes them again afterwards', async () => {
  // A new server's workers have yet to start, so the requests pile up.
  const fresh = await startServer(space);
  const query = `{ ${repeated(11, (n) => `a${n}: __typename`)} }`;
  try {
    const responses = await Promise.all(Array.from({ length: 100 }, () => fresh.post('/graphql', { query })));
    const refused = responses.filter(({ status }) => status !== 200);
    expect(responses.length - refused.length).toBeGreaterThanOrEqual(64);
    expect(new Set(refused.map(({ status }) => status))).toEqual(new Set([503]));
    expect(refused[0].headers.get('retry-after')).toBe('5');
    expect((await refused[0].json()).errors[0].extensions.code).toBe('BUSY');
    expect((await fresh.data(query)).a0).toBe('Query');
  } finally {
    await fresh.stop();
  }
});
