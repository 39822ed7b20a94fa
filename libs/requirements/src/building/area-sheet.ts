// The arithmetic of allowable area. IBC 506.1.3, 506.2, 508.2.3, 508.3.2, 508.4.2.
import type { Occupancy } from '@charline/project';
import { withinLimit } from '@charline/result';
import type { Provision } from '../code/provisions';
import { type Allowances, type AreaAllowance, storiesAbovePodium } from './allowances';
import type { Part } from './parts';
import { floorAreaOf, hasMainUse, type Tier } from './tiers';
import { byPressure, ratioOf } from './trial';

export type AreaAllowances = Allowances & { readonly area: AreaAllowance };

/** Floor area that is held to one occupancy's allowance. */
export interface Share {
  readonly occupancy: Occupancy;
  readonly area: number;
  readonly most: number;
}

export interface Sum {
  readonly shares: readonly Share[];
  readonly area: number;
  readonly ratio: number;
}

/** Each of some stories; without `levels`, the largest story, and no numbers. */
export interface StoryRow extends Sum {
  readonly stories: readonly number[];
}

export interface AreaSheet {
  /** Every separated use, or the one occupancy that governs the rest. */
  readonly used: readonly AreaAllowances[];
  readonly rows: readonly StoryRow[];
  readonly worst: StoryRow;
  /** All of them together, against what a building of one story may have. */
  readonly basements?: Sum;
  /** Where it limits the building: the sum of the stories' ratios, and Sa. */
  readonly total?: { readonly area: number; readonly sum: number; readonly most: number };
  readonly storiesOfArea: Provision<number>;
  readonly ratio: number;
}

const sumOf = (shares: readonly Share[]): Sum => ({
  shares,
  area: shares.reduce((sum, { area }) => sum + area, 0),
  ratio: shares.reduce((sum, { area, most }) => sum + ratioOf(area, most), 0),
});

/** An accessory use counts toward the main use of its story; among several, toward the one that is allowed least. */
function sharesOf(
  tier: Tier,
  used: readonly AreaAllowances[],
  mostOf: (of: AreaAllowances) => number,
): Share[] {
  const held = used.length === 1 ? used : used.filter(({ occupancy }) => hasMainUse(tier, occupancy));
  const [strictest] = held.toSorted((one, other) => mostOf(one) - mostOf(other) || 0);
  return held.map((allowances) => {
    const { occupancy } = allowances;
    const counted = tier.uses.filter((use) =>
      use.accessory || used.length === 1 ? allowances === strictest : use.occupancy === occupancy,
    );
    return { occupancy, area: floorAreaOf(counted), most: mostOf(allowances) };
  });
}

function basementsOf(tiers: readonly Tier[], used: readonly AreaAllowances[]): Sum | undefined {
  const shares = tiers
    .filter(({ lowest }) => lowest < 0)
    .flatMap((tier) =>
      sharesOf(tier, used, ({ oneStoryArea }) => oneStoryArea?.most ?? 0).map((share) => ({
        ...share,
        area: share.area * tier.stories.length,
      })),
    );
  return shares.length > 0 ? sumOf(shares) : undefined;
}

function sheetOf(used: readonly [AreaAllowances, ...AreaAllowances[]], { building, tiers }: Part): AreaSheet {
  const [{ occupancy, area: allowed }] = used;
  const stories = storiesAbovePodium(building) ?? 0;
  const basements = basementsOf(tiers, used);
  const basementsCount = basements !== undefined && !withinLimit(basements.ratio);
  const whole = (area: number) => sumOf([{ occupancy, area, most: allowed.most }]);
  const largest = { ...whole(building.storyArea ?? 0), stories: [] };
  const placed = tiers
    .filter(({ lowest }) => lowest > 0 || basementsCount)
    .map((tier) => ({ ...sumOf(sharesOf(tier, used, ({ area }) => area.most)), stories: tier.stories }));
  const rows = placed.length > 0 ? placed : [largest];
  const worst = rows.reduce<StoryRow>(
    (one, other) =>
      other.ratio > one.ratio || (other.ratio === one.ratio && other.area > one.area) ? other : one,
    rows[0] ?? largest,
  );
  const all =
    placed.length > 0
      ? sumOf(placed.flatMap((row) => row.stories.flatMap(() => row.shares)))
      : whole(building.totalArea ?? largest.area * stories);
  // Separated uses under NFPA 13R all take its four stories. IBC 506.2.2.
  const storiesOfArea = used
    .map((each) => each.storiesOfArea)
    .reduce((one, other) => (other.value > one.value ? other : one));
  const binds = stories > storiesOfArea.value || basementsCount;
  const total = binds
    ? { area: all.area, sum: all.ratio, most: Math.min(stories, storiesOfArea.value) }
    : undefined;
  return {
    used,
    rows,
    worst,
    basements,
    total,
    storiesOfArea,
    ratio: Math.max(worst.ratio, total ? total.sum / total.most : 0),
  };
}

/** Nothing where the table holds none of the occupancies. One that it lacks is left out, so the sheet can only fail. */
export function areaSheetOf(mix: readonly Allowances[], part: Part): AreaSheet | undefined {
  const known = mix.filter((allowances): allowances is AreaAllowances => allowances.area !== undefined);
  const [first, ...others] = known;
  if (!first) return undefined;
  if (!part.separated)
    return known
      .map((allowances) => ({ ...sheetOf([allowances], part), most: allowances.area.most }))
      .sort(byPressure)[0];
  const held = known.map(({ occupancy }) => occupancy);
  const tiers = part.tiers.map((tier) => ({
    ...tier,
    uses: tier.uses.filter((use) => use.accessory || held.includes(use.occupancy)),
  }));
  return sheetOf([first, ...others], { ...part, tiers });
}
