// The levels as the code counts them: which uses are accessory, and which stories are in a podium or are parking.
import {
  areaOf,
  isInPodium,
  type Level,
  type Occupancy,
  occupanciesOf,
  storiesOf,
  type Use,
} from '@charline/project';
import { measure, show, storiesText } from '@charline/result';
import { stage } from '@charline/rules';
import { z } from 'zod';
import { cellOf, type Code, limitOf, perCode } from '../code/code';
import { ofType } from '../code/findings';
import { type CitedNote, worded } from '../code/notes';
import { amountOf } from '../code/provisions';

const accessoryRules = stage('accessory', z.strictObject({}));

export interface PlacedUse extends Use {
  /** Stated so, and within the limits of IBC 508.2. */
  readonly accessory: boolean;
  readonly mezzanine: boolean;
}

/** Stories that are alike, and on one side of grade plane and of any podium deck. */
export interface Tier {
  readonly stories: readonly number[];
  readonly lowest: number;
  readonly highest: number;
  readonly level: Level;
  readonly podium: boolean;
  readonly uses: readonly PlacedUse[];
  /** On each use that is stated to be accessory. */
  readonly accessoryNotes: readonly (CitedNote & { readonly taken: boolean })[];
}

/** To the figures that the limits are held to, so that a third is not more than a third. */
export const percentOf = (part: number, whole: number): number => Number(((100 * part) / whole).toFixed(4));

export const showPercent = (percent: number): string => show(measure(percent, '%'), 'us', 4);

/** A mezzanine adds no building area. IBC 505.2. */
export const floorAreaOf = (uses: readonly PlacedUse[]): number =>
  areaOf(uses.filter(({ mezzanine }) => !mezzanine));

export const mainUses = (tiers: readonly Tier[]): PlacedUse[] =>
  tiers.flatMap(({ uses }) => uses).filter(({ accessory }) => !accessory);

export const mainGroups = (tiers: readonly Tier[]): Occupancy[] => occupanciesOf(mainUses(tiers));

export const hasMainUse = ({ uses }: Tier, group: Occupancy): boolean =>
  uses.some(({ occupancy, accessory }) => occupancy === group && !accessory);

async function accessoryNote(
  { occupancy, tower }: Use,
  uses: readonly PlacedUse[],
  place: string,
  code: Code,
) {
  const story = uses.filter((use) => use.tower === tower);
  const stated = story.filter(({ accessory }) => accessory);
  const sharePercent = percentOf(areaOf(stated), floorAreaOf(story));
  const cell = cellOf(code, '506.2', `${occupancy} NS`, code.project.building?.constructionType ?? '');
  const { fired } = await accessoryRules.decide(
    {
      accessoryPercent: limitOf(code, 'accessoryPercent').value,
      occupancy,
      place,
      sharePercent,
      area: areaOf(stated.filter((use) => use.occupancy === occupancy)),
      tabularArea: cell && amountOf(cell),
    },
    code.edition,
  );
  const taken = ofType(fired, 'accessory').length > 0;
  return fired.map(({ note }) => ({ ...worded(note, code, { share: showPercent(sharePercent) }), taken }));
}

async function tierOf(level: Level, stories: readonly number[], code: Code): Promise<Tier> {
  const [lowest, highest] = [Math.min(...stories), Math.max(...stories)];
  const podium = isInPodium(lowest, code.project.building ?? {});
  const placed = (mezzanine: boolean) => (use: Use) => ({
    ...use,
    mezzanine,
    accessory: use.accessory ?? false,
  });
  const stated = [...level.uses.map(placed(false)), ...(level.mezzanines ?? []).map(placed(true))];
  const notes = await Promise.all(
    stated.map(async (use) =>
      use.accessory && !podium ? accessoryNote(use, stated, storiesText(stories), code) : [],
    ),
  );
  const uses = stated.map((use, index) => ({
    ...use,
    accessory: notes[index]?.some(({ taken }) => taken) ?? false,
  }));
  return { stories, lowest, highest, level, podium, uses, accessoryNotes: notes.flat() };
}

/** Lowest first; none without `levels`. */
export const tiersOf = perCode((code): Promise<Tier[]> => {
  const { building = {} } = code.project;
  const runs: { level: Level; stories: number[] }[] = [];
  for (const { number, level } of storiesOf(building)) {
    const run = runs.at(-1);
    const startsAnew = number === 1 || number === (building.podiumStories ?? 0) + 1;
    if (run?.level === level && !startsAnew) run.stories.push(number);
    else runs.push({ level, stories: [number] });
  }
  return Promise.all(runs.map(({ level, stories }) => tierOf(level, stories, code)));
});

export const isParking = (tier: Tier): boolean =>
  mainUses([tier]).every(({ occupancy, use }) => occupancy === 'S-2' && use?.endsWith('parking'));

/** The tiers, from the first story up, that hold nothing but parking. IBC 510.4, 510.7. */
export function parkingBeneath(tiers: readonly Tier[]): Tier[] {
  const aboveGrade = tiers.filter(({ lowest }) => lowest > 0);
  const firstOther = aboveGrade.findIndex((tier) => !isParking(tier));
  return firstOther < 0 ? aboveGrade : aboveGrade.slice(0, firstOther);
}
