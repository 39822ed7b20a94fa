import { evaluateProject } from '@charline/evaluation';
import { inFile } from '@charline/input';
import type { UnitSystem } from '@charline/result';
import type { Revision } from '@charline/submittal';
import { loadProject } from './load-project';
import { withStore } from './with-store';

/** A project or schedule as it stood at one issue, evaluated by today's rules and records. */
export async function loadRevision(
  file: string,
  projectFile?: string,
  units?: UnitSystem,
): Promise<Revision> {
  const { project } = await loadProject(file, projectFile);
  const evaluation = await inFile(file, () =>
    withStore((store) => evaluateProject(project, { store, units })),
  );
  return { project, evaluation };
}
