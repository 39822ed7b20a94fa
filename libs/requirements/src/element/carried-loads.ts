// Loads are the engineer's to trace. This only notices those that are plainly too small for what an element carries.
import type { Element } from '@charline/project';
import type { Code } from '../code/code';
import { elementsById } from '../code/links';
import type { Doubt } from './load-path';

/** The end of a continuous span takes 3/8 of its load, and no support takes much less. */
const LEAST_SHARE_OF_SPAN = 1 / 3;

/** Which kinds take their load from which, in the units of the next: psf to plf to lb. */
const BEARS_ON: Partial<Record<Element['kind'], readonly Element['kind'][]>> = {
  floor: ['beam', 'wall'],
  roof: ['beam', 'wall'],
  beam: ['column', 'tie'],
  column: ['column'],
};

const deadOf = ({ loads }: Element): number => loads?.dead ?? loads?.superimposedDead ?? 0;

/** What one element puts on its support: the least dead load, and the loads of a full bay. */
function handedDown(above: Element) {
  const feet = above.kind === 'column' ? 1 : Math.min(...(above.spans ?? [0])) / 12;
  const [dead, live] = [deadOf(above) * feet, (above.loads?.live ?? 0) * feet];
  return { id: above.id, dead, live, leastDead: above.kind === 'column' ? dead : dead * LEAST_SHARE_OF_SPAN };
}

/** Where an element's uniform loads leave out what it carries, the other reading is that it takes a full bay of it. */
export function carriedLoadDoubts(element: Element, code: Code): Doubt[] {
  const { kind, loads, pointLoads, carries = [] } = element;
  if (!loads || pointLoads?.length) return [];
  return carries
    .flatMap((id) => elementsById(code).get(id) ?? [])
    .filter((above) => BEARS_ON[above.kind]?.includes(kind))
    .map(handedDown)
    .filter(({ leastDead, live }) => deadOf(element) < leastDead || (live > 0 && !loads.live))
    .map(({ id, dead, live }) => ({
      note: {
        message: `Its loads are less than those of ${id}, which it carries.`,
        citation: 'IBC 703.2.2, 722.1',
      },
      ask: { field: 'loads', question: `What are its dead and live loads, with all that comes from ${id}?` },
      as: {
        loads: {
          ...loads,
          ...(dead > deadOf(element) && { dead, superimposedDead: undefined }),
          live: Math.max(live, loads.live ?? 0),
        },
      },
    }));
}
