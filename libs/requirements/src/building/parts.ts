import type { Building } from '@charline/project';
import type { Code } from '../code/code';
import { parkingReliefOf } from './reliefs';
import { floorAreaOf, isParking, mainGroups, parkingBeneath, type Tier, tiersOf } from './tiers';

/** What counts as one building for height, stories and area: all that stands on any podium, or one tower of it. */
export interface Part {
  readonly tower?: string;
  /** With the main occupancies, the stories and the areas of this part alone. */
  readonly building: Building;
  /** None without `levels`. */
  readonly tiers: readonly Tier[];
  /** Each use is held to its own limits. IBC 508.4. */
  readonly separated: boolean;
}

function partOf(
  tower: string | undefined,
  all: readonly Tier[],
  building: Building,
  separated: boolean,
): Part {
  const tiers = all
    .map((tier) => ({ ...tier, uses: tier.uses.filter((use) => use.tower === tower) }))
    .filter(({ uses }) => uses.length > 0);
  const aboveGrade = tiers.filter(({ lowest }) => lowest > 0);
  const occupancy = mainGroups(tiers);
  return {
    tower,
    tiers,
    separated: separated && occupancy.length > 1,
    building: {
      ...building,
      occupancy,
      stories: aboveGrade.at(-1)?.highest,
      storyArea: Math.max(...aboveGrade.map(({ uses }) => floorAreaOf(uses))),
      totalArea: aboveGrade.reduce((sum, { uses, stories }) => sum + floorAreaOf(uses) * stories.length, 0),
      // The frontage of the whole is not that of any one tower.
      ...(tower !== undefined && { frontage: undefined }),
    },
  };
}

/** IBC 510.2, 510.7, 510.9. */
export async function partsOf(code: Code): Promise<Part[]> {
  const { building = {} } = code.project;
  if (!building.levels) return [{ building, tiers: [], separated: false }];
  const all = (await tiersOf(code)).filter(({ podium }) => !podium);
  const parking = (await parkingReliefOf(code))?.parking;
  const isApart = (tier: Tier) =>
    parking === 'apart' && (tier.lowest < 0 ? isParking(tier) : parkingBeneath(all).includes(tier));
  const tiers = all.filter((tier) => !isApart(tier));
  const separated = building.mixedOccupancy === 'separated' || parking === 'uncounted';
  const towers = new Set(tiers.flatMap(({ uses }) => uses.map(({ tower }) => tower)));
  return [...towers].map((tower) => partOf(tower, tiers, building, separated));
}
