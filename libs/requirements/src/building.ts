import type { Layer } from '@charline/project';
import type { Evaluation, Finding, Note } from '@charline/result';
import { stage } from '@charline/rules';
import { z } from 'zod';
import { overrideNote } from './amendments';
import { type Code, perSetting } from './code';
import { spaceFindings } from './exposure';
import { askOfBuilding, buildingFacts, isExterior } from './facts';
import { finding, findingParams, findingsOf, notesOf } from './findings';
import { judgeHeightAndArea } from './height-and-area';

const buildingRules = stage('building', z.strictObject(findingParams));

const hasTypeX = (layers: readonly Layer[] = []): boolean =>
  layers.some(({ material }) => material === 'type-x');

/** Runs `rules/building`. */
export function decideBuilding(code: Code) {
  const timber = code.project.elements.filter(({ product }) => product !== 'light-frame');
  return buildingRules.decide(
    {
      ...buildingFacts(code),
      usesClt: timber.some(({ product }) => product === 'clt'),
      usesTypeX: timber.some(({ protection }) => hasTypeX(protection)),
      usesExteriorTypeX: timber.some(
        (element) =>
          element.kind === 'wall' &&
          isExterior(element) &&
          hasTypeX(element.exteriorProtection ?? element.protection),
      ),
    },
    code.edition,
  );
}

function editionFindings(code: Code): Finding[] {
  const missing = askOfBuilding(code, 'code');
  const message = 'The building names no edition of the code. These results are for IBC 2024.';
  return missing.length > 0
    ? [finding('edition', 'undetermined', { message, citation: 'IBC' }, { missing })]
    : [];
}

export const amendmentNotes = ({ overrides, units }: Code): Note[] =>
  [...overrides.values()].map((override) => overrideNote(override, units));

const heightAndArea = perSetting(judgeHeightAndArea);

/** What the code says of the building as a whole, and of its spaces. */
export async function judgeBuilding(
  code: Code,
): Promise<Pick<Evaluation, 'findings' | 'conditions' | 'inspections' | 'amendments' | 'notExamined'>> {
  const { building, spaces } = code.project;
  const outcome = await decideBuilding(code);
  const findings = building
    ? [...editionFindings(code), ...(await heightAndArea(code)).findings, ...findingsOf(outcome, code)]
    : [];
  for (const space of spaces) findings.push(...(await spaceFindings(space, code)));
  // Notes for the drawings that rest on a missing fact would only bury the question that is asked above.
  const settled = { fired: outcome.fired, undecided: [] };
  return {
    findings,
    conditions: notesOf(settled, 'condition', undefined, code),
    inspections: notesOf(settled, 'inspection', undefined, code),
    amendments: amendmentNotes(code),
    notExamined: [],
  };
}
