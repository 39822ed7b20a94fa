import { z } from 'zod';

/** Compiling a schema takes about as long as it saves on so many entries. */
const WORTH_COMPILING = 200;

/** Gives a schema for reading so many more entries: as it is at first, and compiled once that pays. */
export function compiledWhenHot<Schema extends z.ZodType>(schema: Schema): (entries: number) => Schema {
  let read = 0;
  let compiled: Schema | undefined;
  return (entries) => ((read += entries) < WORTH_COMPILING ? schema : (compiled ??= z.compile(schema)));
}
