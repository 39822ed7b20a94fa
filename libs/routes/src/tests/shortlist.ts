import { type Catalogue, resultPhrase, titleOf } from '@charline/assemblies';
import { type Element, Memory, type Test } from '@charline/project';
import type { Lead } from '@charline/result';
import { outsideUnstated } from '../faces';
import type { RouteContext } from '../route';
import { runChecklist } from './checklist';
import { ASPECT_NAMES, ASPECTS, constructionKey, specimenKey } from './construction';
import { carriesNothing, loadingGaps } from './load';
import { toLookUp } from './questions';

const MOST_ROUTES = 3;
const MOST_LEADS = 3;
const MOST_EXAMINED = 12;
const MOST_REMEMBERED = 5_000;

/** Each outweighs any number of those after it. */
const WEIGHTS = { other: 10_000, unstated: 100, more: 1 };

/** How far a test is from a design, load apart. Another section, or two differences, is out of reach. */
export function distance(test: Test, element: Element): number {
  let sum = WEIGHTS.unstated * Number(test.rating === undefined);
  for (const name of ASPECT_NAMES) {
    const { match, unstated } = ASPECTS[name](test, element);
    if (match === 'other' && (name === 'section' || sum >= WEIGHTS.other)) return Infinity;
    sum += match && match !== 'same' ? WEIGHTS[match] : WEIGHTS.unstated * unstated.length;
  }
  return sum + WEIGHTS.unstated * loadingGaps(test).length;
}

/** Among tests of one construction, what covers the most: a full ASD load, then the greatest moment or force. */
function reach({ loading: { percentOfAsd = 0, total = 0, spans = [1] } = {} }: Test): number {
  return percentOfAsd >= 100 ? Number.MAX_VALUE : total * Math.max(...spans) ** 2;
}

const byReach = (one: Test, other: Test): number => reach(other) - reach(one) || (one.id < other.id ? -1 : 1);

/** Tests that are equally far from any design, and the best of them. */
type Family = readonly [Test, ...Test[]];

const families = new WeakMap<readonly Test[], Family[]>();

/** A firm's records repeat a few constructions, so a design is compared with each construction once. */
function familiesOf(tests: readonly Test[]): Family[] {
  let found = families.get(tests);
  if (found) return found;
  const byKey = new Map<string, [Test, ...Test[]]>();
  for (const test of tests.toSorted(byReach)) {
    const key = specimenKey(test) + loadingGaps(test).join();
    const family = byKey.get(key);
    if (!family) byKey.set(key, [test]);
    else if (family.length < MOST_EXAMINED) family.push(test);
  }
  families.set(tests, (found = [...byKey.values()]));
  return found;
}

const lastsFor = (minutes: number, [test]: Family): boolean =>
  (test.rating ?? test.timeReached ?? 0) >= minutes;

const nearestTests = (among: readonly Family[], { element, minutes }: RouteContext): Test[] =>
  among
    .flatMap((family) => {
      const apart = lastsFor(minutes, family) ? distance(family[0], element) : Infinity;
      return apart < Infinity ? family.map((test) => ({ test, apart })) : [];
    })
    .sort((one, other) => one.apart - other.apart || byReach(one.test, other.test))
    .slice(0, MOST_EXAMINED)
    .map(({ test }) => test);

export interface Shortlist {
  /** Records that say enough to be compared. */
  readonly tests: readonly Test[];
  readonly leads: readonly Lead[];
}

async function draw(among: readonly Family[], context: RouteContext): Promise<Shortlist> {
  const shortlist = { tests: [] as Test[], leads: [] as Lead[] };
  const loadBasis = carriesNothing(context.element) ? 'none-needed' : undefined;
  for (const test of nearestTests(among, context)) {
    if (shortlist.tests.length === MOST_ROUTES) break;
    const { items } = await runChecklist(test, context, { loadBasis, seated: false });
    // The height matters only as part of the loading, which names it where it is lacking.
    const lookUp = toLookUp(items.filter(({ id }) => id !== 'height'));
    if (lookUp.length === 0) shortlist.tests.push(test);
    else if (items.every(({ state }) => state !== 'not-met')) {
      const message = `Nothing on record sets this test (${resultPhrase(test)}) apart from the design, but it says too little to compare.`;
      shortlist.leads.push({ id: test.id, title: titleOf(test, context.code.units), message, lookUp });
    }
  }
  return { tests: shortlist.tests, leads: shortlist.leads.slice(0, MOST_LEADS) };
}

const NONE: Shortlist = { tests: [], leads: [] };
const remembered = new WeakMap<Catalogue, Memory<Promise<Shortlist>>>();

/** The records closest to an element. Elements that differ only in span and load share the answer. */
export async function shortlistFor(context: RouteContext): Promise<Shortlist> {
  const { element, minutes, code, tests } = context;
  const alike = element.product ? familiesOf(tests.catalogue.like(element.kind, element.product)) : [];
  if (!alike.some((family) => lastsFor(minutes, family))) return NONE;
  let known = remembered.get(tests.catalogue);
  if (!known) remembered.set(tests.catalogue, (known = new Memory(MOST_REMEMBERED)));
  const key: unknown[] = [
    code.edition,
    code.units,
    minutes,
    carriesNothing(element),
    outsideUnstated(context),
  ];
  key.push(...constructionKey(element));
  return known.recall(key, () => draw(alike, context));
}
