// Edits to the levels of a draft. Only the server judges whether they are valid.
import { storiesIn } from '@charline/result';
import { type Draft, draftsOf, entriesOf } from '../project/values';

/** The fields that levels give, and so replace. */
export const GIVEN_BY_LEVELS = ['occupancy', 'stories', 'storyArea', 'totalArea', 'basements'];

const MOST_STORIES = 250;

const storyOf = (typed: unknown): number | undefined =>
  [Number(typed)].find((story) => Number.isInteger(story) && story !== 0 && Math.abs(story) <= MOST_STORIES);

/** The stories of a level, lowest first; nothing while it names none. */
export function spanOf(level: Draft): number[] | undefined {
  const first = storyOf(level.story);
  if (first === undefined) return undefined;
  const last = storyOf(level.through) ?? first;
  return storiesIn({ story: Math.min(first, last), through: Math.max(first, last) }).filter(Boolean);
}

const allStories = (levels: readonly Draft[]): number[] => levels.flatMap((level) => spanOf(level) ?? []);

/** A story like the present top one, above it. */
export function levelAbove(levels: readonly Draft[]): Draft {
  const top = Math.max(0, ...allStories(levels));
  const uses = draftsOf(levels.find((level) => spanOf(level)?.includes(top))?.uses);
  return { story: top + 1, uses: uses.length > 0 ? uses.map((use) => ({ ...use })) : [{}] };
}

export const levelBelow = (levels: readonly Draft[]): Draft => ({
  story: Math.min(0, ...allStories(levels)) - 1,
  uses: [{}],
});

/** The building with its size restated as levels. The areas of several uses, and of basements, are left to be given. */
export function withLevels(building: Draft): Draft {
  const groups = entriesOf(building.occupancy);
  const run = (story: number, through: number, area?: unknown) => ({
    story,
    ...(through !== story && { through }),
    uses:
      groups.length > 0
        ? groups.map((occupancy) => ({ occupancy, ...(area !== undefined && { area }) }))
        : [{}],
  });
  const basements = storyOf(building.basements);
  const levels = [
    ...(basements ? [run(-basements, -1)] : []),
    run(1, storyOf(building.stories) ?? 1, groups.length === 1 ? building.storyArea : undefined),
  ];
  return {
    ...Object.fromEntries(Object.entries(building).filter(([name]) => !GIVEN_BY_LEVELS.includes(name))),
    levels,
  };
}
