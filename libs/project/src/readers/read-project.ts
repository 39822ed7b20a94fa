import { InputError, readDocument } from '@charline/input';
import { parseProject } from './parse';
import type { Project } from '../schema/project';

/**
 * Reads and checks the text of a project file, or throws an `InputError` with the line of every problem.
 * `check` may find further problems, which get their lines too.
 */
export function readProject(text: string, file?: string, check?: (project: Project) => unknown): Project {
  const document = readDocument(text, file);
  try {
    const project = parseProject(document.value);
    check?.(project);
    return project;
  } catch (error) {
    throw error instanceof InputError ? new InputError(document.locate(error.problems)) : error;
  }
}
