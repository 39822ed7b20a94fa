import type { StoredAssembly } from '../store/document';
import { clausesOf, type Criterion } from './criterion';
import type { MemoryIndex, Passes } from './memory-index';
import type { Found, Hit } from './page';
import type { Paging } from './query';
import { relevanceKey, SCORE_DIGITS, scoreOf } from './relevance';

/** What is sought: the criteria, and the words that count for more in a name. */
export interface Sought {
  readonly criteria: readonly Criterion[];
  /** Those of them that were read from the text. */
  readonly typed: readonly Criterion[];
  readonly words: readonly string[];
}

type Score = (at: number, document: StoredAssembly) => number;

const leastMinutesOf = ({ criteria }: Sought): number | undefined =>
  clausesOf(criteria).ranges.flatMap((range) => (range.minutes ?? range.ratingMinutes)?.$gte ?? [])[0];

function scorer(index: MemoryIndex, sought: Sought): Score {
  const naming = sought.words.map((word) => index.naming(word));
  const least = leastMinutesOf(sought);
  const { merits } = index;
  return (at, { minutes = 0 }) => {
    let unnamed = 0;
    for (const names of naming) if (!names(at)) unnamed++;
    const merit = merits[at];
    return merit ? scoreOf(merit, unnamed, least === undefined ? 0 : minutes - least) : Infinity;
  };
}

/** Of each score, the first documents after the cursor: more than a page can need, and far fewer than all. */
function leading(index: MemoryIndex, passes: Passes, score: Score, { after, first }: Paging) {
  const hits: (Hit & { at: number })[] = [];
  const taken = new Map<number, number>();
  const leastScore = Number(after.slice(0, SCORE_DIGITS));
  for (const at of index.order('rating')) {
    const document = passes(at) && index.documents[at];
    if (!document) continue;
    const own = score(at, document);
    const count = taken.get(own) ?? 0;
    if (own < leastScore || count > first) continue;
    const key = relevanceKey(own, document);
    if (key <= after) continue;
    taken.set(own, count + 1);
    hits.push({ key, document, at });
  }
  return hits;
}

export async function mostRelevant(index: MemoryIndex, sought: Sought, paging: Paging): Promise<Found> {
  const passes = await index.passing(clausesOf(sought.criteria));
  return { ...index.counts(passes), hits: leading(index, passes, scorer(index, sought), paging) };
}

/** How far off a record is for failing a criterion. Another kind of thing is the farthest. */
const WEIGHTS: Readonly<Record<string, number>> = { kind: 8, product: 4, word: 3, manufacturer: 3 };

export interface Miss extends Hit {
  readonly failed: readonly Criterion[];
  readonly distance: number;
}

/** The records that fail the least. One must meet something in the text, or fall short of it only in a measure. */
export async function nearestMisses(index: MemoryIndex, sought: Sought, most: number): Promise<Miss[]> {
  const { criteria, typed } = sought;
  const tests = await Promise.all(criteria.map((criterion) => index.passing(clausesOf([criterion]))));
  const failedAt = (at: number) => criteria.filter((_, which) => !tests[which]?.(at));
  const asked = typed.length > 0 ? typed : criteria.filter(({ about }) => about !== 'origin');
  const least = leastMinutesOf(sought);
  const distances = index.documents.map(({ product, minutes = 0 }, at) => {
    const failed = failedAt(at);
    const unrelated = asked.every((one) => failed.includes(one)) && asked.some(({ ranges }) => !ranges);
    if (unrelated || failed.some(({ about }) => about === 'origin')) return Infinity;
    // One kind of mass timber is nearer to another than light frame is, and a longer time to that asked.
    const unlike = product === 'light-frame' && failed.some(({ about }) => about === 'product');
    const shortBy = least ? Math.max(1 - minutes / least, 0) : 0;
    return failed.reduce((sum, { about }) => sum + (WEIGHTS[about] ?? 2), Number(unlike) + shortBy);
  });
  const score = scorer(index, sought);
  return [...new Set(distances)]
    .filter(Number.isFinite)
    .sort((one, other) => one - other)
    .slice(0, most)
    .flatMap((distance) =>
      leading(index, (at) => distances[at] === distance, score, { after: '', first: most }).map((hit) => ({
        ...hit,
        distance,
        failed: failedAt(hit.at),
      })),
    );
}
