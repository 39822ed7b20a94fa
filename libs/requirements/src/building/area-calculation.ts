// The levels with their shares of the allowance, and the area calculation as a code sheet shows it.
import type { Use } from '@charline/project';
import {
  type AreaLine,
  capitalized,
  convert,
  type Evaluation,
  measure,
  showNumber,
  showRatio,
  storiesText,
  type UseResult,
  withinLimit,
} from '@charline/result';
import type { Code } from '../code/code';
import { showFeet } from '../code/facts';
import { frontageFactor } from './allowances';
import type { AreaAllowances, AreaSheet, Sum } from './area-sheet';
import type { Judged } from './limits';
import type { Part } from './parts';
import { floorAreaOf, percentOf, type PlacedUse, showPercent, tiersOf } from './tiers';
import { isLimited, showAmount } from './trial';

const figure = (area: number, code: Code): string =>
  area === 0 || isLimited(area) ? showNumber(convert(measure(area, 'sf'), code.units).value, 5) : 'unlimited';

const against = (ratio: number, most = 1): string =>
  `${most === 1 ? showRatio(ratio) : ratio.toFixed(2)} ${withinLimit(ratio / most) ? '≤' : '>'} ${most}`;

const fractions = ({ shares }: Sum, named: boolean, code: Code): string =>
  shares
    .map(
      ({ occupancy, area, most }) =>
        `${figure(area, code)} / ${figure(most, code)}${named ? ` (${occupancy})` : ''}`,
    )
    .join(' + ');

function frontageLine({ building }: Part, code: Code): AreaLine {
  const { length, perimeter, width } = building.frontage ?? {};
  const given = length !== undefined && perimeter !== undefined && width !== undefined;
  return {
    label: 'Frontage factor, If',
    working: given
      ? `${showFeet(length, code)} of ${showFeet(perimeter, code)} (${showPercent(percentOf(length, perimeter))}), at least ${showFeet(width, code)} wide`
      : 'None is taken',
    result: String(frontageFactor(building, code)?.value ?? 0),
    citation: 'IBC Table 506.3.3',
  };
}

function allowanceLine({ occupancy, area }: AreaAllowances, governs: boolean, code: Code): AreaLine {
  const { row, tabulated, increase, most } = area;
  const terms =
    increase &&
    `At + NS × If = ${figure(tabulated, code)} + ${figure(increase.unsprinklered, code)} × ${increase.factor}`;
  return {
    label: `Allowable area, Group ${occupancy}, row ${row}${governs ? ', which governs' : ''}`,
    working: terms ?? `At = ${figure(tabulated, code)}`,
    result: showAmount('area', most, code),
    citation: `IBC Table 506.2, Equation 5-1${governs ? ', 508.3.2' : ''}`,
  };
}

function totalLine({ rows, total, worst }: AreaSheet, code: Code): AreaLine[] {
  if (!total) return [];
  const placed = rows.map(
    ({ stories, ratio }) => `${stories.length > 1 ? `${stories.length} × ` : ''}${ratio.toFixed(3)}`,
  );
  const whole = `${figure(total.area, code)} / ${figure(worst.shares[0]?.most ?? 0, code)}`;
  const working = worst.stories.length > 0 ? placed.join(' + ') : whole;
  return [
    {
      label: 'All stories',
      working,
      result: against(total.sum, total.most),
      citation: 'IBC 506.2.1, 506.2.2',
    },
  ];
}

function sheetLines(sheet: AreaSheet, part: Part, code: Code): AreaLine[] {
  const { used, rows, basements } = sheet;
  const { separated, building } = part;
  const governs = !separated && (building.occupancy?.length ?? 0) > 1;
  const allowances = [frontageLine(part, code), ...used.map((each) => allowanceLine(each, governs, code))];
  if (used.some(({ area }) => area.most === 0)) return allowances;
  return [
    ...allowances,
    ...(basements ? [basements] : []).map((sum) => ({
      label: 'Basements together, against a one-story building',
      working: fractions(sum, separated, code),
      result: `${against(sum.ratio)}: ${withinLimit(sum.ratio) ? 'left out' : 'counted'}`,
      citation: 'IBC 506.1.3',
    })),
    ...rows.map((row) => ({
      label:
        row.stories.length > 0
          ? `${capitalized(storiesText(row.stories))}${row.stories.length > 1 ? ', each' : ''}`
          : 'Largest story',
      working: fractions(row, separated, code),
      result: against(row.ratio),
      citation: separated ? 'IBC 508.4.2' : 'IBC 506.2.1',
    })),
    ...totalLine(sheet, code),
  ];
}

function calculationOf(grounds: Judged['grounds'], code: Code): AreaLine[] {
  return grounds.flatMap(({ part, trial: { sheet, row } }) => {
    const unlimited = {
      label: 'Allowable area',
      working: 'Open space all round',
      result: 'unlimited',
      citation: row.citation,
    };
    return (sheet ? sheetLines(sheet, part, code) : [unlimited]).map((line) =>
      part.tower === undefined ? line : { ...line, label: `Tower ${part.tower}: ${line.label}` },
    );
  });
}

const useResult = ({
  occupancy,
  area,
  tower,
  accessory = false,
  mezzanine = false,
}: Use & Partial<PlacedUse>): UseResult => ({
  occupancy,
  area: measure(area, 'sf'),
  accessory,
  mezzanine,
  ...(tower !== undefined && { tower }),
});

export async function stackResults(
  grounds: Judged['grounds'],
  code: Code,
): Promise<Pick<Evaluation, 'levels' | 'roofUses' | 'areaCalculation'>> {
  const { levels, roofUses } = code.project.building ?? {};
  const rows = grounds.flatMap(({ trial }) => trial.sheet?.rows ?? []);
  const tiers = (await tiersOf(code)).map(({ lowest, highest, podium, uses }) => {
    // Of several towers, the one that is pressed hardest.
    const ratio = Math.max(...rows.filter(({ stories }) => stories.includes(lowest)).map((row) => row.ratio));
    const area = measure(floorAreaOf(uses), 'sf');
    return {
      story: lowest,
      through: highest,
      podium,
      area,
      uses: uses.map(useResult),
      ...(isLimited(ratio) && { ratio }),
    };
  });
  return {
    ...(levels && { levels: tiers }),
    ...(roofUses && { roofUses: roofUses.map(useResult) }),
    ...(grounds.length > 0 && { areaCalculation: calculationOf(grounds, code) }),
  };
}
