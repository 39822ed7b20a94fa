import { areaOf, type Mezzanine, type Use } from '@charline/project';
import { type Finding, storiesText } from '@charline/result';
import { stage } from '@charline/rules';
import { z } from 'zod';
import type { Code } from '../code/code';
import { buildingFacts } from '../code/facts';
import { findingParams, findingsOf } from '../code/findings';
import { percentOf, showPercent, type Tier, tiersOf } from './tiers';

const mezzanineRules = stage('mezzanines', z.strictObject(findingParams));

const mayBeDwelling = ({ occupancy }: Use): boolean => /^(R|I-1)/.test(occupancy);

async function judgeMezzanine(mezzanine: Mezzanine, { level, stories, podium }: Tier, code: Code) {
  const {
    area,
    roomArea,
    enclosedArea = 0,
    platformArea = 0,
    occupantLoad,
    exits,
    inDwellingUnit = false,
  } = mezzanine;
  const { building = {} } = code.project;
  const percent = roomArea && percentOf(area, roomArea);
  const percentAtLeast = percentOf(area, areaOf(level.uses));
  const outcome = await mezzanineRules.decide(
    {
      ...buildingFacts(code),
      ...(podium && {
        constructionType: 'I-A',
        sprinklers: building.podiumSprinklers ?? building.sprinklers,
      }),
      place: storiesText(stories),
      percent,
      percentAtLeast,
      percentWithPlatforms: platformArea && roomArea && percentOf(area + platformArea, roomArea),
      inDwellingUnit,
      amongDwellings: mayBeDwelling(mezzanine) && level.uses.some(mayBeDwelling),
      voiceAlarm: building.voiceAlarm,
      enclosedPercent: percentOf(enclosedArea, area),
      occupants: occupantLoad,
      exits,
    },
    code.edition,
  );
  return findingsOf(outcome, code, {
    share: percent ? showPercent(percent) : `at least ${showPercent(percentAtLeast)}`,
  });
}

/** A verdict on each mezzanine. IBC 505.2. */
export async function mezzanineVerdicts(code: Code): Promise<Finding[]> {
  const verdicts = (await tiersOf(code)).flatMap((tier) =>
    (tier.level.mezzanines ?? []).map((mezzanine) => judgeMezzanine(mezzanine, tier, code)),
  );
  return (await Promise.all(verdicts)).flat();
}
