// Starts the command with the bytecode that the build saved, since compiling it is much of a short run.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const filename = join(__dirname, 'command.js');
/** V8 does not notice bytecode from another platform, and a packed build may travel. */
export const bytecode = join(__dirname, `command.${process.platform}-${process.arch}.bytecode`);

/** V8 ignores bytecode that another version of it made, and compiles the source as usual. */
export const script = new Script(`(function (require, __dirname) {${readFileSync(filename, 'utf8')}\n})`, {
  filename,
  cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
});

(script.runInThisContext() as (load: NodeJS.Require, folder: string) => void)(require, __dirname);
