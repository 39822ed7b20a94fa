import { stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { refusal } from '@charline/project';
import {
  type ElementResult,
  type Evaluation,
  governingCheck,
  governingRoute,
  passes,
} from '@charline/result';
import type { OutputCell, OutputSheet } from '@charline/tables';
import { writeOutput } from './files';
import type { LoadedProject } from './load-project';
import { cited, question, requiredText } from './terminal/phrases';

const RATIO_DIGITS = 3;

/** Refuses, before any work is done, an output that cannot be written or would replace an input. */
export async function checkResultsFile(output: string, inputs: readonly string[]): Promise<void> {
  if (!['.csv', '.xlsx'].includes(extname(output).toLowerCase()))
    throw refusal('The name of the output sets its format. End it with .xlsx or .csv.', { file: output });
  const [target, ...read] = await Promise.all(
    [output, ...inputs].map((file) => stat(file, { bigint: true }).catch(() => undefined)),
  );
  if (target && read.some((input) => input?.ino === target.ino && input.dev === target.dev))
    throw refusal('The results would replace a file that is being checked. Name another.', { file: output });
}

/** Rounded up, so that a ratio that fails never shows as 1. */
const shownRatio = (ratio: number): number =>
  Math.ceil(ratio * 10 ** RATIO_DIGITS - 1e-6) / 10 ** RATIO_DIGITS;

const sentences = (texts: readonly string[], between = ' '): OutputCell =>
  [...new Set(texts)].join(between) || undefined;

/** An element's cells under `RESULT_HEADINGS`. */
function resultCells(element: ElementResult): OutputCell[] {
  const route = governingRoute(element);
  const check = governingCheck(route?.checks ?? []);
  const failing = route?.status === 'not-satisfied';
  const findings = element.findings.filter(
    ({ status }) => status !== 'satisfied' && status !== 'not-applicable',
  );
  const remedies = passes(element.status) ? [] : element.routes.flatMap((other) => other.remedies);
  return [
    requiredText(element.required),
    route?.id,
    check?.id,
    check && (check.ratio === null ? 'no capacity' : shownRatio(check.ratio)),
    element.status,
    sentences(
      remedies.map(({ message }) => message),
      ' Or: ',
    ),
    sentences([
      ...(failing ? route.reasons.filter((reason) => route.test ?? reason.rule === undefined) : []).map(
        cited,
      ),
      ...(route?.status === 'needs-approval' ? route.approvals : []).map(cited),
      ...findings.map(cited),
      ...[route, ...findings].flatMap((open) => open?.missing ?? []).map(question),
    ]),
  ];
}

/** What concerns no one row: the verdict, the building's findings, and the warnings. */
const projectSheet = ({ name, edition, status, findings, warnings }: Evaluation): OutputSheet => ({
  name: 'Project',
  rows: [
    ['Subject', 'Status', 'Message'],
    ['project', status, [name, edition].filter(Boolean).join(', ')],
    ...findings.map((finding) => [finding.id, finding.status, cited(finding)]),
    ...warnings.map((note) => ['warning', undefined, cited(note)]),
  ],
});

/** Writes each element's row back with its result. */
export async function writeResults(output: string, loaded: LoadedProject, result: Evaluation): Promise<void> {
  const { resultSheets, singleTable } = await import('@charline/schedule/index.js');
  const { writeCsv, writeXlsx } = await import('@charline/tables/index.js');
  const sheets = resultSheets(loaded, result.elements.map(resultCells));
  const csv = extname(output).toLowerCase() === '.csv';
  await writeOutput(
    output,
    await (csv ? writeCsv(singleTable(sheets)) : writeXlsx([...sheets, projectSheet(result)])),
  );
}
