import type { AssemblyStore } from '@charline/assemblies';
import { compareTests } from '@charline/evaluation';
import { inFile, quoted, refusal } from '@charline/input';
import type { Project } from '@charline/project';
import type { TestTrial, UnitSystem } from '@charline/result';
import { type Command, Option } from 'commander';
import { loadProject, projectOption } from '../load-project';
import { unitsOption } from '../options';
import { printJson } from '../print-json';
import { print } from '../terminal/layout';
import { comparisonLines, requestLines } from '../terminal/lead';
import { withStore } from '../with-store';

interface LeadOptions {
  readonly json?: boolean;
  readonly request?: boolean;
  readonly form?: boolean;
  readonly units: UnitSystem;
  readonly project?: string;
}

/** The record as it was typed. A shipped one cannot be changed, so its copy takes another id. */
async function recordToComplete(id: string, { input, tests }: Project, store: AssemblyStore) {
  const own = [input.tests ?? []].flat()[tests.findIndex((test) => test.id === id)];
  if (own) return { ...own };
  const stored = await store.get(id);
  return { ...stored?.record, id: stored?.origin === 'user' ? id : `${id}-report` };
}

function warnOfDifference({ status, reasons }: TestTrial): void {
  if (status !== 'not-satisfied') return;
  const why = reasons.map(({ message }) => message).join(' ');
  process.stderr.write(`charline: as it is on record, this test does not cover the element. ${why}\n`);
}

async function lead(file: string, element: string, tests: string[], options: LeadOptions): Promise<void> {
  const { json, request, form, units } = options;
  if ((request || form) && tests.length !== 1)
    throw refusal(`--${form ? 'form' : 'request'} is for one record. Name it after the element.`);
  const { project, warnings } = await loadProject(file, options.project);
  await withStore(async (store) => {
    const comparison = await inFile(file, () =>
      compareTests(project, { element, tests, units, warnings, store }),
    );
    const [trial] = comparison.trials;
    if (json) return printJson(comparison);
    if (!trial || !(request || form)) return print(comparisonLines(comparison));
    if (!trial.request)
      throw refusal(
        `There is nothing to ask of ${quoted(trial.test)}. Its route is ${trial.status} for this element.`,
      );
    warnOfDifference(trial);
    if (request) return print(requestLines(trial.request));
    const { reportForm } = await import('../report-form.js');
    process.stdout.write(reportForm(await recordToComplete(trial.test, project, store), trial.lacking));
  });
}

export function defineLead(program: Command): void {
  program
    .command('lead')
    .description('compare test records with an element, and ask the maker for what one lacks')
    .argument('<file>', 'a project (YAML, JSON) or a schedule (CSV, TSV, Revit text, XLSX)')
    .argument('<element>', "the element's id")
    .argument('[records...]', "the ids of up to three tests; the element's leads if absent")
    .addOption(new Option('--request', 'print the request to the maker').conflicts(['form', 'json']))
    .addOption(
      new Option(
        '--form',
        'print the record as YAML, with a line to fill in for each fact that it lacks',
      ).conflicts('json'),
    )
    .option('--json', 'print the comparison and the requests as JSON')
    .addOption(projectOption())
    .addOption(unitsOption())
    .action(lead);
}
