import { parseProject } from '@charline/project';
import { listRules } from '@charline/rules';
import { codeOf, judgeBuilding, requireOf } from '.';
import { SCENARIO_FILES, scenariosIn } from '../../../test/scenarios/scenario';

// Every stage reports the rules that fire, so that each spec can show that it left none of its own untried.
jest.mock('@charline/rules', () => {
  const rules = jest.requireActual('@charline/rules');
  const fired = new Set();
  const stage = (name, schema) => {
    const real = rules.stage(name, schema);
    return {
      async decide(facts, edition) {
        const outcome = await real.decide(facts, edition);
        for (const { note } of outcome.fired) fired.add(`${name}/${note.rule}`);
        return outcome;
      },
    };
  };
  return { ...rules, stage, fired };
});

/** The rules of some stages that no test in the file has fired so far. */
export const neverFired = (...stages) =>
  listRules()
    .filter(({ stage }) => stages.includes(stage))
    .map(({ stage, name }) => `${stage}/${name}`)
    .filter((name) => !jest.requireMock('@charline/rules').fired.has(name));

/** Puts the scenarios of a folder to the rules, so that those which they fire count as tried. */
export async function tryScenarios(folder) {
  for (const { project } of SCENARIO_FILES.filter((file) => file.startsWith(folder)).flatMap(scenariosIn)) {
    const code = codeOf(parseProject(project), 'us');
    await judgeBuilding(code);
    for (const element of code.project.elements) await requireOf(element, code);
  }
}

const OFFICE = {
  code: 'IBC-2021',
  occupancy: 'B',
  sprinklers: 'NFPA-13',
  stories: 2,
  height: '30 ft',
  storyArea: '8000 sf',
};

/** A small office of a type, or with other fields; null is no building. */
export function projectOf(building, rest = {}) {
  const own = typeof building === 'string' ? { constructionType: building } : building;
  return parseProject({ building: own && { ...OFFICE, ...own }, ...rest });
}

const CLT = { product: 'clt', layup: '5 x 1-3/8 in' };
const GLULAM = { product: 'glulam', width: '10-3/4 in', depth: '24 in' };

export const floor = (fields = {}) => ({ kind: 'floor', ...CLT, ...fields });
export const roof = (fields = {}) => ({ kind: 'roof', ...CLT, ...fields });
export const wall = (fields = {}) => ({ kind: 'wall', ...CLT, ...fields });
export const beam = (fields = {}) => ({ kind: 'beam', ...GLULAM, ...fields });
export const column = (fields = {}) => ({ kind: 'column', ...GLULAM, ...fields });
export const studWall = (fields = {}) => ({ kind: 'wall', product: 'light-frame', ...fields });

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

export const fieldsOf = ({ missing }) => missing.map(({ field }) => field);
export const figureOf = ({ figures }, id) => figures.find((figure) => figure.id === id).quantity.value;
export const rulesOf = (notes) => notes.map(({ rule }) => rule);
