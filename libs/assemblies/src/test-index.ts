import type { Kind, Product, Project, Test } from '@charline/project';
import type { Note } from '@charline/result';
import { shippedRecords } from './catalogue';
import { StoreUnavailableError } from './errors';
import { type StoredAssembly, testOf } from './store/document';
import type { AssemblyStore } from './store/store';

/** The firm's records and the shipped ones. It is the same object for as long as they do not change. */
export interface Catalogue {
  get(id: string): Test | undefined;
  ids(): string[];
  /** Those of a kind, whose product is this one or is not known. */
  like(kind: Kind, product: Product): readonly Test[];
}

/** The tests that one evaluation may draw on. A project's test hides a record of the same id. */
export interface TestIndex {
  readonly own: ReadonlyMap<string, Test>;
  readonly catalogue: Catalogue;
  readonly warnings: readonly Note[];
}

/** A stored record is parsed only when an element of its kind and product asks for it. */
function catalogueOf(documents: readonly StoredAssembly[]): Catalogue {
  const stored = new Map(documents.map((document) => [document._id, document]));
  const shipped = () => shippedRecords().flatMap(({ test }) => (stored.has(test.id) ? [] : [test]));
  const read = (document: StoredAssembly): Test[] => {
    try {
      return [testOf(document)];
    } catch (error) {
      if (error instanceof StoreUnavailableError) return [];
      throw error;
    }
  };
  const groups = new Map<string, readonly Test[]>();
  return {
    get(id) {
      const document = stored.get(id);
      return document ? read(document)[0] : shipped().find((test) => test.id === id);
    },
    ids: () => [...stored.keys(), ...shipped().map(({ id }) => id)],
    like(kind, product) {
      const alike = (one: Pick<Test, 'kind' | 'product'>) =>
        one.kind === kind && (one.product ?? product) === product;
      const key = `${kind} ${product}`;
      const group = groups.get(key) ?? [...documents.filter(alike).flatMap(read), ...shipped().filter(alike)];
      groups.set(key, group);
      return group;
    },
  };
}

const NO_DOCUMENTS: readonly StoredAssembly[] = [];
const catalogues = new WeakMap<readonly StoredAssembly[], Catalogue>();

/** The project's own tests with the store's; without a store, or if it fails, with the shipped catalogue. */
export async function indexTests(
  project: Pick<Project, 'tests'>,
  store?: Pick<AssemblyStore, 'documents'>,
): Promise<TestIndex> {
  const warnings: Note[] = [];
  let documents = NO_DOCUMENTS;
  try {
    documents = (await store?.documents()) ?? NO_DOCUMENTS;
  } catch (error) {
    if (!(error instanceof StoreUnavailableError)) throw error;
    warnings.push({
      message: `${error.message} The calculations were made, but your own test records were not tried.`,
    });
  }
  const catalogue = catalogues.get(documents) ?? catalogueOf(documents);
  catalogues.set(documents, catalogue);
  for (const { id } of project.tests)
    if (catalogue.get(id))
      warnings.push({ message: `The project's test ${id} is used in place of the record of the same id.` });
  return { own: new Map(project.tests.map((test) => [test.id, test])), catalogue, warnings };
}
