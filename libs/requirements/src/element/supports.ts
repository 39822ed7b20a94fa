// What one element's rating asks of others: of those that carry it, and of enclosures that pass through it.
import { nearest, quoted } from '@charline/input';
import { type Element, isBalcony } from '@charline/project';
import { showRating } from '@charline/result';
import { type Bounds, exactly, highest, unbounded } from './bounds';
import { type Code, perCode } from '../code/code';
import { factsOf } from './facts';
import { carriedIds, elementsById } from '../code/links';
import { type Doubt, standingOf } from './load-path';
import { type Linked, type Ratings, ratingsOf } from './ratings';

const NOTHING = exactly(0);
const UNLINKED: Linked = { carried: NOTHING, penetrated: NOTHING };

/** What `passesThrough` calls the deck of a podium. */
const PODIUM = 'podium';

const ownRatingsById = perCode(() => new Map<string, Promise<Ratings>>());

/** The ratings of one of the project's elements, on its own account. Many others may ask for them. */
function ownRatings(given: Element, code: Code): Promise<Ratings> {
  const work = async () => {
    const { element } = await standingOf(given, code);
    return ratingsOf(element, (await factsOf(element, code)).facts, UNLINKED, code);
  };
  const ratings = ownRatingsById(code).get(given.id) ?? work();
  ownRatingsById(code).set(given.id, ratings);
  return ratings;
}

/** The highest of one kind of rating among the elements that `field` names. */
async function highestAmong(ids: readonly string[], field: string, kind: 'rating' | 'support', code: Code) {
  const boundsOf = async (id: string): Promise<Bounds> => {
    const element = elementsById(code).get(id);
    if (!element) {
      const guess = nearest(id, elementsById(code).keys());
      const question = `No element has the id ${quoted(id)}. Which is meant${guess ? `: ${guess}` : ''}?`;
      return unbounded([{ field, question }]);
    }
    const bounds = (await ownRatings(element, code))[kind];
    const missing = bounds.missing.map((entry) => ({ ...entry, question: `For ${id}: ${entry.question}` }));
    return { ...bounds, missing, provisions: [] };
  };
  return highest(await Promise.all(ids.map(boundsOf)));
}

/** A lid over one room is not a floor that an enclosure is likely to meet. */
const coversOneRoom = ({ servesAs }: Element): boolean => servesAs?.join() === 'incidental-use-separation';

const everyFloor = perCode((code) => {
  const floors = code.project.elements.filter(
    (element) => element.kind === 'floor' && !coversOneRoom(element) && !isBalcony(element),
  );
  return highestAmong(
    floors.map(({ id }) => id),
    'passesThrough',
    'rating',
    code,
  );
});

const ENCLOSURES: readonly string[] = ['shaft', 'exit-stair', 'hoistway'];

async function penetratedBy({ servesAs = [], passesThrough }: Element, code: Code): Promise<Bounds> {
  if (!servesAs.some((use) => ENCLOSURES.includes(use))) return NOTHING;
  if (!passesThrough) return code.project.building ? everyFloor(code) : NOTHING;
  return highestAmong(
    passesThrough.filter((id) => id !== PODIUM),
    'passesThrough',
    'rating',
    code,
  );
}

/** The ratings that an element takes from others. */
export const linkedTo = async (element: Element, code: Code): Promise<Linked> => ({
  carried: await highestAmong(carriedIds(element, code), 'carries', 'support', code),
  penetrated: await penetratedBy(element, code),
});

/** The end of a rated floor's load path, as far as the file follows it. */
interface LooseEnd {
  readonly element: Element;
  readonly minutes: number;
}

/** The most demanding loose end of each kind. Columns and walls stand on others of their own mark. */
const looseEnds = perCode(async (code): Promise<LooseEnd[]> => {
  const { elements } = code.project;
  const carried = new Set(
    elements.flatMap(({ kind, carries = [] }) => (kind === 'connection' ? [] : carries)),
  );
  const ends: LooseEnd[] = [];
  for (const element of elements) {
    if (carried.has(element.id) || (element.kind !== 'floor' && element.kind !== 'beam')) continue;
    const floors = [element.id, ...carriedIds(element, code)].filter(
      (id) => elementsById(code).get(id)?.kind === 'floor',
    );
    ends.push({ element, minutes: (await highestAmong(floors, 'carries', 'support', code)).least });
  }
  ends.sort((one, other) => other.minutes - one.minutes);
  return ['floor', 'beam'].flatMap((kind) => ends.find(({ element }) => element.kind === kind) ?? []);
});

function couldCarry(element: Element, { element: above }: LooseEnd): boolean {
  const { kind, loadBearing, supports, role } = element;
  if (supports === 'roof' || (isBalcony(element) && !isBalcony(above))) return false;
  if (kind === 'beam') return above.kind === 'floor' || (above.role === 'secondary' && role !== 'secondary');
  return kind === 'column' || kind === 'tie' || (kind === 'wall' && loadBearing !== false);
}

/**
 * Something must carry a rated floor. Where the file does not say what, a member that names nothing under `carries`
 * and is rated lower may be the one. IBC 704.1, 711.2.3.
 */
export async function looseEndDoubts(element: Element, { support }: Ratings, code: Code): Promise<Doubt[]> {
  if (element.carries || !code.project.building) return [];
  return (await looseEnds(code))
    .filter((end) => end.minutes > support.least && couldCarry(element, end))
    .slice(0, 1)
    .map(({ element: { id }, minutes }) => ({
      note: {
        message: `${id} needs supports rated ${showRating(minutes)}, and no element is stated to carry it.`,
        citation: 'IBC 704.1, 711.2.3',
      },
      ask: { field: 'carries', question: `Does it carry ${id}? List what it carries, or write carries: [].` },
      as: { carries: [id] },
    }));
}
