const MOST_REMEMBERED = 2_000;

/** A copy of some text. V8 keeps a slice as a view of the whole, so remembering it would keep its file alive. */
const detached = (text: string): string => ` ${text}`.slice(1);

const textOf = (fact: object | null): string =>
  Array.isArray(fact) && fact.length === 0 ? '[]' : JSON.stringify(fact);

/** The keys that begin alike, by the place and value of their next part. */
interface Branch<T> {
  readonly next: Map<unknown, Branch<T>>[];
  answer: T | undefined;
}

const emptyBranch = <T>(): Branch<T> => ({ next: [], answer: undefined });

/** Answers that are kept by the facts that they depend on. When it is full, it forgets them all. */
export class Memory<T> {
  private root = emptyBranch<T>();
  private count = 0;

  constructor(private readonly most = MOST_REMEMBERED) {}

  /** `key` must hold every fact that `work` reads, each always in the same place. Objects count by their JSON. */
  recall(key: readonly unknown[], work: () => T): T {
    if (this.count > this.most) [this.root, this.count] = [emptyBranch(), 0];
    let branch = this.root;
    for (let place = 0; place < key.length; place++) {
      const fact = key[place];
      if (fact === undefined) continue;
      const part = typeof fact === 'object' ? textOf(fact) : fact;
      const branches = (branch.next[place] ??= new Map<unknown, Branch<T>>());
      let next = branches.get(part);
      if (!next) branches.set(typeof part === 'string' ? detached(part) : part, (next = emptyBranch()));
      branch = next;
    }
    if (branch.answer !== undefined) return branch.answer;
    this.count++;
    return (branch.answer = work());
  }
}

/** A reader that remembers its answers, as a project repeats a few spellings many times. */
export function remembered<T>(read: (typed: string) => T): (typed: string) => T {
  const answers = new Map<string, T>();
  return (typed) => {
    let answer = answers.get(typed);
    if (answer === undefined) {
      if (answers.size >= MOST_REMEMBERED) answers.clear();
      const own = detached(typed);
      answers.set(own, (answer = read(own)));
    }
    return answer;
  };
}
