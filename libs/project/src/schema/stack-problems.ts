// Levels that overlap, leave a gap, or contradict the other fields of the building.
import type { Problem } from '@charline/input';
import type { Level } from './levels';
import { type Occupancy, withoutCondition } from './occupancy';
import { areaOf, elevationsOf, givenByLevels, isInPodium, occupanciesOf, riseOf, type Stacked, storiesOf, storyRange, usesOn } from './stack';

/** Figures that were rounded, or converted from other units, still agree. */
const AREA_ROUNDING = 0.001;
const HEIGHT_ROUNDING_INCHES = 2;

const squareFeet = (area: number): string =>
  `${Math.round(area).toLocaleString('en-US')} sf (${Math.round(area * 0.3048 ** 2).toLocaleString('en-US')} m2)`;
const feet = (inches: number): string => `${Number((inches / 12).toFixed(2))} ft (${(inches * 0.0254).toFixed(2)} m)`;

const problem = (message: string, ...path: (string | number)[]): Problem => ({ path, message });

function orderProblems(levels: readonly Level[]): Problem[] {
  const seen = new Set<number>();
  const problems = levels.flatMap(({ story, through = story }, index) => {
    const stories = storyRange(story, through);
    const repeated = stories.find((number) => seen.has(number));
    for (const number of stories) seen.add(number);
    // Basements may be counted downward.
    if (story > 0 && through < story)
      return problem(`This is below story ${story}. Give the lowest as story.`, 'levels', index, 'through');
    if (repeated === undefined) return [];
    return problem(`The levels overlap: story ${repeated} is given twice.`, 'levels', index, 'story');
  });
  const gap = storyRange(Math.min(1, ...seen), Math.max(1, ...seen)).find((number) => !seen.has(number));
  if (gap === undefined || problems.length > 0) return problems;
  return [problem(`The levels leave a gap: story ${gap} is not given.`, 'levels')];
}

function roomProblems({ uses, mezzanines = [], incidentalUses = [] }: Level, index: number): Problem[] {
  const exceeds = (area: number) => area > areaOf(uses) * (1 + AREA_ROUNDING);
  const beyondStory = `This is more than the story's ${squareFeet(areaOf(uses))}.`;
  const rooms = areaOf(mezzanines.map(({ roomArea = 0 }) => ({ area: roomArea })));
  return [
    ...(exceeds(rooms) ? [problem(`Their rooms come to ${squareFeet(rooms)}. ${beyondStory}`, 'levels', index, 'mezzanines')] : []),
    ...(exceeds(areaOf(incidentalUses)) ? [problem(beyondStory, 'levels', index, 'incidentalUses')] : []),
    ...mezzanines.flatMap(({ area, enclosedArea = 0 }, place) =>
      enclosedArea > area
        ? problem('This is more than the whole mezzanine.', 'levels', index, 'mezzanines', place, 'enclosedArea')
        : [],
    ),
  ];
}

function towerProblems(building: Stacked): Problem[] {
  const placed = storiesOf(building).flatMap((story) =>
    usesOn(story).map(({ tower }) => ({ tower, story: story.number, index: building.levels?.indexOf(story.level) ?? 0 })),
  );
  if (placed.every(({ tower }) => tower === undefined)) return [];
  const { podiumStories = 0 } = building;
  if (podiumStories === 0) return [problem('Towers stand on a podium (IBC 510.9). Give its stories.', 'podiumStories')];
  for (const { tower, story, index } of placed) {
    const refuse = (message: string) => [problem(message, 'levels', index, 'uses')];
    if (isInPodium(story, building) !== (tower === undefined))
      return refuse('Name the tower of every use above the podium, and of none within it.');
    if (story > podiumStories + 1 && !placed.some((below) => below.tower === tower && below.story === story - 1))
      return refuse(`The levels leave a gap: tower ${tower} has no story ${story - 1}.`);
  }
  return [];
}

