import { type AssemblyStore, openStore } from '@charline/assemblies';

/** Runs a command with the user's store of test records, and closes it. */
export async function withStore<T>(use: (store: AssemblyStore) => Promise<T>): Promise<T> {
  const store = openStore();
  try {
    return await use(store);
  } finally {
    await store.close();
  }
}
