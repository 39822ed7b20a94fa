const MOST_REMEMBERED = 2_000;

/** A copy of some text. V8 keeps a slice as a view of the whole, so remembering it would keep its file alive. */
const detached = (text: string): string => ` ${text}`.slice(1);

/** So many branches are compared one by one, which is quicker than hashing. Any more are indexed. */
const MOST_LISTED = 8;

/** Whether two pieces of plain data are equal throughout. */
function alike(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return false;
  if (Array.isArray(one)) {
    if (!Array.isArray(other) || one.length !== other.length) return false;
    for (let index = 0; index < one.length; index++) if (!alike(one[index], other[index])) return false;
    return true;
  }
  let fields = Object.keys(other).length;
  for (const name in one) {
    const value = (one as Fields)[name];
    if (!alike(value, (other as Fields)[name]) || (value === undefined && !(name in other))) return false;
    fields--;
  }
  return fields === 0 && !Array.isArray(other);
}

type Fields = Readonly<Record<string, unknown>>;

/** A copy of plain data to keep, which no caller can change. It is several times as quick as `structuredClone`. */
export function kept<T>(fact: T): T {
  if (typeof fact === 'string') return detached(fact) as T;
  if (typeof fact !== 'object' || !fact) return fact;
  if (Array.isArray(fact)) return fact.map(kept) as T;
  const fields = { ...fact };
  for (const name in fields) fields[name] = kept(fields[name]);
  return fields;
}

/** The keys that begin alike, and have `fact` at `place`. */
class Branch<T> {
  answer: T | undefined = undefined;
  private first: Branch<T> | undefined = undefined;
  /** Two for each place: by value, and for objects by their JSON, which a text could equal. */
  private indexed: Map<unknown, Branch<T>>[] | undefined = undefined;

  constructor(
    private readonly place = -1,
    private readonly fact?: unknown,
    private readonly sibling?: Branch<T>,
  ) {}

  next(place: number, fact: unknown): Branch<T> {
    let listed = 0;
    for (let branch = this.first; branch; branch = branch.sibling, listed++)
      if (
        branch.place === place &&
        (typeof fact === 'object' ? alike(branch.fact, fact) : branch.fact === fact)
      )
        return branch;
    if (listed < MOST_LISTED) return (this.first = new Branch(place, kept(fact), this.first));
    const isObject = typeof fact === 'object';
    const branches = ((this.indexed ??= [])[2 * place + Number(isObject)] ??= new Map<unknown, Branch<T>>());
    const value = isObject ? JSON.stringify(fact) : fact;
    let branch = branches.get(value);
    if (!branch) branches.set(kept(value), (branch = new Branch()));
    return branch;
  }
}

/** Answers that are kept by the facts that they depend on. When it is full, it forgets them all. */
export class Memory<T> {
  private root = new Branch<T>();
  private count = 0;

  constructor(private readonly most = MOST_REMEMBERED) {}

  /** `key` must hold every fact that `work` reads, each always in the same place. Objects count by their content. */
  recall(key: readonly unknown[], work: () => T): T {
    if (this.count > this.most) [this.root, this.count] = [new Branch(), 0];
    let branch = this.root;
    for (let place = 0; place < key.length; place++) {
      const fact = key[place];
      if (fact !== undefined) branch = branch.next(place, fact);
    }
    if (branch.answer !== undefined) return branch.answer;
    this.count++;
    return (branch.answer = work());
  }
}

/** A value that is worked out when it is first asked for. */
export function once<T>(work: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= work());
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
