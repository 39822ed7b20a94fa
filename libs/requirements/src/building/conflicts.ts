// Figures that cannot both be right. The building is judged by the less favorable one too, and a pass must hold by both.
import { type Building, type Element, isExteriorWall, storiesOf } from '@charline/project';
import { type Finding, withinLimit } from '@charline/result';
import type { Decision, Facts } from '@charline/rules';
import type { Code } from '../code/code';
import { showFeet } from '../code/facts';
import { type FindingId, ofType } from '../code/findings';
import { worded } from '../code/notes';
import { LEAST_STORY_INCHES } from './occupants';
import { changed } from './ways-out';

type Conflict = Decision<{ finding?: FindingId; ask?: Finding['missing'][number] }>;

/** The least that the stories above grade plane come to; 0 where none gives its height. */
function riseAtLeast(building: Building): number {
  const heights = storiesOf(building).flatMap(({ number, level }) => (number > 0 ? [level.storyHeight] : []));
  return heights.some(Boolean)
    ? heights.reduce<number>((sum, inches) => sum + (inches ?? LEAST_STORY_INCHES), 0)
    : 0;
}

function nearestWall(elements: readonly Element[]) {
  const walls = elements
    .filter(isExteriorWall)
    .flatMap(({ id, fireSeparationDistance: inches }) => (inches === undefined ? [] : { id, inches }));
  return walls.sort((one, other) => one.inches - other.inches).at(0);
}

/** Figures that differ only by a conversion of units agree. */
const rounded = (value: number): number => Number(value.toFixed(3));

export function conflictFacts({ project: { building = {}, elements } }: Code): Facts {
  const { height, frontage: { length = 0, perimeter = Infinity, width = 0 } = {} } = building;
  const wall = nearestWall(elements);
  return {
    riseAboveHeightFeet: height === undefined ? 0 : rounded((riseAtLeast(building) - height) / 12),
    frontageAllRound: withinLimit(perimeter / length),
    nearestWallShare: wall && width > 0 ? rounded(wall.inches / width) : 1,
  };
}

/** The findings, with a question in place of each pass that the other of two conflicting figures would not give. */
export async function withConflictsAsked(
  stated: readonly Finding[],
  fired: readonly Conflict[],
  judge: (code: Code) => Promise<Finding[]>,
  code: Code,
): Promise<Finding[]> {
  const { building = {}, elements } = code.project;
  let findings = [...stated];
  for (const { params, note } of ofType(fired, 'conflict')) {
    const [rise, wall] = [riseAtLeast(building), nearestWall(elements)];
    const reading: Building =
      params.finding === 'height'
        ? { height: rise }
        : { frontage: { ...building.frontage, width: wall?.inches } };
    const other = await judge(changed(code, reading));
    const said = worded(note, code, {
      height: showFeet(building.height, code),
      rise: showFeet(rise, code),
      width: showFeet(building.frontage?.width, code),
      distance: showFeet(wall?.inches, code),
      wall: wall?.id ?? '',
    });
    const question = {
      ...said,
      status: 'undetermined' as const,
      missing: params.ask ? [params.ask] : [],
      figures: [],
      conditions: [],
      assumptions: [],
    };
    findings = findings.map((verdict) => {
      const rival = other.find(({ id }) => id === verdict.id);
      return verdict.status === 'satisfied' && rival && rival.status !== 'satisfied'
        ? { id: verdict.id, title: verdict.title, ...question }
        : verdict;
    });
  }
  return findings;
}
