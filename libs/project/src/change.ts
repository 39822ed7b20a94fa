import { type Element, elementSchema } from './schema/element';

/** Fields to replace in an element, as a project file spells them; null removes one. */
export type Change = Readonly<Partial<Record<keyof typeof elementSchema.shape, unknown>>>;

const MOST_REMEMBERED = 2_000;

/** A search for a size tries the same few spellings on every element. */
const remembered = new Map<string, unknown>();

function readField(name: keyof Change, typed: unknown): unknown {
  if (typeof typed !== 'string') return elementSchema.shape[name].parse(typed ?? undefined);
  const key = `${name} ${typed}`;
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  if (!remembered.has(key)) remembered.set(key, elementSchema.shape[name].parse(typed));
  return remembered.get(key);
}

/** An element with a change of our own making, each field read as it would be from a file. `input` stays as typed. */
export function withChange(element: Element, change: Change): Element {
  const changed: Record<string, unknown> = { ...element };
  for (const name of Object.keys(change) as (keyof Change)[]) changed[name] = readField(name, change[name]);
  return changed as Element;
}
