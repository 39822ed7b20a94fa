import type { z } from 'zod';
import { compiledWhenHot } from './compiled';
import { copyOf } from './element-fields';
import { Memory } from './memory';
import { type Element, elementSchema } from './schema/element';

/** Fields to replace in an element, as a project file spells them; null removes one. */
export type Change = Readonly<Partial<Record<keyof typeof elementSchema.shape, unknown>>>;

/** A search for a size tries the same few spellings on every element. */
const spellings = new Memory<unknown>();

const schemas: Partial<Record<keyof Change, (entries: number) => z.ZodType>> = {};

function readField(name: keyof Change, typed: unknown): unknown {
  const schemaFor = (schemas[name] ??= compiledWhenHot(
    elementSchema.shape[name] as z.ZodType,
    (schema) => schema,
  ));
  const read = () => schemaFor(1).parse(typed ?? undefined);
  return typeof typed === 'string' ? spellings.recall([name, typed], read) : read();
}

/** An element with a change of our own making, each field read as it would be from a file. `input` stays as typed. */
export function withChange(element: Element, change: Change): Element {
  const changed: Record<string, unknown> = copyOf(element);
  for (const name of Object.keys(change) as (keyof Change)[]) changed[name] = readField(name, change[name]);
  return changed as Element;
}
