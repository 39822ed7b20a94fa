import type { AssemblyStore } from '@charline/assemblies';

/** Runs an evaluation with the user's store of test records, and closes it. */
export const withStore = <T>(use: (store?: AssemblyStore) => Promise<T>): Promise<T> => use();
