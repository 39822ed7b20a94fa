// What the levels show of the fire areas, where the building does not list them or lists only some. IBC 903.2.
import {
  areaOf,
  type Building,
  type FireArea,
  isInPodium,
  type Occupancy,
  storiesOf,
  type Use,
  usesOn,
  withoutCondition,
} from '@charline/project';
import { withinLimit } from '@charline/result';
import type { Facts } from '@charline/rules';
import { cellOf, type Code } from '../code/code';
import { holds, knownLoad, loadOf } from './occupants';
import { separationCell } from './separations';

type StoryUse = Use & { readonly story: number };

/** Every use above any podium, story by story. */
const usesOf = (building: Building): StoryUse[] =>
  storiesOf(building)
    .filter(({ number }) => !isInPodium(number, building))
    .flatMap((story) => usesOn(story).map((use) => ({ ...use, story: story.number })));

const usesOfGroup = (group: Occupancy, building: Building): StoryUse[] =>
  usesOf(building).filter(({ occupancy }) => withoutCondition(occupancy) === withoutCondition(group));

/** The separations of Table 508.4 bound a fire area only where they also reach Table 707.3.10. */
function isPartedOff(group: Occupancy, code: Code): boolean {
  const { building = {} } = code.project;
  const stories = usesOfGroup(group, building).map(({ story }) => story);
  const hours = (of: Occupancy) => Number(cellOf(code, '707.3.10', of, 'rating')?.value);
  return (
    building.mixedOccupancy === 'separated' &&
    usesOf(building).every(({ occupancy, accessory, story, tower }) => {
      if (tower !== undefined || (accessory && stories.includes(story))) return false;
      const rated = Number(separationCell([group, occupancy], 'NS', code)?.value);
      return occupancy === group || rated >= Math.max(hours(group), hours(occupancy));
    })
  );
}

/** The fire area of a group that no listed one holds. */
export function unlistedArea(group: Occupancy, code: Code): FireArea {
  const uses = usesOfGroup(group, code.project.building ?? {});
  const known = uses.length > 0 && isPartedOff(group, code);
  return { occupancy: [group], ...(known && { area: areaOf(uses), occupantLoad: loadOf(uses) }) };
}

/** What the levels hold of a group beyond its listed fire areas: a higher story, more floor or more people. */
export function remainderOf(group: Occupancy, building: Building): FireArea[] {
  const uses = usesOfGroup(group, building);
  const listed = (building.fireAreas ?? []).filter((area) => holds(area, withoutCondition(group)));
  if (uses.length === 0 || listed.length === 0) return [];
  const top = Math.max(...uses.map(({ story }) => story));
  if (listed.every(({ story = Infinity }) => story < top)) return [{ occupancy: [group], story: top }];
  const floor = areaOf(listed.map(({ area = Infinity }) => ({ area })));
  const fallShort = !withinLimit(areaOf(uses) / floor) || knownLoad(uses) > (loadOf(listed) ?? Infinity);
  return fallShort ? [{ occupancy: [group] }] : [];
}

/** A fire area as it holds one group, once for each special use that the levels give that group. */
export function placedAreas(
  own: FireArea,
  group: Occupancy,
  all: readonly FireArea[],
  building: Building,
): FireArea[] {
  const uses = usesOfGroup(group, building);
  if (uses.length === 0) return [own];
  const stories = uses.map(({ story }) => story);
  const isSole = all.filter((area) => holds(area, withoutCondition(group))).length === 1;
  const place = isSole && {
    story: own.story ?? Math.max(...stories),
    atExitLevel: own.atExitLevel ?? (Math.min(...stories) < 0 ? false : undefined),
  };
  const special = isSole || !own.use ? uses.map(({ use }) => use ?? own.use) : [];
  return [...new Set([...(own.use ? [own.use] : []), ...special])].map((use) => ({ ...own, ...place, use }));
}

export const groupAreaOf = (group: Occupancy, building: Building): number =>
  areaOf(usesOfGroup(group, building));

/** Bounds on a fire area from the levels. Undivided, it holds its whole group, and with nonseparated uses them all. */
export function placedFacts(own: FireArea, group: Occupancy, divided: boolean, building: Building): Facts {
  const [all, uses] = [usesOf(building), usesOfGroup(group, building)];
  if (uses.length === 0) return {};
  const whole = !divided && all.every(({ tower }) => tower === undefined);
  const within = whole ? (building.mixedOccupancy === 'nonseparated' ? all : uses) : [];
  const lowest = Math.min(...uses.filter(({ use = own.use }) => use === own.use).map(({ story }) => story));
  return {
    areaAtLeast: own.area ?? areaOf(within),
    occupantsAtLeast: own.occupantLoad ?? knownLoad(within),
    occupantsAtMost: own.occupantLoad ?? loadOf(all),
    underAnotherGroup: all.some(
      ({ story, occupancy }) => story > lowest && occupancy !== group && occupancy !== 'R-3',
    ),
  };
}
