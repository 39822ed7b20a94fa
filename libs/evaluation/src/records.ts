import { createHash } from 'node:crypto';
import type { TestIndex } from '@charline/assemblies';
import { type ElementResult, type Evaluation, governingRoute } from '@charline/result';

/** The stored records that governing routes and firestops rest on. They can change while the project file does not. */
export function recordsReliedOn(elements: readonly ElementResult[], tests: TestIndex): Evaluation['records'] {
  const firestops = elements.flatMap(({ findings }) =>
    findings.flatMap(({ id }) => /^firestop:(.+)/.exec(id)?.[1] ?? []),
  );
  const tested = elements.flatMap((element) => governingRoute(element)?.test?.id ?? []);
  const ids = new Set([...tested, ...firestops.filter((id) => tests.catalogue.get(id))]);
  const stored = [...ids].filter((id) => !tests.own.has(id)).sort();
  if (stored.length === 0) return undefined;
  return stored.map((id) => ({
    id,
    // The schema sets the order of a parsed record's fields, however they were typed.
    digest: createHash('sha256')
      .update(JSON.stringify({ ...tests.catalogue.get(id), input: undefined }))
      .digest('hex'),
  }));
}
