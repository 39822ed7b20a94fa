import { stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { inFile, refusal } from '@charline/input';
import type { ModelOptions } from '@charline/model';
import type { UnitSystem } from '@charline/result';
import type { Command } from 'commander';
import { pathFrom, readInput, writeOutput } from '../files';
import { modelProject } from '../model-project';
import { unitsOption } from '../options';
import { printJson } from '../print-json';
import { print, printable } from '../terminal/layout';
import { type ModelReport, modelLines, noTimber } from '../terminal/model';

interface ImportOptions {
  readonly output?: string;
  readonly project?: string;
  readonly json?: boolean;
  readonly timber?: string[];
  readonly units: UnitSystem;
}

const holdsAnything = async (file: string) => ((await stat(file).catch(() => undefined))?.size ?? 0) > 0;

function formatOf(output: string): 'csv' | 'xlsx' {
  const format = extname(output).slice(1).toLowerCase();
  if (format === 'csv' || format === 'xlsx') return format;
  throw refusal('The name of the output sets its format. End it with .xlsx or .csv.', { file: output });
}

async function readModelFile(file: string): Promise<Buffer> {
  const { checkModelSize, MODEL_LIMITS } = await import('@charline/model/index.js');
  const { size = 0 } = (await stat(file).catch(() => undefined)) ?? {};
  await inFile(file, () => checkModelSize(size));
  return readInput(file, { bytes: MODEL_LIMITS.bytes, check: checkModelSize });
}

async function survey(file: string, options: ModelOptions): Promise<[ModelReport, string[]]> {
  const { importModel } = await import('@charline/model/index.js');
  const { elements, ...report } = await importModel(await readModelFile(file), options);
  return [
    report,
    report.members[0] ? [`Next: charline import ${file} -o members.xlsx --project project.yaml`] : [],
  ];
}

async function write(
  file: string,
  options: ModelOptions,
  output: string,
  project?: string,
): Promise<[ModelReport, string[]]> {
  const { modelSchedule } = await import('@charline/model/index.js');
  const format = formatOf(output);
  const earlier = (await holdsAnything(output))
    ? { content: await readInput(output), file: output }
    : undefined;
  const { schedule, ...report } = await modelSchedule(await readModelFile(file), {
    ...options,
    format,
    earlier,
  });
  if (report.members.length === 0) throw refusal(`${noTimber(report)} Nothing was written.`, { file });
  // Formulas, formats and the rows of removed members are not carried over.
  if (earlier) await writeOutput(`${output}.bak`, earlier.content);
  await writeOutput(output, schedule);
  const fresh = project !== undefined && !(await holdsAnything(project));
  if (fresh) await writeOutput(project, modelProject(report, pathFrom(project, output)));
  const next = project
    ? `Complete ${project}, then: charline check ${project}`
    : `Complete it, or add --project project.yaml to answer once for each type. Then: charline check ${output}`;
  const wrote = earlier ? `Updated ${output}, and kept the old one as ${output}.bak` : `Wrote ${output}`;
  return [report, [`${wrote}.${fresh ? ` Wrote ${project}.` : ''} ${next}`]];
}

async function run(file: string, { output, project, json, timber, units }: ImportOptions): Promise<void> {
  if (project !== undefined && (output === undefined || !/\.ya?ml$/i.test(project)))
    throw refusal('--project takes a name that ends with .yaml, and goes with -o.', { file: project });
  const options = { file, timber, units };
  const [report, next] = await (output === undefined
    ? survey(file, options)
    : write(file, options, output, project));
  if (json) await printJson(report);
  else print([...modelLines(report, units), ...next.flatMap((line) => ['', printable(line)])]);
}

export function defineImport(program: Command): void {
  program
    .command('import')
    .description('read the timber of an IFC model into a schedule')
    .argument('<model>', 'an IFC2X3 or IFC4 model (.ifc, .ifczip)')
    .option('-o, --output <file>', 'the schedule (.xlsx, .csv); if it exists, what was typed in it is kept')
    .option('--project <file>', 'also write a project with a template for each type, unless it exists')
    .option(
      '--timber <name>',
      'a material that is timber though its name does not say so; may be repeated',
      (name, names: string[] = []) => [...names, name],
    )
    .option('--json', 'print the members as JSON')
    .addOption(unitsOption())
    .action(run);
}
