import { departsFrom, type Space } from '@charline/project';
import { type Finding, measure, show, showRatio, withinLimit } from '@charline/result';
import { type Decision, stage } from '@charline/rules';
import { z } from 'zod';
import { areaAtMost } from '../building/facts';
import { type Code, codeOf, limitOf, perCode } from '../code/code';
import { buildingFacts, feet, showFeet } from '../code/facts';
import { finding, findingParams, findingsOf, ofType, unsettled } from '../code/findings';
import { adding, worded } from '../code/notes';

const exposure = stage('exposure', z.strictObject(findingParams));

const QUESTIONS = {
  floorArea: 'What is the floor area?',
  exposedCeiling: 'How much timber ceiling is exposed?',
  exposedWall: 'How much timber wall is exposed?',
} as const;
type Area = keyof typeof QUESTIONS;

const share = (exposed: number, allowed: number): number => (exposed === 0 ? 0 : exposed / allowed);

/** Equation 6-1, over the spaces that share one allowance. */
function equation61(spaces: readonly Space[], { note }: Decision<unknown>, code: Code): Finding {
  const total = (area: Area) => spaces.reduce((sum, space) => sum + (space[area] ?? 0), 0);
  const missing = (Object.keys(QUESTIONS) as Area[])
    .filter((area) => spaces.some((space) => space[area] === undefined))
    .map((field) => ({ field, question: QUESTIONS[field] }));
  const [ceiling, wall] = [total('exposedCeiling'), total('exposedWall')];
  const allowed = (key: string) => (total('floorArea') * limitOf(code, key).value) / 100;
  const [mostCeiling, mostWall] = [allowed('ceilingPercent'), allowed('wallPercent')];
  const ratio = share(ceiling, mostCeiling) + share(wall, mostWall);
  const fits = withinLimit(ratio);
  // An exposed area that is not given can only add to the sum; a floor area that is not given could lower it.
  const lacksFloor = ratio > 0 && missing.some(({ field }) => field === 'floorArea');
  // A departure would lift the failure, and must state the whole of it.
  const decides = fits || departsFrom(code.project, 'exposure');
  if (lacksFloor || (decides && missing.some(({ field }) => field !== 'floorArea')))
    return unsettled('exposure', note.citation, missing);

  const area = (value: number) => show(measure(value, 'sf'), code.units);
  const figure = (id: string, label: string, value: number) => ({
    id,
    label,
    quantity: measure(value, 'sf'),
  });
  const spare = Math.max(0, 1 - ratio);
  const sum = `${area(ceiling)} of ceiling and ${area(wall)} of wall are exposed`;
  const room = `A further ${area(spare * mostCeiling)} of ceiling or ${area(spare * mostWall)} of wall may be exposed.`;
  return finding(
    'exposure',
    fits ? 'satisfied' : 'not-satisfied',
    adding(
      worded(note, code),
      Number.isFinite(ratio) ? `${sum}: ${showRatio(ratio)} of the allowance.` : `${sum}.`,
      fits && missing.length === 0 && room,
    ),
    {
      ...(Number.isFinite(ratio) && { ratio }),
      figures: [
        figure('floorArea', 'Floor area', total('floorArea')),
        figure('exposedCeiling', 'Exposed ceiling', ceiling),
        figure('allowedCeiling', 'Ceiling allowed alone', mostCeiling),
        figure('exposedWall', 'Exposed wall', wall),
        figure('allowedWall', 'Wall allowed alone', mostWall),
        figure('moreCeiling', 'Further ceiling that may be exposed', spare * mostCeiling),
        figure('moreWall', 'Further wall that may be exposed', spare * mostWall),
      ],
    },
  );
}

const storiesByWhole = perCode(({ project }) => {
  const stories = new Map<string | undefined, Space[]>();
  for (const space of project.spaces) {
    if (!stories.has(space.partOf)) stories.set(space.partOf, []);
    stories.get(space.partOf)?.push(space);
  }
  return stories;
});

async function judgeSpace(space: Space, code: Code): Promise<Finding[]> {
  const outcome = await exposure.decide(
    {
      ...buildingFacts(code),
      floorArea: space.floorArea ?? 0,
      storyArea: code.project.building?.storyArea ?? Infinity,
      buildingArea: areaAtMost(code.project.building ?? {}) ?? Infinity,
      exposedCeiling: space.exposedCeiling,
      exposedWall: space.exposedWall,
      wallToWallFeet: feet(space.wallToWall),
      wallToCeilingFeet: feet(space.wallToCeiling),
      ceilingToCeilingFeet: feet(space.ceilingToCeiling) ?? Infinity,
      ceilingToCeilingGiven: space.ceilingToCeiling !== undefined,
      // A distance between walls that is given says that there are several.
      singleWall: space.wallToWall === undefined && space.singleWall === true,
      multiStory: space.partOf !== undefined,
    },
    code.edition,
  );
  const shown = {
    wallToWall: showFeet(space.wallToWall, code),
    wallToCeiling: showFeet(space.wallToCeiling, code),
    ceilingToCeiling: showFeet(space.ceilingToCeiling, code),
    whole: space.partOf ?? '',
  };
  const pooled = ofType(outcome.fired, 'pooled').map(({ note }) => worded(note, code, shown));
  const spaces = (pooled.length > 0 && storiesByWhole(code).get(space.partOf)) || [space];
  const sums = ofType(outcome.fired, 'allowance').map((rule) => ({
    ...equation61(spaces, rule, code),
    assumptions: pooled,
  }));
  return findingsOf(outcome, code, shown, sums);
}

const under2024 = perCode(({ project, units }) => codeOf(project, units, 'IBC-2024'));

const fails = ({ status }: Finding): boolean => status === 'not-satisfied';

/** The findings `exposure:<id>` and `separation:<id>` of one dwelling unit or fire area. IBC 602.4.2.2. */
export async function spaceFindings(space: Space, code: Code): Promise<Finding[]> {
  const findings = await judgeSpace(space, code);
  const later =
    code.edition === 'IBC-2021' && findings.some(fails) ? await judgeSpace(space, under2024(code)) : [];
  return findings.map((verdict) => {
    const eased =
      fails(verdict) && later.find(({ id, status }) => id === verdict.id && status === 'satisfied');
    const comparison = eased && `It would pass under IBC 2024${eased.unconfirmed ? ' (unconfirmed)' : ''}.`;
    return {
      ...verdict,
      id: `${verdict.id}:${space.id}`,
      title: `${verdict.title}: ${space.id}`,
      message: [`${space.id}:`, verdict.message, comparison].filter(Boolean).join(' '),
      missing: verdict.missing.map((entry) =>
        entry.field.startsWith('building.')
          ? entry
          : { ...entry, question: `In ${space.id}: ${entry.question}` },
      ),
    };
  });
}
