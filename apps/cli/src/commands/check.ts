import { evaluateProject } from '@charline/evaluation';
import type { UnitSystem } from '@charline/result';
import type { Command } from 'commander';
import { inFile } from '../files';
import { loadProject } from '../load-project';
import { printJson, unitsOption } from '../options';
import { explanationLines } from '../terminal/explanation';
import { print } from '../terminal/layout';
import { summaryLines } from '../terminal/summary';
import { withStore } from '../with-store';

interface CheckOptions {
  readonly json?: boolean;
  readonly explain?: boolean;
  readonly units: UnitSystem;
}

export function defineCheck(program: Command): void {
  program
    .command('check')
    .description(
      'find the route that satisfies each element; exits 0 if the project is satisfied, otherwise 1',
    )
    .argument('<file>', 'a project (YAML, JSON)')
    .option('--json', 'print the whole result as JSON')
    .option('--explain', 'add every rule and calculation step')
    .addOption(unitsOption())
    .action(async (file: string, { json, explain, units }: CheckOptions) => {
      const { project } = await loadProject(file);
      const result = await inFile(file, () =>
        withStore((store) => evaluateProject(project, { explain, units, store })),
      );
      process.exitCode = result.status === 'satisfied' ? 0 : 1;
      if (json) printJson(result);
      else print([...(explain ? explanationLines(result) : []), ...summaryLines(result)]);
    });
}
