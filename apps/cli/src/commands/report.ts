import { extname, resolve } from 'node:path';
import { evaluateProject } from '@charline/evaluation';
import { inFile, refusal } from '@charline/input';
import {
  NARRATIVE_FORMATS,
  type NarrativeFormat,
  type NarrativeOptions,
  PAPERS,
} from '@charline/narrative/options';
import { subjectText, type UnitSystem } from '@charline/result';
import type { Command } from 'commander';
import { writeOutput } from '../files';
import { verificationsOption, withWorksheets } from '../firm-verifications';
import { loadAttachments } from '../load-attachments';
import { loadProject, projectOption } from '../load-project';
import { loadRevision } from '../load-revision';
import { choiceOption, unitsOption } from '../options';
import { withProgress } from '../progress';
import { printable } from '../terminal/layout';
import { withStore } from '../with-store';

interface ReportOptions extends Omit<NarrativeOptions, 'format' | 'since'> {
  readonly since?: string;
  readonly verifications?: readonly string[];
  readonly output: string;
  readonly units: UnitSystem;
  readonly project?: string;
}

const EXTENSIONS = NARRATIVE_FORMATS.map((format) => `.${format}`).join(', ');

/** With more elements than this, the results are most of the command's memory. */
const MANY_ELEMENTS = 5_000;

/** Left alone, V8 lets the heap grow to four times what is in use before it collects. */
async function holdHeapClose(): Promise<void> {
  (await import('node:v8')).setFlagsFromString('--heap-growing-percent=50');
}

function formatOf(output: string): NarrativeFormat {
  const format = NARRATIVE_FORMATS.find((name) => `.${name}` === extname(output).toLowerCase());
  if (!format)
    throw refusal(`The name of the output sets its format. End it with one of ${EXTENSIONS}.`, {
      file: output,
    });
  return format;
}

async function report(
  file: string,
  { output, units, project: owner, since: earlier, verifications, ...options }: ReportOptions,
): Promise<void> {
  const format = formatOf(output);
  const loaded = await loadProject(file, owner);
  const { files, warnings: unread } = loaded;
  const project = await withWorksheets(loaded.project, verifications);
  const since = earlier === undefined ? undefined : await loadRevision(earlier, owner, units);
  const attachments = await loadAttachments(loaded);
  if ([...files, ...attachments.map(({ path }) => path)].some((input) => resolve(input) === resolve(output)))
    throw refusal('The output would replace an input. Name another file.', { file: output });
  if (project.elements.length > MANY_ELEMENTS) await holdHeapClose();
  const { evaluateForNarrative, writeNarrative } = await import('@charline/narrative/index.js');
  const { bytes, draft, warnings, notExamined } = await inFile(file, async () => {
    const evaluation = await withStore((store) =>
      evaluateForNarrative(
        project,
        (asked) =>
          withProgress((onProgress) =>
            evaluateProject(project, { ...asked, units, store, warnings: unread, onProgress }),
          ),
        options,
      ),
    );
    const narrative = await withProgress(
      (onProgress) =>
        writeNarrative(project, evaluation, { ...options, format, since, attachments, onProgress }),
      process.stderr,
      'Typesetting',
    );
    return {
      ...narrative,
      notExamined: (options.element ?? options.departure) === undefined ? evaluation.notExamined : [],
    };
  });
  await writeOutput(output, bytes);
  for (const warning of [...unread.map(({ message }) => message), ...warnings])
    process.stderr.write(`warning: ${printable(warning)}\n`);
  const note = draft ? ', marked as a draft: something in it fails, is undetermined or is disputed' : '';
  process.stdout.write(`Wrote ${printable(output)}${note}.\n`);
  if (notExamined.length > 0)
    process.stdout.write(
      `Not examined, as it says: ${notExamined.map(({ id }) => subjectText(id)).join(', ')}.\n`,
    );
}

export function defineReport(program: Command): void {
  program
    .command('report')
    .description('write the compliance narrative for the building official; exits 0 once it is written')
    .argument('<file>', 'a project (YAML, JSON) or a schedule (CSV, XLSX)')
    .requiredOption('-o, --output <file>', `the file to write: ${EXTENSIONS}`)
    .option('--element <id>', 'write a short memo on this element alone')
    .option('--departure <id>', 'write that request to the building official alone')
    .option('--since <file>', 'add the changes since that earlier revision')
    .addOption(verificationsOption())
    .option('--notes', 'write the code summary and notes for the drawings, on a page or two')
    .option('--all-working', 'work every distinct element in full, not only the governing ones')
    .addOption(projectOption())
    .addOption(unitsOption())
    .addOption(choiceOption('--paper <size>', 'page size', PAPERS).default('letter'))
    .option('--date <yyyy-mm-dd>', "the date of issue (default: the cover's, or today)")
    .option('--reference-methods', 'add the times that other published methods give, for information')
    .action(report);
}
