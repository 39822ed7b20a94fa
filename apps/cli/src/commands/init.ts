import { lstat } from 'node:fs/promises';
import { extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError, refusal } from '@charline/input';
import { packagePath } from '@charline/knowledge';
import { readProject } from '@charline/project';
import type { Command } from 'commander';
import { pathFrom, writeOutput } from '../files';
import { starterProject } from '../starter-project';
import { print, printable } from '../terminal/layout';

const DEFAULT_PROJECT = 'project.yaml';
const DEFAULT_SCHEDULE = 'members.xlsx';

interface InitOptions {
  readonly schedule?: string | true;
  readonly force?: boolean;
}

const extensionOf = (file: string): string => extname(file).toLowerCase();

const isSchedule = (file: string): boolean => ['.csv', '.xlsx'].includes(extensionOf(file));

/** Where the package lies beside the project, a relative path serves everyone who shares the folder. */
function schemaLocation(file: string): string {
  const schema = packagePath('schema', 'project.schema.json');
  const path = pathFrom(file, schema);
  return /^(?:\.\.\/)*(?:node_modules|schema)\//.test(path) ? path : pathToFileURL(schema).href;
}

function projectText(file: string, schedule?: string): string {
  if (!['.yaml', '.yml', '.json'].includes(extensionOf(file)))
    throw refusal('End the name with .yaml or .json for a project, or with .xlsx or .csv for a schedule.', {
      file,
    });
  const $schema = schemaLocation(file);
  const yaml = starterProject($schema, schedule && pathFrom(file, schedule));
  return extensionOf(file) === '.json'
    ? `${JSON.stringify({ $schema, ...readProject(yaml).input }, null, 2)}\n`
    : yaml;
}

async function template(file: string): Promise<string | Uint8Array> {
  if (!isSchedule(file)) throw refusal('End the name of a schedule with .xlsx or .csv.', { file });
  const { csvTemplate, xlsxTemplate } = await import('@charline/schedule/index.js');
  return extensionOf(file) === '.csv' ? csvTemplate() : xlsxTemplate();
}

async function refuseExisting(files: readonly string[]): Promise<void> {
  const found = await Promise.all(files.map((file) => lstat(file).catch(() => undefined)));
  const message = 'The file exists, and nothing was written. Name another, or add --force to replace it.';
  const problems = files.filter((_file, at) => found[at]).map((file) => ({ file, path: [], message }));
  if (problems.length > 0) throw new InputError(problems);
}

async function init(file: string, options: InitOptions): Promise<void> {
  const schedule = options.schedule === true ? DEFAULT_SCHEDULE : options.schedule;
  const contents = new Map<string, string | Uint8Array>();
  contents.set(file, isSchedule(file) ? await template(file) : projectText(file, schedule));
  if (options.schedule !== undefined && isSchedule(file) && options.schedule !== true)
    throw refusal('--schedule goes with a project. Name this file alone to get a template.', { file });
  if (schedule !== undefined && !isSchedule(file)) contents.set(schedule, await template(schedule));
  if (!options.force) await refuseExisting([...contents.keys()]);
  for (const [name, content] of contents) await writeOutput(name, content);
  print([printable(`Wrote ${[...contents.keys()].join(' and ')}. Next: charline check ${file}`)]);
}

export function defineInit(program: Command): void {
  program
    .command('init')
    .description('write a commented starter project, or a schedule template')
    .argument('[file]', 'a project (.yaml, .json) or a schedule (.xlsx, .csv)', DEFAULT_PROJECT)
    .option('--schedule [file]', `keep the project's members in a schedule (default: ${DEFAULT_SCHEDULE})`)
    .option('--force', 'replace a file that exists')
    .action(init);
}
