import type { SentFile } from '@charline/narrative/options';
import { readInput } from './files';
import { type LoadedProject, pathFrom } from './load-project';

/** The files that a project's attachments name, each with the path that it was read from. */
export async function loadAttachments({
  project: { attachments = [] },
  files: [projectFile = ''],
}: LoadedProject): Promise<(SentFile & { readonly path: string })[]> {
  const loaded = [];
  for (const name of new Set(attachments.map(({ file }) => file))) {
    const path = pathFrom(projectFile, name);
    loaded.push({ name, path, bytes: await readInput(path) });
  }
  return loaded;
}
