import { evaluateProject } from '@charline/evaluation';
import { inFile } from '@charline/input';
import type { UnitSystem } from '@charline/result';
import type { Command } from 'commander';
import { verificationsOption, withWorksheets } from '../firm-verifications';
import { loadProject, projectOption } from '../load-project';
import { unitsOption } from '../options';
import { printJson } from '../print-json';
import { withProgress } from '../progress';
import { explanationLines } from '../terminal/explanation';
import { print } from '../terminal/layout';
import { summaryLines } from '../terminal/summary';
import { withStore } from '../with-store';
import { resultsWriter } from '../write-results';

interface CheckOptions {
  readonly json?: boolean;
  readonly explain?: boolean;
  readonly conditions?: boolean;
  readonly units: UnitSystem;
  readonly output?: string;
  readonly project?: string;
  readonly verifications?: readonly string[];
}

async function check(file: string, options: CheckOptions): Promise<void> {
  const { json, explain, conditions, units, output } = options;
  const loaded = await loadProject(file, options.project);
  const { warnings } = loaded;
  const project = await withWorksheets(loaded.project, options.verifications);
  const write = output === undefined ? undefined : await resultsWriter(output, loaded);
  const result = await inFile(file, () =>
    withStore((store) =>
      withProgress((onProgress) => evaluateProject(project, { explain, units, store, warnings, onProgress })),
    ),
  );
  await write?.(result);
  process.exitCode = result.status === 'satisfied' ? 0 : 1;
  if (json) await printJson(result);
  else
    print([
      ...(explain ? explanationLines(result) : []),
      ...summaryLines(result, { conditions, byOthers: project.byOthers }),
    ]);
}

export function defineCheck(program: Command): void {
  program
    .command('check')
    .description(
      'find the route that satisfies each element; exits 0 if the project is satisfied, otherwise 1',
    )
    .argument('<file>', 'a project (YAML, JSON) or a schedule (CSV, TSV, Revit text, XLSX)')
    .option('--json', 'print the whole result as JSON')
    .option('--conditions', 'list every condition and assumption, routine ones too')
    .option('--explain', 'add every rule and calculation step')
    .option('-o, --output <file>', 'also write each row with its result, as .xlsx or .csv')
    .addOption(verificationsOption())
    .addOption(projectOption())
    .addOption(unitsOption())
    .action(check);
}
