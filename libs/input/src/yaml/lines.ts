import { type Event, EVENT_ID, getScalarValue } from 'js-yaml';
import type { Path } from '../problems';

/** Where a value stands in the text; for a field, where its name does. */
interface Place {
  readonly offset: number;
  readonly entries?: readonly Place[];
  readonly fields?: ReadonlyMap<string, Place>;
}

function outline(events: readonly Event[], text: string): Place {
  let next = 1;
  const closes = () => (events[next]?.type ?? EVENT_ID.POP) === EVENT_ID.POP;
  const read = (): Place => {
    const event = events[next++];
    if (event?.type === EVENT_ID.SEQUENCE) {
      const entries: Place[] = [];
      while (!closes()) entries.push(read());
      next++;
      return { offset: event.start, entries };
    }
    if (event?.type === EVENT_ID.MAPPING) {
      const fields = new Map<string, Place>();
      while (!closes()) {
        const key = events[next];
        const { offset } = read();
        fields.set(key?.type === EVENT_ID.SCALAR ? getScalarValue(text, key) : '', { ...read(), offset });
      }
      next++;
      return { offset: event.start, fields };
    }
    if (event?.type === EVENT_ID.ALIAS) return { offset: event.anchorStart };
    return { offset: event?.type === EVENT_ID.SCALAR ? event.valueStart : -1 };
  };
  return read();
}

/** A function from a path to its line, or to the line of the nearest thing around it that is written out. */
export function lineFinder(events: readonly Event[], text: string): (path: Path) => number {
  const root = outline(events, text);
  const breaks = Array.from(text.matchAll(/\n/g), ({ index }) => index);
  return (path) => {
    let place = root;
    for (const step of path) {
      // One entry may stand for a list.
      if (typeof step === 'number' && !place.entries) continue;
      const inner = typeof step === 'number' ? place.entries?.[step] : place.fields?.get(step);
      if (!inner || inner.offset < 0) break;
      place = inner;
    }
    let [low, high] = [0, breaks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((breaks[middle] as number) < place.offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}
