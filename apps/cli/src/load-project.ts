import { decodeText, type Project, readProject } from '@charline/project';
import { inFile, readInput } from './files';

export interface LoadedProject {
  readonly project: Project;
}

/** Reads the project file that a command names. */
export async function loadProject(file: string): Promise<LoadedProject> {
  const bytes = await readInput(file);
  return inFile(file, () => ({ project: readProject(decodeText(bytes), file) }));
}
