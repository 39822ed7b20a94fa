import { unlisted } from '@charline/knowledge';
import type { TypeOption } from '@charline/result';
import type { Code } from '../code/code';
import { type Judged, judgeLimits } from './limits';
import type { Measure } from './trial';
import { changed, NOTHING_TRIED, type Tried, tryWaysOut, withWaysOut } from './ways-out';

export interface HeightAndArea extends Pick<TypeOption, 'findings' | 'allowed'> {
  /** What the finding on area rests on. */
  readonly areaGrounds: Judged['grounds'];
}

const fails = ({ verdict }: Judged): boolean => verdict.status === 'not-satisfied';

/**
 * The findings `height`, `stories` and `area`, and each limit for reading. IBC 504 to 510. A failure names its ways
 * out, and with `otherTypes` the construction types that fit.
 */
export async function judgeHeightAndArea(code: Code, otherTypes = false): Promise<HeightAndArea> {
  const { levels, mixedOccupancy } = code.project.building ?? {};
  const stated = await judgeLimits(code);
  const anyFails = Object.values(stated).some(fails);
  // Uses that may yet be separated fail only if they fail separated too.
  const lenient =
    anyFails && levels && !mixedOccupancy ? changed(code, { mixedOccupancy: 'separated' }) : code;
  const atBest = lenient === code ? stated : await judgeLimits(lenient);
  const tried: Tried = Object.values(atBest).some(fails)
    ? await unlisted(() => tryWaysOut(lenient, otherTypes))
    : NOTHING_TRIED;

  const judge = async (id: Measure): Promise<Judged> => {
    if (!fails(stated[id])) return stated[id];
    const verdict = fails(atBest[id])
      ? await withWaysOut(id, atBest[id].verdict, tried, lenient)
      : await withWaysOut(id, stated[id].verdict, NOTHING_TRIED, code, true);
    return { ...(fails(atBest[id]) ? atBest : stated)[id], verdict };
  };
  const [height, stories, area] = [await judge('height'), await judge('stories'), await judge('area')];
  return {
    findings: [height.verdict, stories.verdict, area.verdict],
    allowed: {
      height: height.allowed,
      stories: stories.allowed,
      storyArea: area.allowed,
      totalArea: area.allowedInAll,
    },
    areaGrounds: area.grounds,
  };
}
