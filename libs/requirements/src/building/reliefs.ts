import type { Sprinklers } from '@charline/project';
import { withinLimit } from '@charline/result';
import { stage } from '@charline/rules';
import { z } from 'zod';
import { type Code, limitOf } from '../code/code';
import { withGroups } from '../code/facts';
import { ofType } from '../code/findings';
import { type CitedNote, worded } from '../code/notes';
import { mainGroups, mainUses, parkingBeneath, tiersOf } from './tiers';

/** The names of limits. */
const tallness = z.strictObject({ stories: z.string(), height: z.string() }).optional();

const paramsSchema = z.strictObject({
  section: z.string(),
  unlimitedArea: z.literal(true).optional(),
  anyRoofUse: z.literal(true).optional(),
  /** The occupancies whose height and stories it changes. */
  groups: z.array(z.string()).optional(),
  adds: tallness,
  raisesTo: tallness,
  /** The parking beneath adds no story to those groups, or is a building apart. */
  parking: z.enum(['uncounted', 'apart']).optional(),
});

const reliefRules = stage('reliefs', paramsSchema);

/** A provision of chapter 5 that the building meets. Its `terms` are what the drawings must then show. */
export type Relief = z.infer<typeof paramsSchema> & { readonly terms: readonly [CitedNote, ...CitedNote[]] };

/** The reliefs that are certain to hold with one sprinkler system. One that is in doubt is not taken. */
export async function reliefsOf(code: Code, sprinklers: Sprinklers | undefined): Promise<Relief[]> {
  const { building = {} } = code.project;
  const tiers = (await tiersOf(code)).filter(({ podium }) => !podium);
  const groups = building.levels ? mainGroups(tiers) : [...new Set(building.occupancy)];
  const parking = parkingBeneath(tiers);
  const { length = 0, perimeter = Infinity, width = 0 } = building.frontage ?? {};
  const { fired } = await reliefRules.decide(
    {
      constructionType: building.constructionType,
      stories: building.stories,
      podiumStories: building.podiumStories ?? 0,
      openYardFeet: limitOf(code, 'openYardFeet').value,
      reducedYardFeet: limitOf(code, 'reducedYardFeet').value,
      sprinklers,
      basements: building.basements ?? 0,
      groups: withGroups(groups),
      soleGroup: groups.length === 1 ? groups[0] : 'several',
      invoked: building.specialProvisions ?? [],
      yardFeet: withinLimit(perimeter / length) ? Number((width / 12).toFixed(6)) : 0,
      parkingStories: parking.flatMap(({ stories }) => stories).length,
      parkingOpen: mainUses(parking).every(({ use }) => use === 'open-parking'),
      parkingType: building.parkingType ?? building.constructionType,
      groupsAboveParking: withGroups(
        mainGroups(tiers.filter((tier) => tier.lowest > 0 && !parking.includes(tier))),
      ),
      roofOccupied: Boolean(building.roofUses?.length),
    },
    code.edition,
  );
  const ofYards = ofType(fired, 'terms').map(({ note }) => worded(note, code));
  return ofType(fired, 'relief').map(({ params, note }) => ({
    ...params,
    terms: [worded(note, code), ...(params.unlimitedArea ? ofYards : [])],
  }));
}

/** The relief for parking beneath the building, which no sprinkler system changes. */
export const parkingReliefOf = async (code: Code): Promise<Relief | undefined> =>
  (await reliefsOf(code, code.project.building?.sprinklers)).find(({ parking }) => parking);
