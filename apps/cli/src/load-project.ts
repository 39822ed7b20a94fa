import { dirname, extname, isAbsolute, join } from 'node:path';
import { readProject } from '@charline/evaluation';
import { decodeText, inFile, InputError, readDocument, refusal } from '@charline/input';
import type { Project } from '@charline/project';
import type { Schedule } from '@charline/schedule';
import { Option } from 'commander';
import { readInput } from './files';

const PROJECT_EXTENSIONS = ['.yaml', '.yml', '.json'];
const TABLE_EXTENSIONS = ['.csv', '.tsv', '.tab', '.xlsx', '.xlsm', '.xlsb', '.xls', '.ods'];

export interface LoadedProject extends Schedule {
  /** Every file that was read. */
  readonly files: readonly string[];
}

interface ProjectFile {
  readonly file: string;
  readonly text: string;
  readonly project: Project;
}

export const projectOption = (): Option =>
  new Option(
    '--project <file>',
    'with a schedule: the project that gives its building, mapping and defaults',
  );

/** By its extension, or for a pipe or Revit's .txt by its content. */
function isTable(file: string, bytes: Buffer): boolean {
  const extension = extname(file).toLowerCase();
  if (PROJECT_EXTENSIONS.includes(extension)) return false;
  if (TABLE_EXTENSIONS.includes(extension) || bytes.toString('latin1', 0, 4) === 'PK\x03\x04') return true;
  return !/^ *(?:\{ *(?:"|$)|(?:charline|building|elements|schedule) *:)/m.test(decodeText(bytes));
}

const projectIn = (file: string, bytes: Buffer): Promise<ProjectFile> =>
  inFile(file, () => {
    const text = decodeText(bytes);
    return { file, text, project: readProject(text, file) };
  });

async function withSchedule(file: string, bytes: Buffer, owner?: ProjectFile): Promise<LoadedProject> {
  const { readSchedule } = await import('@charline/schedule/index.js');
  const named = owner?.project.schedule?.forces?.file;
  const path = owner && named && pathFrom(owner.file, named);
  const forces = path ? await readInput(path) : undefined;
  try {
    const schedule = await readSchedule(bytes, { project: owner?.project, file, forces });
    return { ...schedule, files: [owner?.file, file, path].flatMap((read) => read || []) };
  } catch (error) {
    if (!(error instanceof InputError) || !owner) throw error;
    const settings = error.problems.filter((problem) => problem.file === undefined);
    const rows = error.problems.filter((problem) => problem.file !== undefined);
    throw new InputError([...readDocument(owner.text, owner.file).locate(settings), ...rows]);
  }
}

/** The path that a project gives starts from its own folder, and may have been typed on Windows. */
export function pathFrom(projectFile: string, typed: string): string {
  const path = typed.replaceAll('\\', '/');
  return isAbsolute(path) ? path : join(dirname(projectFile), path);
}

/**
 * Reads what a command names: a project, with the schedule that it names, or a schedule. `projectFile` lends a
 * schedule its building and settings, and the schedule takes the place of the one that it names.
 */
export async function loadProject(file: string, projectFile?: string): Promise<LoadedProject> {
  if (/\.ifc(?:zip)?$/i.test(file))
    throw refusal(`A model has no loads or grades. First run: charline import ${file} -o members.xlsx`, {
      file,
    });
  const bytes = await readInput(file);
  if (await inFile(file, () => isTable(file, bytes))) {
    const owner = projectFile ? await projectIn(projectFile, await readInput(projectFile)) : undefined;
    return withSchedule(file, bytes, owner);
  }
  if (projectFile) throw refusal('This is a project already. --project goes with a schedule.', { file });
  const owner = await projectIn(file, bytes);
  const { schedule } = owner.project;
  if (!schedule) return { project: owner.project, warnings: [], rows: [], files: [file] };
  if (schedule.file === undefined) {
    const message = `Name the schedule under file, or check it with: charline check SCHEDULE --project ${file}`;
    throw new InputError(readDocument(owner.text, file).locate([{ path: ['schedule'], message }]));
  }
  const path = pathFrom(file, schedule.file);
  return withSchedule(path, await readInput(path), owner);
}
