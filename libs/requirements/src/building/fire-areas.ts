import {
  type Building,
  type FireArea,
  isInPodium,
  type Occupancy,
  withoutCondition,
} from '@charline/project';
import { type Finding, measure, type Missing, type Note, show, withinLimit } from '@charline/result';
import { type Facts, missingOf, stage } from '@charline/rules';
import { z } from 'zod';
import { areaAtMost, isWalledOff } from './facts';
import { holds } from './occupants';
import { groupAreaOf, placedAreas, placedFacts, remainderOf, unlistedArea } from './placed-fire-areas';
import type { Code } from '../code/code';
import { buildingFacts } from '../code/facts';
import { findingParams, findingsOf, notesOf } from '../code/findings';

const thresholds = stage('fire-areas', z.strictObject(findingParams));

const FIELD = 'building.fireAreas';
const SEPARATIONS = ['fire-area-separation', 'occupancy-separation', 'fire-wall'];

const sumOf = (areas: readonly FireArea[], field: 'area' | 'occupantLoad'): number =>
  areas.reduce((sum, area) => sum + (area[field] ?? 0), 0);

const areaAtLeast = ({ totalArea = 0, storyArea = 0 }: Building): number => Math.max(totalArea, storyArea);

const unlistedGroups = ({ occupancy = [], fireAreas = [] }: Building): Occupancy[] =>
  occupancy.filter((group) => !fireAreas.some((area) => holds(area, withoutCondition(group))));

/** Every occupancy has a fire area of a given size, and they come to less than the building. */
function fallShort(building: Building): boolean {
  const { fireAreas = [] } = building;
  return (
    unlistedGroups(building).length === 0 &&
    fireAreas.every(({ area }) => area !== undefined) &&
    !withinLimit(areaAtLeast(building) / sumOf(fireAreas, 'area'))
  );
}

/** The listed fire areas, and one more for each occupancy that they do not account for. */
function fireAreasOf(code: Code): FireArea[] {
  const { building = {} } = code.project;
  const { occupancy = [], fireAreas = [] } = building;
  const remainders = occupancy.flatMap((group) => remainderOf(group, building));
  if (remainders.length === 0 && fallShort(building))
    return [...fireAreas, ...occupancy.map((group) => ({ occupancy: [group] }))];
  return [...fireAreas, ...remainders, ...unlistedGroups(building).map((group) => unlistedArea(group, code))];
}

/** Why more is asked of a building that lists fire areas. */
function shortfallOf({ project: { building = {} }, units }: Code): string | undefined {
  const { occupancy = [], fireAreas = [] } = building;
  const shown = (area: number) => show(measure(area, 'sf'), units);
  const partly = occupancy.filter((group) => remainderOf(group, building).length > 0);
  if (partly.length > 0)
    return `The fire areas given hold only part of what the levels give Group ${partly.join(', ')}; list the rest.`;
  if (fireAreas.length === 0 || !fallShort(building)) return undefined;
  return `The fire areas given cover only ${shown(sumOf(fireAreas, 'area'))} of the building's ${shown(areaAtLeast(building))}; list the rest.`;
}

const hasSeparations = ({ project }: Code): boolean =>
  project.elements.some(({ servesAs }) => servesAs?.some((use) => SEPARATIONS.includes(use)));

const hasOneUse = ({ occupancy = [] }: Building): boolean => new Set(occupancy).size === 1;

function areaFacts(own: FireArea, group: Occupancy, all: readonly FireArea[], code: Code): Facts {
  const { building = {} } = code.project;
  const alike = all.filter((area) => holds(area, group));
  const combinedArea = alike.every(({ area }) => area !== undefined) ? sumOf(alike, 'area') : undefined;
  const divided = all.length > 1 || hasSeparations(code);
  const whole = areaAtMost(building);
  return {
    area: own.area,
    areaAtLeast: own.area ?? (hasOneUse(building) && !divided ? areaAtLeast(building) : 0),
    areaAtMost: own.area ?? whole,
    walledOff: isWalledOff(own, building),
    combinedArea,
    combinedAreaAtLeast: Math.max(
      sumOf(alike, 'area'),
      groupAreaOf(group, building),
      hasOneUse(building) ? areaAtLeast(building) : 0,
    ),
    combinedAreaAtMost: combinedArea ?? whole,
  };
}

/** A sloping site can discharge on two levels. A fire area that reaches a third is off them, whatever is stated. */
const MOST_EXIT_LEVELS = 2;

