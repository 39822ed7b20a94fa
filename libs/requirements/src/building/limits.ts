// One building against Tables 504.3, 504.4 and 506.2, over every case that the file leaves open.
import type { Building } from '@charline/project';
import { type Finding, type Missing, statusRank, withinLimit } from '@charline/result';
import type { Code } from '../code/code';
import { askOfBuilding } from '../code/facts';
import { finding, unsettled, worstOf } from '../code/findings';
import { type AllowanceCase, allowanceCases, storiesAbovePodium } from './allowances';
import { type AreaTrial, areaTrial } from './area';
import { type Part, partsOf } from './parts';
import { tallnessTrial } from './tallness';
import { type Measure, MEASURES, showAmount, verdictOf } from './trial';

export interface Judged {
  readonly verdict: Finding;
  /** The limit for reading, and for area that of all stories. */
  readonly allowed: string;
  readonly allowedInAll: string;
  /** The trial that each part's verdict rests on, where one does. */
  readonly grounds: readonly { readonly part: Part; readonly trial: AreaTrial }[];
}

export type Limits = Readonly<Record<Measure, Judged>>;

const OPEN_FACTS = ['sprinklers', 'condition', 'atItsLowest'] as const;
type OpenFact = (typeof OPEN_FACTS)[number];
type Reading = AreaTrial & Readonly<Partial<Record<OpenFact, unknown>>>;

const ASK_CONDITION: Missing = { field: 'building.occupancy', question: 'Is Group I-1 of Condition 1 or 2?' };

const ASK_STORY_HEIGHTS: Missing = {
  field: 'building.levels',
  question: 'How high is each story (storyHeight)? A separated use may rise only as high as its own limit.',
};

const ASK_AREAS: Missing = {
  field: 'building.totalArea',
  question:
    'Is totalArea or storyArea misstated? The total must be more than the largest story, and at most that story times the stories above any podium.',
};

/** Where the total area and the largest story cannot both be right, the building as the larger would have it. */
function atItsLargest(building: Building): Building | undefined {
  const [{ storyArea, totalArea: total }, stories] = [building, storiesAbovePodium(building)];
  if (building.levels || !storyArea || !total || !stories) return undefined;
  if (!withinLimit(total / (storyArea * stories)))
    return { ...building, storyArea: total - storyArea * (stories - 1) };
  return stories > 1 && total <= storyArea ? { ...building, totalArea: undefined } : undefined;
}

/** Hardest pressed first. */
const readingsOf = (id: Measure, cases: readonly AllowanceCase[], part: Part, code: Code): Reading[] =>
  cases
    .flatMap((open) =>
      (id === 'height' && part.separated ? [false, true] : [false]).flatMap((atItsLowest) => {
        const trial =
          id === 'area' ? areaTrial(open, part, code) : tallnessTrial(id, open, part, atItsLowest, code);
        return trial ? { ...trial, sprinklers: open.sprinklers, condition: open.condition, atItsLowest } : [];
      }),
    )
    .sort((one, other) => other.ratio - one.ratio || 0);

/** The open facts that by themselves turn a pass to a failure. */
function questionsOf(readings: readonly Reading[], code: Code): Missing[] {
  const asks = {
    sprinklers: askOfBuilding(code, 'sprinklers'),
    condition: ASK_CONDITION,
    atItsLowest: ASK_STORY_HEIGHTS,
  };
  const turnsOn = (fact: OpenFact, one: Reading, other: Reading) =>
    withinLimit(one.ratio) !== withinLimit(other.ratio) &&
    OPEN_FACTS.every((name) => name === fact || one[name] === other[name]);
  return OPEN_FACTS.filter((fact) =>
    readings.some((one) => readings.some((other) => turnsOn(fact, one, other))),
  ).flatMap((fact) => asks[fact]);
}

/** An occupancy that the table lacks. On a roof it matters only to the stories, and only without the exception. */
const untabulatedIn = (id: Measure, cases: readonly AllowanceCase[]) =>
  cases
    .flatMap(({ mix, roof, reliefs }) => [
      ...mix,
      ...(id === 'stories' && !reliefs.some(({ anyRoofUse }) => anyRoofUse) ? roof : []),
    ])
    .find((allowances) => !allowances[id])?.occupancy;

function judgePart(id: Measure, cases: readonly AllowanceCase[], part: Part, code: Code): Judged {
  const { citation, fields } = MEASURES[id];
  const readings = readingsOf(id, cases, part, code);
  const [worst, best] = [readings[0], readings.at(-1)];
  const untabulated = untabulatedIn(id, cases);
  const rival = readings.findLast(({ atItsLowest }) => !atItsLowest);
  const agreed = !untabulated && worst?.most === rival?.most;
  const shown = (most?: number) => (most !== undefined && agreed ? showAmount(id, most, code) : 'not known');
  const allowed = { allowed: shown(worst?.most), allowedInAll: shown(worst?.mostInAll) };
  const open = (verdict: Finding) => ({ ...allowed, verdict, grounds: [] });
  const settled = (trial: AreaTrial) => ({
    ...allowed,
    verdict: verdictOf(id, trial, part),
    grounds: [{ part, trial }],
  });

  const lacking = askOfBuilding(code, 'constructionType', 'occupancy', ...fields);
  if (lacking.length > 0) return open(unsettled(id, citation, lacking));
  if (best && !withinLimit(best.ratio)) return settled(best);
  const message = `Charline does not hold this table for Group ${untabulated}; check it in the code.`;
  if (untabulated) return open(finding(id, 'undetermined', { citation, message }));
  const larger = id === 'area' && atItsLargest(part.building);
  if (
    larger &&
    readingsOf(id, cases, { ...part, building: larger }, code).some(({ ratio }) => !withinLimit(ratio))
  )
    return open(unsettled(id, citation, [ASK_AREAS]));
  return worst && withinLimit(worst.ratio)
    ? settled(worst)
    : open(unsettled(id, citation, questionsOf(readings, code)));
}

/** The worst of the towers speaks for them all. */
function together([first, ...others]: readonly [Judged, ...Judged[]]): Judged {
  const all = [first, ...others].sort(
    ({ verdict: one }, { verdict: other }) =>
      statusRank(other.status) - statusRank(one.status) || (other.ratio ?? 0) - (one.ratio ?? 0),
  );
  const [worst = first] = all;
  const verdict = worstOf(all.map((judged) => judged.verdict)) ?? worst.verdict;
  return { ...worst, verdict, grounds: [first, ...others].flatMap(({ grounds }) => grounds) };
}

export async function judgeLimits(code: Code): Promise<Limits> {
  const parts = await Promise.all(
    (await partsOf(code)).map(async (part) => ({ part, cases: await allowanceCases(part.building, code) })),
  );
  const of = (id: Measure) => {
    const [first, ...others] = parts.map(({ part, cases }) => judgePart(id, cases, part, code));
    if (!first) throw new Error('A building has at least one story above its podium.');
    return together([first, ...others]);
  };
  return { height: of('height'), stories: of('stories'), area: of('area') };
}
