// The occupant loads that the rules of the whole building read, from its fire areas, levels and roof.
import {
  type Building,
  type FireArea,
  isInPodium,
  type Story,
  storiesOf,
  type Use,
  usesOn,
} from '@charline/project';
import type { Facts } from '@charline/rules';
import { type Code, limitOf } from '../code/code';

/** No story is lower, so what lies under some stories is at least this much lower for each. */
export const LEAST_STORY_INCHES = 7 * 12;

type Occupied = Pick<Use, 'occupancy' | 'area' | 'occupantLoad'>;

export const holds = ({ occupancy }: FireArea, group: string): boolean =>
  occupancy.some((name) => name.startsWith(group));

export const knownLoad = (uses: readonly Pick<Use, 'occupantLoad'>[]): number =>
  uses.reduce((sum, { occupantLoad = 0 }) => sum + occupantLoad, 0);

/** Unknown unless every one gives its own. */
export const loadOf = (uses: readonly Pick<Use, 'occupantLoad'>[]): number | undefined =>
  uses.every(({ occupantLoad }) => occupantLoad !== undefined) ? knownLoad(uses) : undefined;

const ofGroup = <Of extends Occupied>(uses: readonly Of[], group: string): Of[] =>
  uses.filter(({ occupancy }) => occupancy.startsWith(group));

/** The occupants of the stories that are high above fire department access, where that settles IBC 903.2.11.3. */
function highStoryOccupants(building: Building, code: Code): number | undefined {
  const { highestFloor, height, highStoryOccupants: stated } = building;
  const stories = storiesOf(building).filter(({ number }) => number > 0);
  const top = highestFloor ?? height;
  if (stories.length === 0 || top === undefined) return stated;
  const [high, limit] = [
    12 * limitOf(code, 'highStoryFeet').value,
    limitOf(code, 'highStoryOccupantsLimit').value,
  ];
  const reaches = (unknownStory: number) => (_: Story, index: number) =>
    top - stories.slice(index, -1).reduce((sum, { level }) => sum + (level.storyHeight ?? unknownStory), 0) >=
    high;
  const surely = stories.filter(
    (story, index) => index === stories.length - 1 || (highestFloor && reaches(Infinity)(story, index)),
  );
  const atLeast = Math.max(stated ?? 0, ...surely.map((story) => knownLoad(usesOn(story))));
  const possibly = stories.filter(reaches(LEAST_STORY_INCHES));
  const settled =
    atLeast >= limit ||
    stated !== undefined ||
    possibly.every((story) => (loadOf(usesOn(story)) ?? Infinity) < limit);
  return settled ? atLeast : undefined;
}

export function occupantFacts(building: Building, code: Code): Facts {
  const { fireAreas = [], occupancy = [], podiumStories = 0, roofUses = [] } = building;
  const mostIn = (areas: readonly Pick<Use, 'occupantLoad'>[]) =>
    Math.max(0, ...areas.map(({ occupantLoad = 0 }) => occupantLoad));
  const residential = fireAreas.filter((area) => holds(area, 'R'));
  const abovePodium = storiesOf(building)
    .filter(({ number }) => !isInPodium(number, building))
    .flatMap(usesOn);
  const assembly = ofGroup([...abovePodium, ...roofUses], 'A');
  const mostOccupants = ({ area, occupantLoad }: Occupied): number =>
    occupantLoad ?? area / limitOf(code, 'leastAreaPerOccupant').value;
  const podiumAssembly = limitOf(code, 'podiumAssemblyOccupants').value;
  const roofLoad = (group: string, limit: string) => {
    const uses = ofGroup(roofUses, group);
    const most = uses.reduce((sum, use) => sum + mostOccupants(use), 0);
    return most <= limitOf(code, limit).value ? most : loadOf(uses);
  };
  const allOccupants = building.levels && loadOf(abovePodium);
  return {
    highStoryOccupants: highStoryOccupants(building, code),
    residentialOccupants: residential.length > 0 ? mostIn(residential) : knownLoad(ofGroup(abovePodium, 'R')),
    residentialOccupantsGiven:
      (allOccupants ?? Infinity) <= limitOf(code, 'firestopOccupants').value ||
      (residential.every(({ occupantLoad }) => occupantLoad !== undefined) &&
        occupancy.every((group) => !group.startsWith('R') || residential.some((area) => holds(area, group)))),
    assemblyOccupantsAbovePodium: mostIn([
      ...fireAreas.filter((area) => holds(area, 'A') && (area.story ?? Infinity) > podiumStories),
      ...assembly,
    ]),
    assemblyLoadFromArea: (podiumStories > 0 ? assembly : ofGroup(roofUses, 'A')).some(
      ({ occupantLoad }) => occupantLoad === undefined,
    ),
    assemblyLoadInDoubt: assembly.some(
      (use) => use.occupantLoad === undefined && mostOccupants(use) >= podiumAssembly,
    ),
    roofDiningOccupants: roofLoad('A-2', 'diningOccupants'),
    roofAssemblyOccupants: roofLoad('A', 'assemblyOccupants'),
  };
}
