import type { Building } from '@charline/project';
import {
  type Finding,
  measure,
  type Missing,
  type Note,
  type TypeOption,
  withinLimit,
} from '@charline/result';
import {
  type Allowance,
  allowanceCases,
  type Allowances,
  frontageFactor,
  storiesAbovePodium,
} from './allowances';
import type { Code } from '../code/code';
import { askOfBuilding, feet } from '../code/facts';
import { finding, unsettled } from '../code/findings';
import { restingOn } from '../code/notes';
import { showValue } from '../code/provisions';

const MEASURES = {
  height: { citation: 'IBC Table 504.3', unit: 'ft', fields: ['height'] },
  stories: { citation: 'IBC Table 504.4', unit: 'stories', fields: ['stories'] },
  area: { citation: 'IBC 506.2, Table 506.2', unit: 'sf', fields: ['storyArea', 'stories'] },
} as const;
type Measure = keyof typeof MEASURES;

/** One occupancy against one limit. */
interface Trial {
  readonly allowances: Allowances;
  readonly allowed: Allowance;
  readonly ratio: number;
}

const totalArea = (building: Building): number =>
  building.totalArea ?? (building.storyArea ?? 0) * (storiesAbovePodium(building) ?? 0);

/** Equation 5-2 binds once there are more stories than it counts. */
const totalBinds = (building: Building, { storiesOfArea }: Allowances): boolean =>
  (storiesAbovePodium(building) ?? 0) > storiesOfArea.value;

const actualOf = (id: Measure, building: Building): number =>
  ({ height: feet(building.height), stories: storiesAbovePodium(building), area: building.storyArea })[id] ??
  0;

/** The occupancy that a limit presses hardest; the most restrictive governs them all. IBC 508.3.2. */
function governing(id: Measure, mix: readonly Allowances[], building: Building): Trial | undefined {
  return mix
    .flatMap((allowances) => {
      const allowed = allowances[id];
      if (!allowed) return [];
      const spread = id === 'area' && totalBinds(building, allowances);
      const actual = Math.max(
        actualOf(id, building),
        spread ? totalArea(building) / allowances.storiesOfArea.value : 0,
      );
      return { allowances, allowed, ratio: allowed.most === 0 ? Infinity : actual / allowed.most };
    })
    .sort((one, other) => other.ratio - one.ratio || one.allowed.most - other.allowed.most || 0)[0];
}

function showAmount(id: Measure, value: number, { units }: Code): string {
  const word = value === 0 ? 'NP' : 'UL';
  return showValue({ value: value > 0 && value < Infinity ? value : word, unit: MEASURES[id].unit }, units);
}

function assumptionsOf(id: Measure, { allowances }: Trial, building: Building): Note[] {
  const { length, perimeter, width } = building.frontage ?? {};
  const frontageGiven = length !== undefined && perimeter !== undefined && width !== undefined;
  const conservative = (message: string, citation: string): Note => ({ message, citation, routine: true });
  return [
    building.sprinklers === undefined &&
      conservative('No sprinkler system is given, and none would change this verdict.', 'IBC 504.1'),
    (building.occupancy?.length ?? 0) > 1 &&
      conservative(
        'The occupancies are taken as nonseparated, so the most restrictive governs the whole building.',
        'IBC 508.3.2',
      ),
    id === 'area' &&
      !frontageGiven &&
      conservative(
        'No frontage increase is taken; it needs the frontage length, its width and the perimeter.',
        'IBC 506.3',
      ),
    id === 'area' &&
      totalBinds(building, allowances) &&
      building.totalArea === undefined &&
      conservative('Every story is taken to be as large as the largest.', 'IBC 506.2.1'),
    id === 'area' &&
      Boolean(building.basements) && {
        message: 'The basements are left out, as together no larger than a one-story building may be.',
        citation: 'IBC 506.1.3',
      },
  ].filter((note) => note !== false);
}

