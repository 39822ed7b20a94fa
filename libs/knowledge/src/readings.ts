import { AsyncLocalStorage } from 'node:async_hooks';

/** Something of `rules/` or `knowledge/` that a piece of work used. */
export type Reading =
  | {
      readonly rule: string;
      readonly type: string;
      readonly edition: string;
      readonly facts: readonly string[];
    }
  | { readonly cell: string; readonly edition: string }
  | { readonly file: string };

// Requests overlap in one server, so each has its own list.
const current = new AsyncLocalStorage<Reading[]>();
let listening = 0;

/** The list that is being kept, if `readingsOf` is at work. */
export const readings = (): Reading[] | undefined => current.getStore();

/** The rules that fire, and the cells and files that are read, while `work` runs. */
export async function readingsOf(work: () => Promise<unknown>): Promise<Reading[]> {
  const list: Reading[] = [];
  listening++;
  try {
    await current.run(list, work);
    return list;
  } finally {
    // While it is on, every promise in the process is slower.
    if (--listening === 0) current.disable();
  }
}

/** Does work that no result rests on, such as trying another design, without listing what it reads. */
export const unlisted = <T>(work: () => T): T => (readings() ? current.run([], work) : work());
