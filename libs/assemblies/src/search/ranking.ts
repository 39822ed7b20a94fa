import type { StoredAssembly } from '../store/document';
import { clausesOf, type Criterion } from './criterion';
import type { MemoryIndex, Passes } from './memory-index';
import type { Found, Hit } from './page';
import type { Paging } from './query';
import { relevanceKey, SCORE_DIGITS, scoreOf } from './relevance';

/** What is sought: the criteria, and the words that count for more in a name. */
export interface Sought {
  readonly criteria: readonly Criterion[];
  readonly words: readonly string[];
}

type Score = (at: number, document: StoredAssembly) => number;

function scorer(index: MemoryIndex, { criteria, words }: Sought): Score {
  const naming = words.map((word) => index.naming(word));
  const [least] = clausesOf(criteria).ranges.flatMap(
    (range) => (range.minutes ?? range.ratingMinutes)?.$gte ?? [],
  );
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

/** The records that fail the least. One must meet something that was asked, or fall short only in a measure. */
export async function nearestMisses(index: MemoryIndex, sought: Sought, most: number): Promise<Miss[]> {
  const tests = await Promise.all(sought.criteria.map((criterion) => index.passing(clausesOf([criterion]))));
  const failedAt = (at: number) => sought.criteria.filter((_, which) => !tests[which]?.(at));
  const asked = sought.criteria.filter(({ about }) => about !== 'origin').length;
  const distances = index.documents.map(({ product }, at) => {
    const failed = failedAt(at);
    const unrelated = failed.length === asked && failed.some(({ ranges }) => !ranges);
    if (unrelated || failed.some(({ about }) => about === 'origin')) return Infinity;
    // One kind of mass timber is nearer to another than light frame is.
    const unlike = product === 'light-frame' && failed.some(({ about }) => about === 'product');
    return failed.reduce((sum, { about }) => sum + (WEIGHTS[about] ?? 2), Number(unlike));
  });
  // What lasted too short a time is the nearer the longer it lasted, which the order of ratings already gives.
  const score = scorer(index, { ...sought, criteria: [] });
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