function levelFacts(own: FireArea, group: Occupancy, all: readonly FireArea[], building: Building): Facts {
  const { stories, basements, occupancy = [] } = building;
  // The only occupancy reaches the top story, if no other of its fire areas can.
  const reachesTop =
    hasOneUse(building) &&
    !building.levels &&
    all.every((area) => area === own || (area.story ?? Infinity) < (stories ?? 0));
  const story = reachesTop || (stories === 1 && own.story === undefined) ? (stories ?? own.story) : own.story;
  const mayBeBelow = Boolean(basements) && own.story === undefined;
  const firstStoryOnly = story === undefined || (story === 1 && mayBeBelow) ? undefined : story === 1;
  const atExitLevel = (story ?? 1) > MOST_EXIT_LEVELS ? false : (own.atExitLevel ?? firstStoryOnly);
  const hasStoryAbove = (story ?? 1) < (stories ?? Infinity) || mayBeBelow;
  return {
    story,
    storyAtMost: story ?? (atExitLevel ? Math.min(MOST_EXIT_LEVELS, stories ?? Infinity) : stories),
    offExitLevel: atExitLevel === undefined ? undefined : !atExitLevel,
    exitLevelAssumed: atExitLevel === true && own.atExitLevel === undefined,
    underAnotherGroup: hasStoryAbove && occupancy.some((other) => other !== group && other !== 'R-3'),
  };
}

function factsOf(own: FireArea, group: Occupancy, all: readonly FireArea[], code: Code): Facts {
  const { building = {} } = code.project;
  const listed = building.fireAreas ?? [];
  const divided = listed.length > 1 || (listed.length === 1 && all.length > 1) || hasSeparations(code);
  const sharing = all.filter((area) => holds(area, 'A') && area.sharesExits !== false);
  return {
    ...buildingFacts(code),
    ...areaFacts(own, group, all, code),
    ...levelFacts(own, group, all, building),
    occupancy: group,
    use: own.use ?? 'not given',
    parking: own.use,
    occupants: own.occupantLoad,
    occupantsAtLeast: own.occupantLoad ?? 0,
    occupantsAtMost: own.occupantLoad,
    assemblyOccupantsInAll: sharing.length > 1 ? sumOf(sharing, 'occupantLoad') : 0,
    sharesExits: own.sharesExits,
    exteriorDoors: own.exteriorDoors,
    careRecipients: own.careRecipients,
    ...placedFacts(own, group, divided, building),
  };
}

function hasNfpa13({ story = Infinity }: FireArea, building: Building): boolean {
  const { sprinklers, podiumSprinklers = sprinklers } = building;
  return (isInPodium(story, building) ? podiumSprinklers : sprinklers) === 'NFPA-13';
}

const isOfFireArea = ({ field }: Missing): boolean => field.startsWith(FIELD);

const once = (notes: readonly Note[]): Note[] => [
  ...new Map(notes.map((note) => [note.message, note])).values(),
];

/** The thresholds of each occupancy, in each fire area that lacks NFPA 13 sprinklers. IBC 903.2. */
export async function thresholdFindings(
  code: Code,
): Promise<{ verdicts: Finding[]; conditions: Note[]; assumptions: Note[] }> {
  const { building = {} } = code.project;
  const all = fireAreasOf(code);
  const trials = await Promise.all(
    all
      .filter((area) => !hasNfpa13(area, building))
      .flatMap((area) =>
        area.occupancy.flatMap((group) =>
          placedAreas(area, group, all, building).map((own) => ({ own, group })),
        ),
      )
      .map(async ({ own, group }) => {
        const outcome = await thresholds.decide(factsOf(own, group, all, code), code.edition);
        return { group, outcome, findings: findingsOf(outcome, code) };
      }),
  );
  // One field answers for every fire area, so their questions are put as one.
  const questions = trials.flatMap(({ group, findings }) => {
    const asked = missingOf(findings).filter(isOfFireArea);
    return asked.length > 0 ? `Group ${group}: ${asked.map(({ question }) => question).join(' ')}` : [];
  });
  const ask = { field: FIELD, question: [shortfallOf(code) ?? [], ...new Set(questions)].flat().join(' ') };
  const notes = (type: string) =>
    once(trials.flatMap(({ outcome }) => notesOf(outcome, type, 'sprinklers', code)));
  const verdicts = trials
    .flatMap(({ findings }) => findings)
    .map((verdict) => ({
      ...verdict,
      // The one question may span several subsections.
      ...(verdict.status === 'undetermined' && { citation: 'IBC 903.2' }),
      missing: [
        ...verdict.missing.filter((entry) => !isOfFireArea(entry)),
        ...(verdict.missing.some(isOfFireArea) ? [ask] : []),
      ],
      conditions: [],
      assumptions: [],
    }));
  const distinct = new Map(
    verdicts.map((verdict) => [JSON.stringify([verdict.message, verdict.missing]), verdict]),
  );
  return {
    verdicts: [...distinct.values()],
    conditions: notes('condition'),
    assumptions: notes('assumption'),
  };
}
