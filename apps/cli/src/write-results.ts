import { stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { refusal } from '@charline/input';
import type { Evaluation } from '@charline/result';
import { writeOutput } from './files';
import type { LoadedProject } from './load-project';

async function replacesAny(output: string, inputs: readonly string[]): Promise<boolean> {
  const [target, ...read] = await Promise.all(
    [output, ...inputs].map((file) => stat(file, { bigint: true }).catch(() => undefined)),
  );
  return target !== undefined && read.some((input) => input?.ino === target.ino && input.dev === target.dev);
}

/** What writes the results to `output`. A name that will not do is refused here, before any work is done. */
export async function resultsWriter(
  output: string,
  loaded: LoadedProject,
): Promise<(result: Evaluation) => Promise<void>> {
  const format = extname(output).slice(1).toLowerCase();
  if (format !== 'csv' && format !== 'xlsx')
    throw refusal('The name of the output sets its format. End it with .xlsx or .csv.', { file: output });
  if (await replacesAny(output, loaded.files))
    throw refusal('The results would replace a file that is being checked. Name another.', { file: output });
  const { resultsFile } = await import('@charline/schedule/index.js');
  return async (result) => writeOutput(output, await resultsFile(loaded, result, format));
}
