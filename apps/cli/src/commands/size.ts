import { sizeElements } from '@charline/evaluation';
import { inFile } from '@charline/input';
import type { UnitSystem } from '@charline/result';
import type { Command } from 'commander';
import { loadProject, projectOption } from '../load-project';
import { unitsOption } from '../options';
import { printJson } from '../print-json';
import { withProgress } from '../progress';
import { print } from '../terminal/layout';
import { sizingLines } from '../terminal/sizing';

interface SizeOptions {
  readonly json?: boolean;
  readonly element?: string[];
  readonly units: UnitSystem;
  readonly project?: string;
}

async function size(file: string, { json, element, units, project: owner }: SizeOptions): Promise<void> {
  const { project, warnings } = await loadProject(file, owner);
  const sizing = await inFile(file, () =>
    withProgress((onProgress) => sizeElements(project, { elements: element, units, warnings, onProgress })),
  );
  process.exitCode = sizing.elements.every(({ section }) => section) ? 0 : 1;
  if (json) await printJson(sizing);
  else print(sizingLines(sizing));
}

export function defineSize(program: Command): void {
  program
    .command('size')
    .description('find the least standard section that passes in fire and for normal strength')
    .argument('<file>', 'a project (YAML, JSON) or a schedule (CSV, TSV, Revit text, XLSX)')
    .option('--element <id>', 'size only this element; may be repeated', (id, ids: string[] = []) => [
      ...ids,
      id,
    ])
    .option('--json', 'print the sections as JSON')
    .addOption(projectOption())
    .addOption(unitsOption())
    .action(size);
}
