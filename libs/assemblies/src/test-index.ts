import { nearest, quoted } from '@charline/input';
import {
  type Element,
  type Kind,
  KINDS,
  type Product,
  PRODUCTS,
  type Project,
  type Test,
} from '@charline/project';
import type { Note } from '@charline/result';
import { LRUCache } from 'lru-cache';
import { shippedRecords } from './catalogue';
import { StoreUnavailableError } from './errors';
import { itemRecords } from './item-records';
import { STORE_FORMAT, type StoredAssembly, testOf } from './store/document';
import type { AssemblyStore } from './store/store';

const MOST_WARNED = 10;

/** The firm's records and the shipped ones. It is the same object for as long as they do not change. */
export class Catalogue {
  /** Ids of the records that a later release wrote. */
  readonly unreadable: readonly string[];
  private readonly stored: ReadonlyMap<string, StoredAssembly>;
  /** Without it, each element would parse thousands of records again. */
  private readonly groups = new LRUCache<string, readonly Test[]>({ max: KINDS.length * PRODUCTS.length });

  constructor(private readonly documents: readonly StoredAssembly[]) {
    this.stored = new Map(documents.map((document) => [document._id, document]));
    this.unreadable = documents.filter(({ format }) => format !== STORE_FORMAT).map(({ _id }) => _id);
  }

  get(id: string): Test | undefined {
    const document = this.stored.get(id);
    if (document) return readable(document)[0];
    const named = ({ test }: { test: Test }) => test.id === id;
    return (shippedRecords().find(named) ?? (id.startsWith('ibc-') ? itemRecords().find(named) : undefined))
      ?.test;
  }

  ids(): string[] {
    return [...this.stored.keys(), ...this.shipped().map(({ id }) => id)];
  }

  /** Those of a kind, whose product is this one or is not known. A record is parsed only when it is asked for. */
  like(kind: Kind, product: Product): readonly Test[] {
    const alike = (one: Pick<Test, 'kind' | 'product'>) =>
      one.kind === kind && (one.product ?? product) === product;
    const key = `${kind} ${product}`;
    const tests = this.groups.get(key) ?? [
      ...this.documents.filter(alike).flatMap(readable),
      ...this.shipped().filter(alike),
    ];
    this.groups.set(key, tests);
    return tests;
  }

  private shipped(): Test[] {
    return shippedRecords().flatMap(({ test }) => (this.stored.has(test.id) ? [] : [test]));
  }
}

function readable(document: StoredAssembly): Test[] {
  try {
    return [testOf(document)];
  } catch (error) {
    if (error instanceof StoreUnavailableError) return [];
    throw error;
  }
}

/** The tests that one evaluation may draw on. A project's test hides a record of the same id. */
export interface TestIndex {
  readonly own: ReadonlyMap<string, Test>;
  readonly catalogue: Catalogue;
  readonly warnings: readonly Note[];
}

/** The ids of the tests that an element names, in `testsReviewed` or as its `route`. */
export function testsNamed({ testsReviewed = [], route = '' }: Element): readonly string[] {
  if (testsReviewed.length === 0 && !route) return testsReviewed;
  const routed = /^(?:test|engineering-analysis):(.+)$/.exec(route)?.[1];
  return [...new Set(routed === undefined ? testsReviewed : [routed, ...testsReviewed])];
}

function namingWarnings(
  elements: readonly Element[],
  { own, catalogue }: Omit<TestIndex, 'warnings'>,
): string[] {
  const unknown = [...new Set(elements.flatMap(testsNamed))].filter(
    (id) => !own.has(id) && !catalogue.get(id),
  );
  return unknown.slice(0, MOST_WARNED).map((id) => {
    const guess = nearest(id, [...own.keys(), ...catalogue.ids()]);
    const element = elements.find((one) => testsNamed(one).includes(id));
    return `${element?.id} names the test ${quoted(id)}, which was not found in the project or the records.${guess && guess !== id ? ` Did you mean ${guess}?` : ''}`;
  });
}

const NO_DOCUMENTS: readonly StoredAssembly[] = [];

/** A server would otherwise parse a firm's records at each request. The key is the array, which never changes. */
const catalogues = new LRUCache<readonly StoredAssembly[], Catalogue>({
  // No store and a firm's, with room for a second store.
  max: 3,
  memoMethod: (documents) => new Catalogue(documents),
});

/** The project's own tests with the store's; without a store, or if it fails, with the shipped catalogue. */
export async function indexTests(
  { tests, elements }: Pick<Project, 'tests' | 'elements'>,
  store?: Pick<AssemblyStore, 'documents'>,
): Promise<TestIndex> {
  const warnings: string[] = [];
  let documents = NO_DOCUMENTS;
  try {
    documents = (await store?.documents()) ?? NO_DOCUMENTS;
  } catch (error) {
    if (!(error instanceof StoreUnavailableError)) throw error;
    warnings.push(`${error.message} The calculations were made, but your own test records were not tried.`);
  }
  const catalogue = catalogues.memo(documents);
  const own = new Map(tests.map((test) => [test.id, test]));
  if (catalogue.unreadable.length > 0)
    warnings.push(
      `Records that a later release wrote were not tried, such as ${catalogue.unreadable[0]}. Upgrade Charline.`,
    );
  for (const id of own.keys())
    if (catalogue.get(id))
      warnings.push(`The project's test ${id} is used in place of the record of the same id.`);
  warnings.push(...namingWarnings(elements, { own, catalogue }));
  return { own, catalogue, warnings: warnings.map((message) => ({ message })) };
}
