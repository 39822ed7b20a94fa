import { prescriptiveItems } from '@charline/knowledge';
import { shippedDocuments } from '../catalogue';
import { findAmong } from './memory-index';
import { searchIn } from './search';

const NONE = [];
const shipped = {
  backend: { all: async () => NONE, find: (query) => findAmong(NONE, query) },
  catalogue: async () => shippedDocuments(),
};
const search = (text, more) => searchIn(shipped, { search: text, first: 200, ...more });
const ids = async (text, more) => (await search(text, more)).nodes.map(({ id }) => id);

test.each([
  ['1 hr glulam beam', ['rated or lasted at least 1 h', 'product glulam', 'kind beam']],
  ['glue-laminated girders', ['product glulam', 'kind beam']],
  ['beam-to-column hanger', ['kind connection']],
  ['firestop for a CLT floor', ['kind penetration', 'product clt']],
  ['floor/ceiling or roof', ['kind floor or roof']],
  ['encapsulated cross laminated timber', ['exposure protected', 'product clt']],
  ['Type C drywall', ['Type C board', 'the word "gypsum"']],
  ['colunm', ['kind column', '"colunm" taken as "column"']],
  ['u334', ['the word "u334"']],
])('"%s" is read as %j', async (text, reading) => expect((await search(text)).reading).toEqual(reading));

test('a beam is not its connection', async () => {
  const { nodes } = await search('1 hr glulam beam');
  expect([...new Set(nodes.map(({ kind }) => kind))]).toEqual(['beam']);
});

test('a slip is forgiven, in any order of results', async () => {
  for (const sort of ['relevance', 'date'])
    expect(await ids('strucutrlam', { sort })).toEqual(['structurlam-intertek-2017-clt-floor']);
});

test.each([undefined, 'floor', '1 hour wall', 'CLT', 'nlt or clt', 'gypsum'])(
  'no foreign or research test outranks a rating under ASTM E119, for %s',
  async (text) => {
    const { nodes } = await search(text);
    const lastRated = nodes.findLastIndex(
      ({ standard = '', ratingMinutes }) => ratingMinutes && standard.includes('E119'),
    );
    const firstOther = nodes.findIndex(
      ({ id, evidence }) => evidence === 'published-research' || /^(cofi|nifos|dataholz|haseman)/.test(id),
    );
    expect(lastRated).toBeGreaterThan(-1);
    expect(firstOther).toBeGreaterThan(lastRated);
  },
);

test('pages of the order of relevance join up', async () => {
  const paged = [];
  for (let after, more = true; more;) {
    const { nodes, pageInfo } = await search('1 hour wall', { first: 7, after });
    paged.push(...nodes.map(({ id }) => id));
    [after, more] = [pageInfo.endCursor, pageInfo.hasNextPage];
  }
  expect(paged).toEqual(await ids('1 hour wall'));
});

test('with no match, the nearest records say what differs', async () => {
  const { totalCount, nodes, nearest } = await search('4 hour CLT wall');
  expect([totalCount, nodes]).toEqual([0, []]);
  expect(nearest[0]).toMatchObject({
    assembly: { id: 'awc-ngc-2012-clt-5ply-wall' },
    differences: ['not rated, and lasted 186 min'],
  });
  expect((await search('granite')).nearest).toEqual([]);
  expect((await search('CLT wall', { filter: { origin: 'user' } })).nearest).toEqual([]);
});

test('the items of IBC 721 are found by evidence, number and kind', async () => {
  expect(await ids('prescriptive')).toHaveLength(prescriptiveItems().length);
  expect(await ids('item 14-1.5')).toEqual(['ibc-721-1-2-14-1-5']);
  expect(await ids('2 hour prescriptive roof')).toEqual(['ibc-721-1-3-28-1-1']);
});
