import { knowledgeFile, once } from '@charline/knowledge';
import { z } from 'zod';
import { parseRecord } from './record';
import { documentOf, type StoredAssembly } from './store/document';

const catalogueFile = knowledgeFile(
  'assemblies/catalogue.json',
  z.strictObject({ about: z.string(), tests: z.array(z.unknown().transform(parseRecord)) }),
);

/** The shipped records. They are read from the package and never stored, so an upgrade cannot touch a user's. */
export const shippedRecords = () => catalogueFile().tests;

export const shippedDocuments = once((): readonly StoredAssembly[] =>
  shippedRecords().map((record) => documentOf(record, 'shipped', 1)),
);
