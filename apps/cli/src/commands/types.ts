import { compareTypes } from '@charline/evaluation';
import { inFile } from '@charline/input';
import type { UnitSystem } from '@charline/result';
import type { Command } from 'commander';
import { loadProject } from '../load-project';
import { unitsOption } from '../options';
import { printJson } from '../print-json';
import { print } from '../terminal/layout';
import { typeComparisonLines } from '../terminal/type-comparison';

export function defineTypes(program: Command): void {
  program
    .command('types')
    .description(
      'compare construction types for a building: which fit, their ratings, how much timber may show',
    )
    .argument('<file>', 'a project (YAML, JSON) with a building')
    .option('--json', 'print the comparison as JSON')
    .addOption(unitsOption())
    .action(async (file: string, { json, units }: { json?: boolean; units: UnitSystem }) => {
      const { project } = await loadProject(file);
      const comparison = await inFile(file, () => compareTypes(project, { units }));
      if (json) await printJson(comparison);
      else print(typeComparisonLines(comparison));
    });
}
