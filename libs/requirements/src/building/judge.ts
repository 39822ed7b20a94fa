import { isTypeX } from '@charline/knowledge';
import { isExterior, type Layer, mayBeMassTimber } from '@charline/project';
import { type Evaluation, type Finding, type Note, sharedNotes } from '@charline/result';
import { missingOf, type Outcome, stage } from '@charline/rules';
import { z } from 'zod';
import { overrideNote } from '../code/amendments';
import { conflictFacts, withConflictsAsked } from './conflicts';
import { shownHeights, wholeBuildingFacts } from './facts';
import type { Code } from '../code/code';
import { spaceFindings } from '../exposure/spaces';
import { askOfBuilding, buildingFacts } from '../code/facts';
import { thresholdFindings } from './fire-areas';
import { finding, findingParams, findingsOf, notesOf } from '../code/findings';
import { judgeHeightAndArea } from './height-and-area';
import { impliedUseFindings } from './implied-uses';
import { notExamined } from './not-examined';
import { withProposedLevels } from './proposed-levels';
import { stackResults } from './area-calculation';
import { roomRulings } from './incidental-uses';
import { mezzanineVerdicts } from './mezzanines';
import { prohibitedMixes } from './separations';
import { separationsOf } from './served';

const buildingParams = z.strictObject(findingParams);
const buildingRules = stage('building', buildingParams);

const hasTypeX = (layers: readonly Layer[] = []): boolean => layers.some(isTypeX);

/** Runs `rules/building`. */
export function decideBuilding(code: Code) {
  const timber = code.project.elements.filter(mayBeMassTimber);
  return buildingRules.decide(
    {
      ...buildingFacts(code),
      ...wholeBuildingFacts(code),
      ...conflictFacts(code),
      usesClt: timber.some(({ product }) => product === 'clt'),
      usesTypeX: timber.some(({ protection, otherFace }) => hasTypeX(protection) || hasTypeX(otherFace)),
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

/** The verdicts on the mezzanines, rooms and mixes of every story. Each carries the conditions of all its kind. */
async function levelVerdicts(code: Code): Promise<Finding[]> {
  const verdicts = [
    ...(await mezzanineVerdicts(code)),
    ...(await roomRulings(code)).flatMap((ruling) => ruling.verdicts),
    ...(await prohibitedMixes(code)),
  ];
  const conditionsOf = (id: string) =>
    verdicts.flatMap((verdict) =>
      verdict.id === id ? verdict.conditions.map((note) => ({ note, ids: [] })) : [],
    );
  return [
    ...new Map(
      verdicts.map((verdict) => [JSON.stringify([verdict.message, verdict.missing]), verdict]),
    ).values(),
  ].map((verdict) => ({
    ...verdict,
    conditions: sharedNotes(conditionsOf(verdict.id)).map(({ note }) => note),
  }));
}

/** The findings of `rules/building`, joined with those of the tables and of each fire area. */
async function statedFindings(
  outcome: Outcome<z.infer<typeof buildingParams>>,
  limits: readonly Finding[],
  code: Code,
): Promise<Finding[]> {
  const { verdicts, conditions, assumptions } = await thresholdFindings(code);
  return findingsOf(outcome, code, shownHeights(code), [
    ...limits,
    ...verdicts,
    ...(await levelVerdicts(code)),
  ]).map((verdict) =>
    verdict.id === 'sprinklers'
      ? {
          ...verdict,
          missing: missingOf([verdict]),
          conditions: [...verdict.conditions, ...conditions],
          assumptions: [...verdict.assumptions, ...assumptions],
        }
      : verdict,
  );
}

const ownFindings = async (code: Code): Promise<Finding[]> =>
  statedFindings(await decideBuilding(code), (await judgeHeightAndArea(code)).findings, code);

/** The building's findings, of which none passes on a figure that another contradicts. */
export const buildingFindings = async (
  outcome: Outcome<z.infer<typeof buildingParams>>,
  limits: readonly Finding[],
  code: Code,
): Promise<Finding[]> =>
  withConflictsAsked(await statedFindings(outcome, limits, code), outcome.fired, ownFindings, code);

function editionFindings(code: Code): Finding[] {
  const missing = askOfBuilding(code, 'code');
  const message = 'The building names no edition of the code. These results are for IBC 2024.';
  return missing.length > 0
    ? [finding('edition', 'undetermined', { message, citation: 'IBC' }, { missing })]
    : [];
}

export const amendmentNotes = ({ overrides, units }: Code): Note[] =>
  [...overrides.values()].map((override) => overrideNote(override, units));

type BuildingResult = Pick<
  Evaluation,
  | 'findings'
  | 'conditions'
  | 'inspections'
  | 'amendments'
  | 'notExamined'
  | 'levels'
  | 'roofUses'
  | 'areaCalculation'
  | 'separations'
>;

/** What the code says of the building as a whole, and of its spaces. */
export async function judgeBuilding(code: Code): Promise<BuildingResult> {
  const { building, spaces } = code.project;
  const outcome = await decideBuilding(code);
  const limits = building && (await judgeHeightAndArea(code, true));
  const stated = limits
    ? await buildingFindings(outcome, withProposedLevels(limits.findings, code), code)
    : [];
  const separations = building?.levels && (await separationsOf(code));
  const findings = building
    ? [...editionFindings(code), ...stated, ...(await impliedUseFindings(stated, ownFindings, code))]
    : [];
  for (const space of spaces) findings.push(...(await spaceFindings(space, code)));
  // Notes for the drawings that rest on a missing fact would only bury the question that is asked above.
  const settled = { fired: outcome.fired, undecided: [] };
  return {
    findings,
    conditions: notesOf(settled, 'condition', undefined, code),
    inspections: notesOf(settled, 'inspection', undefined, code),
    amendments: amendmentNotes(code),
    notExamined: await notExamined(code, separations),
    ...(await stackResults(limits?.areaGrounds ?? [], code)),
    ...(separations && { separations }),
  };
}
