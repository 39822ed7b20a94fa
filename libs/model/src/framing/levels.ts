// The building's levels from its stories, many of which are only datums: top of footing, underside of steel, parapet.
import { planArea } from '../geometry/plan';
import { best, grouped } from '../geometry/vector';
import type { Story } from '../ifc/parts';
import { isRoof, type Piece } from '../pieces';
import { heightsOf } from './neighbours';

// Lengths are in inches.
const LEAST_STORY = 84;
/** The top of a floor is this near to the elevation of its story. */
const FLOOR_TOLERANCE = 24;
/** A story no further than this under the datum is taken as the first above grade plane. */
const DEEPEST_FIRST_STORY = 60;

export interface ProposedLevel {
  readonly story: number;
  readonly name: string;
  readonly height: number;
  /** In square inches. */
  readonly area?: number;
}

/** Toppings and finishes lie over one another, so decks count together only where their tops are level. */
function floorArea(decks: readonly Piece[]): number {
  const courses = [...grouped(decks, (deck) => Math.round(heightsOf(deck)[1])).values()];
  return Math.max(0, ...courses.map((course) => course.reduce((sum, { faces }) => sum + planArea(faces), 0)));
}

export function proposeLevels(stories: readonly Story[], pieces: readonly Piece[]): ProposedLevel[] {
  const top = pieces.reduce((highest, piece) => Math.max(highest, heightsOf(piece)[1]), -Infinity);
  const decks = pieces.filter(({ kind }) => kind === 'floor');
  const floorAt = (elevation: number, among = decks) =>
    floorArea(among.filter((deck) => Math.abs(heightsOf(deck)[1] - elevation) <= FLOOR_TOLERANCE));
  const floors = decks.filter((deck) => !isRoof(deck));
  const candidates = stories
    .filter(({ elevation }) => top - elevation >= LEAST_STORY)
    .map((story) => ({ ...story, area: floorAt(story.elevation, floors) }))
    .sort((one, other) => one.elevation - other.elevation);
  const kept = candidates
    .filter(
      ({ area, aboveDatum }, at) => area > 0 || at === 0 || floors.length === 0 || Math.abs(aboveDatum) < 1,
    )
    .filter((story, _at, all) => {
      const rivals = all.filter(({ elevation }) => Math.abs(elevation - story.elevation) < LEAST_STORY);
      return story === best(rivals, ({ area, elevation }) => area + elevation / 1e3);
    });
  const first = Math.max(
    0,
    kept.findIndex(({ aboveDatum }) => aboveDatum > -DEEPEST_FIRST_STORY),
  );
  return kept.map(({ name, elevation, area }, at) => {
    const ceiling = kept[at + 1]?.elevation ?? top;
    // A structural model may have no slab on grade, and a story is then as large as the deck over it.
    const covered = area || floorAt(ceiling) || undefined;
    return {
      story: at < first ? at - first : at - first + 1,
      name,
      height: ceiling - elevation,
      area: covered,
    };
  });
}
