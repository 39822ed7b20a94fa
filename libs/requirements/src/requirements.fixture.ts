import { parseProject } from '@charline/project';
import { codeOf, judgeBuilding, requireOf } from '.';
import { sample } from '../../../test/scenarios/samples';

/** The sample office in a type, or with other fields; null is no building. */
export function projectOf(building, rest = {}) {
  const own = typeof building === 'string' ? { constructionType: building } : building;
  return parseProject({ building: own && sample('office', { constructionType: null, ...own }), ...rest });
}

export const floor = () => sample('floor');
export const beam = () => sample('beam');

const byId = (findings) => Object.fromEntries(findings.map((finding) => [finding.id, finding]));

/** What the code asks of one element, with its findings by id. */
export async function demands(building, element, { elements = [], units = 'us', ...rest } = {}) {
  const project = projectOf(building, { elements: [{ id: 'E', ...element }, ...elements], ...rest });
  const { required, findings } = await requireOf(project.elements[0], codeOf(project, units));
  return { ...required, findings: byId(findings) };
}

/** What the code says of a building, with its findings by id. */
export async function verdicts(building, { units = 'us', ...rest } = {}) {
  const judged = await judgeBuilding(codeOf(projectOf(building, rest), units));
  return { ...judged, findings: byId(judged.findings) };
}