function verdictOf(id: Measure, trial: Trial, building: Building, code: Code): Finding {
  const { allowances, allowed, ratio } = trial;
  const { citation, unit } = MEASURES[id];
  const [actual, limited] = [actualOf(id, building), allowed.most > 0 && allowed.most < Infinity];
  const whole = id === 'area' && limited && totalBinds(building, allowances);
  const mostTotal = allowed.most * allowances.storiesOfArea.value;
  const shown = (value: number) => showAmount(id, value, code);
  const factor = id === 'area' && limited && frontageFactor(code);
  const subject = {
    height: `The building is ${shown(actual)} high`,
    stories: `The building has ${shown(actual)}${building.podiumStories ? ' above the podium' : ''}`,
    area: `The largest story is ${shown(actual)}`,
  }[id];
  const sentences = [
    allowed.most === 0
      ? `It is not permitted in Type ${building.constructionType}.`
      : `${subject}; Type ${building.constructionType} ${limited ? `allows ${shown(allowed.most)}` : 'sets no limit'}.`,
    allowances.row.message,
    factor && `It includes a frontage factor of ${factor.value}.`,
    whole && `All stories come to ${shown(totalArea(building))}, of ${shown(mostTotal)} allowed.`,
  ];
  const figures: [string, string, number | false][] = [
    ['actual', id === 'area' ? 'Largest story' : 'This building', actual],
    ['allowed', 'Allowed', limited && allowed.most],
    ['total', 'All stories', whole && totalArea(building)],
    ['allowedTotal', 'Allowed for all stories', whole && mostTotal],
  ];
  const note = { ...allowances.row, citation, message: sentences.filter(Boolean).join(' ') };
  return finding(
    id,
    withinLimit(ratio) ? 'satisfied' : 'not-satisfied',
    restingOn(note, whole ? [...allowed.provisions, allowances.storiesOfArea] : allowed.provisions),
    {
      ...(limited && { ratio }),
      figures: figures.flatMap(([name, label, value]) =>
        value === false ? [] : { id: name, label, quantity: measure(value, unit === 'stories' ? '' : unit) },
      ),
      assumptions: assumptionsOf(id, trial, building),
    },
  );
}

const ASK_CONDITION: Missing = { field: 'building.occupancy', question: 'Is Group I-1 of Condition 1 or 2?' };

/** Where the total area and the largest story cannot both be right, the building as the larger would have it. */
function atItsLargest(building: Building): Building | undefined {
  const [{ storyArea, totalArea: total }, stories] = [building, storiesAbovePodium(building)];
  if (!storyArea || !total || !stories) return undefined;
  if (!withinLimit(total / (storyArea * stories)))
    return { ...building, storyArea: total - storyArea * (stories - 1) };
  return stories > 1 && total <= storyArea ? { ...building, totalArea: undefined } : undefined;
}

const ASK_AREAS: Missing = {
  field: 'building.totalArea',
  question:
    'Is totalArea or storyArea misstated? The total must be more than the largest story, and at most that story times the stories above any podium.',
};

function judge(id: Measure, cases: readonly (readonly Allowances[])[], building: Building, code: Code) {
  const { citation, fields } = MEASURES[id];
  const trials = cases
    .flatMap((mix) => governing(id, mix, building) ?? [])
    .sort((one, other) => other.ratio - one.ratio || 0);
  const [worst, best] = [trials[0], trials.at(-1)];
  const untabulated = cases[0]?.find((allowances) => !allowances[id])?.occupancy;
  const agreed = !untabulated && worst?.allowed.most === best?.allowed.most;
  const allowed = (times = 1) =>
    worst && agreed ? showAmount(id, worst.allowed.most * times, code) : 'not known';
  const storiesOfArea = Math.min(
    storiesAbovePodium(building) ?? Infinity,
    worst?.allowances.storiesOfArea.value ?? 1,
  );
  const unknowns = [
    ...askOfBuilding(code, 'sprinklers'),
    ...(building.occupancy?.includes('I-1') ? [ASK_CONDITION] : []),
  ];
  const lacking = askOfBuilding(code, 'constructionType', 'occupancy', ...fields);
  const message = `Charline does not hold this table for Group ${untabulated}; check it in the code.`;

  const larger = id === 'area' && atItsLargest(building);
  const inDoubt = larger && cases.some((mix) => !withinLimit(governing(id, mix, larger)?.ratio ?? 0));

  let verdict: Finding;
  if (lacking.length > 0) verdict = unsettled(id, citation, lacking);
  else if (best && !withinLimit(best.ratio)) verdict = verdictOf(id, best, building, code);
  else if (untabulated) verdict = finding(id, 'undetermined', { citation, message });
  else if (inDoubt) verdict = unsettled(id, citation, [ASK_AREAS]);
  else if (worst && withinLimit(worst.ratio)) verdict = verdictOf(id, worst, building, code);
  else verdict = unsettled(id, citation, unknowns);
  return { verdict, allowed: allowed(), allowedInAll: allowed(storiesOfArea) };
}

/** The findings `height`, `stories` and `area`, and each limit for reading. IBC 504, 506. */
export async function judgeHeightAndArea(code: Code): Promise<Pick<TypeOption, 'findings' | 'allowed'>> {
  const cases = await allowanceCases(code);
  const of = (id: Measure) => judge(id, cases, code.project.building ?? {}, code);
  const [height, stories, area] = [of('height'), of('stories'), of('area')];
  return {
    findings: [height.verdict, stories.verdict, area.verdict],
    allowed: {
      height: height.allowed,
      stories: stories.allowed,
      storyArea: area.allowed,
      totalArea: area.allowedInAll,
    },
  };
}
