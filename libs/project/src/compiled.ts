import { z } from 'zod';
import { once } from './memory';

/** Compiling a schema takes about as long as it saves on so many entries. */
const WORTH_COMPILING = 200;

/**
 * Gives a schema for reading so many more entries, as `use` makes it of their own: that as it is at first, and
 * compiled once that pays.
 */
export function compiledWhenHot<Schema extends z.ZodType, Used>(
  schema: Schema,
  use: (schema: Schema) => Used,
): (entries: number) => Used {
  let read = 0;
  const [plain, compiled] = [once(() => use(schema)), once(() => use(z.compile(schema)))];
  return (entries) => ((read += entries) < WORTH_COMPILING ? plain() : compiled());
}
