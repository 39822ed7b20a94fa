import type { Project } from '@charline/project';
import { Option } from 'commander';
import { readInput } from './files';

export const verificationsOption = (): Option =>
  new Option('--verifications <file>', "a firm's completed worksheet; may be repeated").argParser(
    (file, earlier: readonly string[] = []) => [...earlier, file],
  );

/** A project with the checked rows of each worksheet beside its own verifications. */
export async function withWorksheets(project: Project, files: readonly string[] = []): Promise<Project> {
  if (files.length === 0) return project;
  const { readWorksheet, withVerifications } = await import('@charline/submittal/index.js');
  const sheets = await Promise.all(files.map(async (file) => readWorksheet(await readInput(file), file)));
  return withVerifications(project, sheets.flat());
}