/** A stated occupancy may leave out the uses that are accessory, or in a podium. */
function occupancyProblems(building: Stacked): Problem[] {
  const { occupancy: stated } = building;
  if (!stated) return [];
  const stories = storiesOf(building);
  const main = stories
    .filter(({ number }) => !isInPodium(number, building))
    .flatMap(usesOn)
    .filter(({ accessory }) => !accessory);
  const held = occupanciesOf([...stories.flatMap(usesOn), ...(building.roofUses ?? [])]);
  const names = (name: Occupancy, group: Occupancy) => name === group || name === withoutCondition(group);
  const stranger = stated.find((name) => !held.some((group) => names(name, group)));
  const omitted = occupanciesOf(main).find((group) => !stated.some((name) => names(name, group)));
  if (!stranger && !omitted) return [];
  const fault = stranger ? `hold no Group ${stranger}` : `also hold Group ${omitted}`;
  return [problem(`The levels ${fault}. Correct them, or leave out occupancy.`, 'occupancy')];
}

function contradictions(building: Stacked): Problem[] {
  const given = givenByLevels(building);
  const aboveGrade = storiesOf(building).filter(({ number }) => number > 0);
  const largest = Math.max(...aboveGrade.map(({ level }) => areaOf(level.uses)));
  const near = (area: number) => (stated: number) => Math.abs(stated - area) <= area * AREA_ROUNDING;
  const check = (name: Exclude<keyof typeof given, 'occupancy'>, shown: string | number, agrees: (stated: number) => boolean) => {
    const stated = building[name];
    if (stated === undefined || agrees(stated)) return [];
    return [problem(`The levels give ${name} as ${shown}. Correct them, or leave out ${name}.`, name)];
  };
  const { stories, basements, storyArea, totalArea } = given;
  const { highestFloor, roofHeight = 0 } = elevationsOf(building);
  // The first floor may lie below grade plane, so only the stories above it are sure to count.
  const rise = riseOf(aboveGrade.slice(1).filter(({ level }) => level.storyHeight)) ?? 0;
  return [
    ...check('stories', stories, (stated) => stated === stories),
    ...check('basements', basements, (stated) => stated === basements),
    ...check('storyArea', squareFeet(storyArea), (stated) => near(storyArea)(stated) || near(largest)(stated)),
    ...check('totalArea', squareFeet(totalArea), near(totalArea)),
    ...check('highestFloor', feet(highestFloor ?? 0), (stated) => Math.abs(stated - (highestFloor ?? stated)) <= HEIGHT_ROUNDING_INCHES),
    // A pitched roof may rise above the top story.
    ...check('roofHeight', `at least ${feet(roofHeight)}`, (stated) => stated >= roofHeight - HEIGHT_ROUNDING_INCHES),
    ...(rise > (building.height ?? Infinity)
      ? [problem(`The levels above the first story alone rise ${feet(rise)}. Correct their storyHeight, or this.`, 'height')]
      : []),
  ];
}

/** By itself it would show that the building's height is no bound on its highest floor, and not what is. */
function firstFloorProblems(building: Stacked): Problem[] {
  const { firstFloor, highestFloor = elevationsOf(building).highestFloor } = building;
  if (firstFloor === undefined || highestFloor !== undefined) return [];
  const message =
    'This gives the highest floor only with the storyHeight of every level, and no mezzanine in the top story. Give those, or highestFloor.';
  return [problem(message, 'firstFloor')];
}

export function stackProblems(building: Stacked): Problem[] {
  const { levels, roofUses = [], occupiableRoof } = building;
  const roof =
    roofUses.length > 0 && occupiableRoof === false
      ? [problem('The roof has roofUses, so it is occupiable. Leave out one or the other.', 'occupiableRoof')]
      : [];
  if (!levels?.length) return [...roof, ...firstFloorProblems(building)];
  const disorder = orderProblems(levels);
  if (disorder.length > 0) return [...roof, ...disorder];
  return [
    ...roof,
    ...levels.flatMap(roomProblems),
    ...towerProblems(building),
    ...occupancyProblems(building),
    ...contradictions(building),
    ...firstFloorProblems(building),
  ];
}
