import { readProjectText } from './file';
import type { OpenProject } from './values';

const FIRST = 'office-iv-c.yaml';

const FILES = import.meta.glob<string>('../../../../examples/*.yaml', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const opened = (fileName: string, source: string): OpenProject => ({
  fileName,
  source,
  project: readProjectText(source),
});

/** The shipped examples that are whole in one file, the simplest first. */
export const EXAMPLES: readonly OpenProject[] = Object.entries(FILES)
  .map(([path, source]) => opened(path.replace(/.*\//, ''), source))
  .filter(({ project }) => project.schedule === undefined)
  .sort((one, other) => Number(other.fileName === FIRST) - Number(one.fileName === FIRST));

export const blankProject = (): OpenProject => opened('project.yaml', 'charline: 1\nname: New project\n');
