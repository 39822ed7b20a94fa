// An element can show that the building holds an occupancy which the building itself leaves out.
import {
  type Building,
  type Element,
  occupanciesOf,
  type Occupancy,
  storiesOf,
  usesOn,
  withoutCondition,
} from '@charline/project';
import { type Finding, statusRank, worstStatus } from '@charline/result';
import type { Code } from '../code/code';
import { finding } from '../code/findings';
import { changed } from './ways-out';

function impliedBy({ separates = [], servesAs = [] }: Element, { project }: Code): Occupancy[] {
  const { building = {} } = project;
  const { levels, podiumStories, roofUses = [] } = building;
  const placed = occupanciesOf([...storiesOf(building).flatMap(usesOn), ...roofUses]);
  const occupancy = [...(building.occupancy ?? []), ...placed];
  const held = occupancy.map(withoutCondition);
  const hasUnits = occupancy.some((group) => /^(R|I)/.test(group));
  return [
    // The uses below a podium deck are another building's.
    ...(podiumStories && !levels ? [] : separates.filter((group) => !held.includes(withoutCondition(group)))),
    ...(servesAs.includes('unit-separation') && !hasUnits ? ['R-2' as const] : []),
  ];
}

/** The building with further occupancies. Among levels they go where they would fare worst, on the top story. */
function widened(building: Building, implied: readonly Occupancy[]): Building {
  const top = storiesOf(building).at(-1)?.level;
  const added = implied.map((occupancy) => ({ occupancy, area: 0, tower: top?.uses[0]?.tower }));
  return {
    occupancy: [...(building.occupancy ?? []), ...implied],
    levels: building.levels?.map((level) =>
      level === top ? { ...level, uses: [...level.uses, ...added] } : level,
    ),
  };
}

const rankOf = (findings: readonly Finding[]): number =>
  statusRank(worstStatus(findings.map(({ status }) => status)));

/** A question about the occupancies, where the building fares worse with those that its elements imply. */
export async function impliedUseFindings(
  stated: readonly Finding[],
  judge: (code: Code) => Promise<Finding[]>,
  code: Code,
): Promise<Finding[]> {
  const { building, elements } = code.project;
  const implied = [...new Set(elements.flatMap((element) => impliedBy(element, code)))];
  if (!building?.occupancy || implied.length === 0) return [];
  const wider = await judge(changed(code, widened(building, implied)));
  if (rankOf(wider) <= rankOf(stated)) return [];
  const witness = elements.find((element) => impliedBy(element, code).length > 0)?.id;
  const message = `What ${witness} separates implies Group ${implied.join(', ')}, which the building does not list.`;
  const missing = [
    {
      field: building.levels ? 'building.levels' : 'building.occupancy',
      question: 'Which occupancy groups does the building hold?',
    },
  ];
  return [finding('occupancy', 'undetermined', { message, citation: 'IBC 420, 508' }, { missing })];
}
