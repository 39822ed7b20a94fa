// The stories that `levels` describes, one by one, and the fields of the building that follow from them.
import { HIGHEST_STORY, type Level, LOWEST_STORY, type Use } from './levels';
import type { Occupancy } from './occupancy';

export interface Story {
  readonly number: number;
  /** The entry that describes it, with any stories like it. */
  readonly level: Level;
}

/** The fields that `levels` rests on, and those that it gives. */
export interface Stacked {
  readonly levels?: readonly Level[];
  readonly roofUses?: readonly Pick<Use, 'occupancy'>[];
  readonly podiumStories?: number;
  readonly firstFloor?: number;
  readonly height?: number;
  readonly occupancy?: Occupancy[];
  readonly stories?: number;
  readonly basements?: number;
  readonly storyArea?: number;
  readonly totalArea?: number;
  readonly highestFloor?: number;
  readonly roofHeight?: number;
  readonly occupiableRoof?: boolean;
}

/** The stories from one to another, in either order, lowest first. There is no story 0. */
export function storyRange(one: number, other = one): number[] {
  const lowest = Math.max(Math.min(one, other), LOWEST_STORY);
  const highest = Math.min(Math.max(one, other), HIGHEST_STORY + 1);
  return Array.from({ length: highest - lowest + 1 }, (_, step) => lowest + step).filter(Boolean);
}

/** Lowest first; none without `levels`. */
export const storiesOf = ({ levels = [] }: Stacked = {}): Story[] =>
  levels
    .flatMap((level) => storyRange(level.story, level.through).map((number) => ({ number, level })))
    .sort((one, other) => one.number - other.number);

/** A podium holds the basements too. IBC 510.2. */
export const isInPodium = (story: number, { podiumStories = 0 }: Stacked): boolean =>
  podiumStories > 0 && story <= podiumStories;

export const areaOf = (parts: readonly { readonly area: number }[]): number =>
  parts.reduce((sum, { area }) => sum + area, 0);

/** The uses of a story, with those of its mezzanines. */
export const usesOn = ({ level }: Story): Use[] => [...level.uses, ...(level.mezzanines ?? [])];

export const occupanciesOf = (uses: readonly Pick<Use, 'occupancy'>[]): Occupancy[] => [
  ...new Set(uses.map(({ occupancy }) => occupancy)),
];

/** The height of some stories together, if each one's is given. */
export const riseOf = (stories: readonly Story[]): number | undefined =>
  stories.every(({ level }) => level.storyHeight !== undefined)
    ? stories.reduce((sum, { level }) => sum + (level.storyHeight ?? 0), 0)
    : undefined;

/** The highest floor and the roof, above fire department access, as far as the story heights give them. */
export function elevationsOf(building: Stacked): Pick<Stacked, 'highestFloor' | 'roofHeight'> {
  const { firstFloor } = building;
  const aboveGrade = storiesOf(building).filter(({ number }) => number > 0);
  const top = aboveGrade.at(-1);
  const above = (rise?: number) => (top && rise !== undefined && firstFloor !== undefined ? firstFloor + rise : undefined);
  // A mezzanine in the top story is a higher floor, of a height that the levels do not give.
  const highestFloor = top?.level.mezzanines?.length ? undefined : above(riseOf(aboveGrade.slice(0, -1)));
  return { highestFloor, roofHeight: above(riseOf(aboveGrade)) };
}

/** What the levels say of the whole building. As in a file without them, a podium's uses and areas are left out. */
export function givenByLevels(building: Stacked) {
  const all = storiesOf(building);
  const aboveGrade = all.filter(({ number }) => number > 0);
  const own = all.filter(({ number }) => !isInPodium(number, building));
  const areas = own.filter(({ number }) => number > 0).map(({ level }) => areaOf(level.uses));
  return {
    occupancy: occupanciesOf(own.flatMap(usesOn)),
    stories: aboveGrade.length,
    basements: all.length - aboveGrade.length,
    storyArea: Math.max(0, ...areas),
    totalArea: areas.reduce((sum, area) => sum + area, 0),
    highestFloor: building.highestFloor ?? elevationsOf(building).highestFloor,
    roofHeight: building.roofHeight ?? elevationsOf(building).roofHeight,
  };
}

/** The building with all that its levels and roof uses give, so that nothing after this need ask which was written. */
export const withLevelsRead = <Building extends Stacked>(building: Building): Building => ({
  ...building,
  ...(building.levels && givenByLevels(building)),
  ...(building.roofUses?.length && { occupiableRoof: true }),
});
