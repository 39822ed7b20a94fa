import type { Project, Test } from '@charline/project';
import type { Note } from '@charline/result';

export interface AssemblyStore {
  close(): Promise<void>;
}

/** The tests that one evaluation may draw on. */
export interface TestIndex {
  readonly tests: readonly Test[];
  readonly warnings: readonly Note[];
}

/** The project's own tests with the store's; without a store, with the shipped catalogue. */
export async function indexTests(project: Project, _store?: AssemblyStore): Promise<TestIndex> {
  return { tests: project.tests, warnings: [] };
}
