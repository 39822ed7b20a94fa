import { knowledgeFile, once } from '@charline/knowledge';
import { z } from 'zod';
import { itemRecords } from './item-records';
import { parseRecord } from './record';
import { tag } from './search/words';
import { documentOf, type StoredAssembly } from './store/document';

const catalogueFile = knowledgeFile(
  'assemblies/catalogue.json',
  z.strictObject({ about: z.string(), tests: z.array(z.unknown().transform(parseRecord)) }),
);

/** The shipped records. They are read from the package and never stored, so an upgrade cannot touch a user's. */
export const shippedRecords = () => catalogueFile().tests;

/** An item is found by its number, and as each kind that its table is for. */
const itemDocuments = (): StoredAssembly[] =>
  itemRecords().map(({ item, ...record }) => {
    const document = documentOf(record, 'shipped', 1);
    const kinds = item.kinds.slice(1).map((kind) => tag('kind', kind));
    return {
      ...document,
      terms: [...document.terms, ...kinds, tag('item', item.item)],
      facets: [...document.facets, ...kinds],
    };
  });

export const shippedDocuments = once((): readonly StoredAssembly[] => [
  ...shippedRecords().map((record) => documentOf(record, 'shipped', 1)),
  ...itemDocuments(),
]);
