// Height and stories. IBC 504, 508.3.2, 508.4.3, 503.1.4.
import { riseOf } from '@charline/project';
import { withinLimit } from '@charline/result';
import type { Code } from '../code/code';
import { type AllowanceCase, type Allowances, storiesAbovePodium } from './allowances';
import { LEAST_STORY_INCHES } from './occupants';
import type { Part } from './parts';
import { hasMainUse } from './tiers';
import { byPressure, isLimited, ratioOf, showAmount, type Trial } from './trial';

type Tallness = 'height' | 'stories';

/** How far up one occupancy goes. */
interface Reach {
  readonly allowances: Allowances;
  readonly actual: number;
  readonly subject: string;
  readonly onRoof?: boolean;
}

/**
 * The top of a story, in feet above grade plane: the building's height less the stories above it. Where theirs is not
 * given, it is as high as they could leave it, or else nothing.
 */
function topOf(story: number, { building, tiers }: Part, atItsLowest: boolean) {
  const above = tiers.flatMap(({ stories, level }) =>
    stories.filter((number) => number > story).map((number) => ({ number, level })),
  );
  const exact = riseOf(above) !== undefined;
  const rise = above.reduce((sum, { level }) => sum + (level.storyHeight ?? LEAST_STORY_INCHES), 0);
  return { exact, feet: atItsLowest && !exact ? 0 : Math.max(0, (building.height ?? 0) - rise) / 12 };
}

function reachOf(id: Tallness, allowances: Allowances, part: Part, atItsLowest: boolean, code: Code): Reach {
  const { building, tiers, separated } = part;
  const { occupancy } = allowances;
  const abovePodium = building.podiumStories ? ' above the podium' : '';
  const reach = (actual: number, subject: (shown: string) => string) => ({
    allowances,
    actual,
    subject: subject(showAmount(id, actual, code)),
  });
  if (!separated)
    return id === 'height'
      ? reach((building.height ?? 0) / 12, (shown) => `The building is ${shown} high`)
      : reach(storiesAbovePodium(building) ?? 0, (shown) => `The building has ${shown}${abovePodium}`);
  const story = tiers.findLast((tier) => hasMainUse(tier, occupancy))?.highest ?? 0;
  if (story < 0) return reach(0, () => `Group ${occupancy} is below grade plane`);
  if (id === 'stories')
    return reach(
      story - (building.podiumStories ?? 0),
      (shown) => `Group ${occupancy} rises ${shown}${abovePodium}`,
    );
  const { exact, feet } = topOf(story, part, atItsLowest);
  return reach(feet, (shown) => `Group ${occupancy} rises ${exact ? '' : 'no more than '}${shown}`);
}

/** A roof may hold what the story below it may. IBC 503.1.4. */
function roofReaches({ roof }: AllowanceCase, { building }: Part, code: Code): Reach[] {
  const actual = storiesAbovePodium(building) ?? 0;
  return roof.map((allowances) => ({
    allowances,
    actual,
    subject: `Group ${allowances.occupancy} is on the roof, over ${showAmount('stories', actual, code)}`,
    onRoof: true,
  }));
}

/** The occupancy that a limit presses hardest. */
export function tallnessTrial(
  id: Tallness,
  open: AllowanceCase,
  part: Part,
  atItsLowest: boolean,
  code: Code,
): Trial | undefined {
  const pressed = (reaches: readonly Reach[]) =>
    reaches
      .flatMap((reach) => {
        const allowed = reach.allowances[id];
        return allowed ? { ...reach, ...allowed, ratio: ratioOf(reach.actual, allowed.most) } : [];
      })
      .sort(byPressure);
  const own = pressed(open.mix.map((allowances) => reachOf(id, allowances, part, atItsLowest, code)));
  const roof = id === 'stories' ? roofReaches(open, part, code) : [];
  const roofOver = pressed(roof).filter(({ ratio }) => !withinLimit(ratio));
  const roofNeedsRelief = roofOver.length > 0 || pressed(roof).length < roof.length;
  const reliefs = open.reliefs.filter(({ unlimitedArea, anyRoofUse }) =>
    anyRoofUse ? roofNeedsRelief : !unlimitedArea,
  );
  const [governing] = [...own, ...(reliefs.some(({ anyRoofUse }) => anyRoofUse) ? [] : roofOver)].sort(
    byPressure,
  );
  if (!governing) return undefined;

  const { allowances, actual, subject, onRoof, most, ratio, provisions } = governing;
  const type = `Type ${part.building.constructionType}`;
  const others = own.filter((other) => other !== governing && part.separated && !withinLimit(other.ratio));
  const raisedBy = reliefs.find(({ groups }) =>
    groups?.some((group) => allowances.occupancy.startsWith(group)),
  );
  const raised =
    raisedBy && (id === 'stories' || !raisedBy.parking) ? ` under Section ${raisedBy.section}` : '';
  return {
    ratio,
    shownRatio: isLimited(most) ? ratio : undefined,
    most,
    row: allowances.row,
    clauses: [part.separated && '508.4.3', (onRoof || (roof.length > 0 && withinLimit(ratio))) && '503.1.4'],
    sentences: [
      most === 0
        ? `It is not permitted in ${type}.`
        : `${subject}; ${type} ${isLimited(most) ? `allows ${showAmount(id, most, code)}${raised}` : 'sets no limit'}.`,
      allowances.row.message,
      ...others.map((other) => `${other.subject}, of ${showAmount(id, other.most, code)} allowed.`),
      part.separated && withinLimit(ratio) && 'Each of the other separated uses is within its own limit.',
      roof.length > 0 &&
        withinLimit(ratio) &&
        'The occupied roof adds no story, and its use is allowed there.',
    ],
    figures: [
      ['actual', part.separated ? `Group ${allowances.occupancy}` : 'This building', actual],
      ['allowed', 'Allowed', isLimited(most) && most],
    ],
    provisions: part.separated ? own.flatMap((reach) => reach.provisions) : provisions,
    reliefs,
    assumptions: [],
  };
}
