import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { evaluateProject, readProject } from '@charline/evaluation';
import { decodeText, inFile, refusal } from '@charline/input';
import { counted, type ProvisionItem } from '@charline/result';
import type { Recorded } from '@charline/submittal';
import type { Command } from 'commander';
import { readInput, writeOutput } from '../files';
import { verificationsOption, withWorksheets } from '../firm-verifications';
import { loadProject, projectOption } from '../load-project';
import { withProgress } from '../progress';
import { paragraph, print, printable } from '../terminal/layout';
import { tallyOf, verificationLines } from '../terminal/verification';
import { withStore } from '../with-store';

interface VerifyOptions {
  readonly json?: boolean;
  readonly output?: string;
  readonly from?: string;
  readonly verifications?: readonly string[];
  readonly referenceMethods?: boolean;
  readonly project?: string;
}

async function listOf(file: string, { project: owner, verifications, referenceMethods }: VerifyOptions) {
  const { project, rows, files } = await loadProject(file, owner);
  const whole = await withWorksheets(project, verifications);
  const { edition, verification } = await inFile(file, () =>
    withStore((store) =>
      withProgress((onProgress) =>
        evaluateProject(whole, { verify: true, referenceMethods, store, onProgress }),
      ),
    ),
  );
  const projectFile = rows.length === 0 || files.length > 1 ? files[0] : undefined;
  return { project, projectFile, edition, items: verification?.items ?? [] };
}

/** Writes a worksheet's checks into the project's file, and says what it did. */
async function record(file: string, sheet: string, options: VerifyOptions): Promise<string[]> {
  const { readWorksheet, recordVerifications } = await import('@charline/submittal/index.js');
  const checks = await readWorksheet(await readInput(sheet), sheet);
  const { project, projectFile, ...list } = await listOf(file, { ...options, referenceMethods: true });
  if (projectFile === undefined)
    throw refusal(
      'A schedule holds no verifications. Name its project with --project, or use --verifications.',
      { file },
    );
  const { verifications, amendments, taken, warnings } = recordVerifications(project, list, checks);
  for (const warning of warnings) process.stderr.write(`warning: ${printable(warning)}\n`);
  if (taken === 0)
    return [`Nothing was recorded: no row that this project rests on is marked under Verified.`];
  await rewrite(projectFile, { verifications, amendments });
  return [
    `Recorded ${counted(taken, 'check')} in ${projectFile}.`,
    ...amendments.map(({ provision, value }) => `Amended ${provision} to ${value}. Check the results again.`),
  ];
}

async function rewrite(file: string, added: Pick<Recorded, 'verifications' | 'amendments'>): Promise<void> {
  const { readProjectText, rewriteProjectText } = await import('@charline/input/yaml/rewrite.js');
  const source = decodeText(await readInput(file));
  const was = readProjectText(source);
  const amendments = [was.amendments ?? [], added.amendments].flat();
  const now = {
    ...was,
    ...(added.amendments.length > 0 && { amendments }),
    verifications: added.verifications,
  };
  const text = rewriteProjectText(now, source);
  // A file that would not open again is never written.
  await inFile(file, () => readProject(text, file));
  await writeOutput(file, text);
}

async function writeSheet(output: string, items: readonly ProvisionItem[]): Promise<string> {
  const { writeWorksheet } = await import('@charline/submittal/index.js');
  const earlier = existsSync(output) ? await readInput(output) : undefined;
  const format = extname(output).toLowerCase() === '.csv' ? 'csv' : 'xlsx';
  await writeOutput(output, await inFile(output, () => writeWorksheet(items, format, earlier)));
  return `Wrote ${output}${earlier?.length ? ', keeping what was typed in it' : ''}.`;
}

async function verify(file: string, options: VerifyOptions): Promise<void> {
  const { json, output, from } = options;
  if (output !== undefined && !/\.(xlsx|csv)$/i.test(output))
    throw refusal('The name of the worksheet sets its format. End it with .xlsx or .csv.', { file: output });
  const done = from === undefined ? [] : await record(file, from, options);
  const { items } = await listOf(file, options);
  if (output !== undefined) done.push(await writeSheet(output, items));
  if (json) return print([JSON.stringify({ items }, null, 2)]);
  print([
    ...(done.length > 0 ? done.map(printable) : [...verificationLines(items), '']),
    ...paragraph('', tallyOf(items)),
  ]);
}

export function defineVerify(program: Command): void {
  program
    .command('verify')
    .description('list the provisions, values and equations to check against the printed standards')
    .argument('<file>', 'a project (YAML, JSON) or a schedule (CSV, XLSX)')
    .option('--json', 'print the list as JSON')
    .option('-o, --output <file>', 'write it as a worksheet, .xlsx or .csv; what was typed in one is kept')
    .option('--from <file>', 'write a completed worksheet into the project, keeping its comments')
    .addOption(verificationsOption())
    .option('--reference-methods', 'also list what the second opinions rest on')
    .addOption(projectOption())
    .action(verify);
}
