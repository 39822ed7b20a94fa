// The finding on area, in words. IBC 506, 507.
import { capitalized, showRatio, storiesText, withinLimit } from '@charline/result';
import type { Code } from '../code/code';
import { type AllowanceCase, storiesAbovePodium } from './allowances';
import { type AreaSheet, areaSheetOf } from './area-sheet';
import type { Part } from './parts';
import type { Relief } from './reliefs';
import { conservative, isLimited, showAmount, type Trial } from './trial';

export interface AreaTrial extends Trial {
  /** Nothing where the area is unlimited. */
  readonly sheet?: AreaSheet;
}

function assumptionsOf(
  { total, basements }: AreaSheet,
  { building, tower, tiers }: Part,
): Trial['assumptions'] {
  const { length, perimeter, width } = building.frontage ?? {};
  const frontageGiven = length !== undefined && perimeter !== undefined && width !== undefined;
  const lacking =
    tower === undefined
      ? 'it needs the frontage length, its width and the perimeter'
      : 'each tower has a frontage of its own';
  return [
    !frontageGiven && conservative(`No frontage increase is taken; ${lacking}.`, 'IBC 506.3'),
    total &&
      building.totalArea === undefined &&
      conservative('Every story is taken to be as large as the largest.', 'IBC 506.2.1'),
    Boolean(building.basements) &&
      tiers.length === 0 &&
      !basements && {
        message: 'The basements are left out, as together no larger than a one-story building may be.',
        citation: 'IBC 506.1.3',
      },
  ];
}

/** What is said of the worst story, and of all the stories. */
function sentencesOf({ used, worst, total }: AreaSheet, { building, separated }: Part, code: Code) {
  const shown = (area: number) => showAmount('area', area, code);
  const type = `Type ${building.constructionType}`;
  if (separated) {
    const terms = worst.shares.map(
      ({ occupancy, area, most }) => `${shown(area)} of Group ${occupancy} in ${shown(most)}`,
    );
    return {
      story: `On ${storiesText(worst.stories)} the ratios of the separated uses in ${type} sum to ${showRatio(worst.ratio)}, of 1 allowed: ${terms.join('; ')}.`,
      all: total && `The ratios of all stories sum to ${total.sum.toFixed(2)}, of ${total.most} allowed.`,
    };
  }
  const most = used[0]?.area.most ?? 0;
  const subject = worst.stories.some((story) => story < 0)
    ? capitalized(storiesText(worst.stories))
    : 'The largest story';
  return {
    story: `${subject} is ${shown(worst.area)}; ${type} ${isLimited(most) ? `allows ${shown(most)}` : 'sets no limit'}.`,
    all:
      total &&
      isLimited(most) &&
      `All stories come to ${shown(total.area)}, of ${shown(most * total.most)} allowed.`,
  };
}

function limitedTrial(sheet: AreaSheet, part: Part, code: Code): AreaTrial | undefined {
  const { used, worst, total, basements, storiesOfArea, ratio } = sheet;
  const barred = used.find(({ area }) => area.most === 0);
  const named = barred ?? used[0];
  if (!named) return undefined;
  const { separated, building } = part;
  // Of separated uses: the area that the story, or the building, could grow to in its present proportions.
  const most = separated && !barred ? worst.area / worst.ratio : named.area.most;
  const stories = Math.min(storiesAbovePodium(building) ?? Infinity, storiesOfArea.value);
  const mostInAll = separated && total && !barred ? (total.area / total.sum) * total.most : most * stories;
  const limited = isLimited(most);
  const { story, all } = sentencesOf(sheet, part, code);
  const factor = limited && named.area.increase?.factor;
  const totalAlone = !withinLimit(ratio) && withinLimit(worst.ratio);
  const grounds = [
    !separated && named.row.message,
    factor ? `It includes a frontage factor of ${factor}.` : undefined,
  ];
  return {
    sheet,
    ratio: barred ? Infinity : ratio,
    shownRatio: limited ? (separated ? worst.ratio : ratio) : undefined,
    most,
    mostInAll,
    row: named.row,
    clauses: [separated && '508.4.2', basements && '506.1.3'],
    sentences: barred
      ? [`It is not permitted in Type ${building.constructionType}.`, barred.row.message]
      : [
          ...(totalAlone ? [all, ...grounds, 'No one story is too large.'] : [story, ...grounds, all]),
          basements &&
            (withinLimit(basements.ratio)
              ? 'The basements are left out, as together no larger than a one-story building may be.'
              : 'The basements count, as together larger than a one-story building may be.'),
        ],
    figures: [
      ['actual', separated ? capitalized(storiesText(worst.stories)) : 'Largest story', worst.area],
      ['allowed', 'Allowed', limited && most],
      ['total', 'All stories', limited && total?.area],
      ['allowedTotal', 'Allowed for all stories', limited && total && mostInAll],
      ['ratioSum', 'Sum of the ratios of all stories', limited && separated && total?.sum],
      ['allowedSum', 'Allowed sum', limited && separated && total?.most],
    ],
    provisions: [
      ...used.flatMap(({ area }) => area.provisions),
      ...(limited && total ? [storiesOfArea] : []),
    ],
    reliefs: [],
    assumptions: assumptionsOf(sheet, part),
  };
}

function unlimitedTrial(relief: Relief, { building }: Part, code: Code): AreaTrial {
  return {
    ratio: 0,
    most: Infinity,
    mostInAll: Infinity,
    row: relief.terms[0],
    clauses: [],
    sentences: [
      `The largest story is ${showAmount('area', building.storyArea ?? 0, code)}. With its open space all round, Section ${relief.section} sets no limit on the area.`,
    ],
    figures: [['actual', 'Largest story', building.storyArea]],
    provisions: [],
    reliefs: [relief],
    assumptions: [],
  };
}

/** An unlimited area is claimed only where the table falls short, since it binds the owner to keep the yards. */
export function areaTrial({ mix, reliefs }: AllowanceCase, part: Part, code: Code): AreaTrial | undefined {
  const sheet = areaSheetOf(mix, part);
  const unlimited = reliefs.find(({ unlimitedArea }) => unlimitedArea);
  if (unlimited && !withinLimit(sheet?.ratio ?? null)) return unlimitedTrial(unlimited, part, code);
  return sheet && limitedTrial(sheet, part, code);
}
