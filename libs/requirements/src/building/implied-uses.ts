// An element can show that the building holds an occupancy which the building itself leaves out.
import type { Element, Occupancy } from '@charline/project';
import { type Finding, statusRank, worstStatus } from '@charline/result';
import type { Code } from '../code/code';
import { finding } from '../code/findings';

/** `I-1` and `I-1 Condition 2` are one group. */
const groupOf = (occupancy: Occupancy): string => occupancy.slice(0, 3);

function impliedBy({ separates = [], servesAs = [] }: Element, { project }: Code): Occupancy[] {
  const { occupancy = [], podiumStories } = project.building ?? {};
  const hasUnits = occupancy.some((group) => /^(R|I)/.test(group));
  return [
    // The uses below a podium deck are another building's.
    ...(podiumStories ? [] : separates.filter((group) => !occupancy.map(groupOf).includes(groupOf(group)))),
    ...(servesAs.includes('unit-separation') && !hasUnits ? ['R-2' as const] : []),
  ];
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
  const occupancy = [...building.occupancy, ...implied];
  const wider = await judge({ ...code, project: { ...code.project, building: { ...building, occupancy } } });
  if (rankOf(wider) <= rankOf(stated)) return [];
  const witness = elements.find((element) => impliedBy(element, code).length > 0)?.id;
  const message = `What ${witness} separates implies Group ${implied.join(', ')}, which the building does not list.`;
  const missing = [
    { field: 'building.occupancy', question: 'Which occupancy groups does the building hold?' },
  ];
  return [finding('occupancy', 'undetermined', { message, citation: 'IBC 420, 508' }, { missing })];
}
