#!/usr/bin/env node
import { InputError } from '@charline/input';
import { packageVersion } from '@charline/knowledge';
import { Command, CommanderError } from 'commander';
import { defineAssemblies } from './commands/assemblies';
import { defineChar } from './commands/char';
import { defineCheck } from './commands/check';
import { defineCompare } from './commands/compare';
import { defineImport } from './commands/import';
import { defineInit } from './commands/init';
import { defineLead } from './commands/lead';
import { defineReport } from './commands/report';
import { defineServe } from './commands/serve';
import { defineSize } from './commands/size';
import { defineTypes } from './commands/types';
import { defineVerify } from './commands/verify';

const EXIT_REFUSED = 2;

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_REFUSED;
    return;
  }
  const message = error instanceof Error ? error.message : String(error);
  const count = error instanceof InputError ? error.problems.length : 0;
  process.stderr.write(
    `${count > 0 ? '' : 'charline: '}${message}\n${count > 1 ? `${count} problems.\n` : ''}`,
  );
  if (process.env.CHARLINE_DEBUG) console.error(error);
  process.exitCode = EXIT_REFUSED;
}

// A reader that leaves early, as head does, is no fault: the exit status still tells the verdict.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE')
    process.stderr.write('charline: the output was closed before all of it was written.\n');
  else fail(new Error(`cannot write the output: ${error.message}`));
});
process.stderr.on('error', () => undefined);

const program = new Command('charline')
  .description('Fire design of mass timber under the International Building Code.')
  .version(packageVersion())
  .showHelpAfterError('Add --help for the options.')
  .exitOverride();

for (const define of [
  defineInit,
  defineImport,
  defineCheck,
  defineReport,
  defineVerify,
  defineCompare,
  defineSize,
  defineTypes,
  defineAssemblies,
  defineLead,
  defineChar,
  defineServe,
])
  define(program);

program.parseAsync().catch(fail);
