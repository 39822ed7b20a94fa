import { isRecord } from '@charline/input';
import type { BoardTimes } from '../quantities/notation';
import type { Element } from '../schema/element';

function marked(value: unknown, localTimes: BoardTimes | undefined): unknown {
  if (Array.isArray(value))
    return value.map((entry: unknown) =>
      isRecord(entry) && 'material' in entry && 'thickness' in entry ? { ...entry, localTimes } : entry,
    );
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, marked(part, localTimes)]));
}

/** An element whose layers, in whichever field, earn a jurisdiction's times; without any, the model code's. */
export function withBoardTimes(element: Element, localTimes: BoardTimes | undefined): Element {
  if (!localTimes && !element.localTimes) return element;
  return { ...(marked(element, localTimes) as Element), input: element.input, localTimes };
}
