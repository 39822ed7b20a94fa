import { InputError, type Problem, readDocument, refusal, type SourceDocument } from '@charline/input';
import { parseProject } from '@charline/project';
import type { UnitSystem } from '@charline/result';
import { readSchedule, type Schedule } from '@charline/schedule';
import { readWorksheet, withVerifications } from '@charline/submittal';
import { ArgsType, Field } from '@nestjs/graphql';
import { COSTS, levelsCost, type Workload } from '../graphql/workload';
import { bytesOf, FileInput } from '../types/files';
import { ProjectInputType } from '../types/inputs';
import { enumType } from '../types/outputs';

const UnitSystemType = enumType('UnitSystem', ['us', 'si']);

@ArgsType()
export class UnitsArgs {
  @Field(() => UnitSystemType, { nullable: true, description: 'US if absent.' })
  units?: UnitSystem;
}

@ArgsType()
export class ScheduleArgs extends UnitsArgs {
  @Field(() => FileInput, {
    nullable: true,
    description:
      "A member schedule (CSV, TSV, Revit text or XLSX), whose rows follow the project's own elements.",
  })
  schedule?: FileInput;

  @Field(() => [FileInput], {
    nullable: true,
    description:
      "A firm's completed verification worksheets, which count beside the project's own verifications.",
  })
  verifications?: FileInput[];
}

/** The ways that a request gives a project. */
@ArgsType()
export class ProjectArgs extends ScheduleArgs {
  @Field(() => ProjectInputType, { nullable: true })
  project?: object;

  @Field(() => String, { nullable: true, description: 'The text of a project file, in place of project.' })
  text?: string;
}

/** Reading is work too: about an element's for each thousand characters, and for each YAML alias. */
const readingCost = (text: string): number => text.length / 1000 + (text.match(/\*/g)?.length ?? 0);

async function read(value: unknown, args: ScheduleArgs, workload: Workload): Promise<Schedule> {
  const { schedule: file, verifications = [] } = args;
  let project = parseProject(value);
  workload.add(levelsCost(project));
  for (const sheet of verifications) {
    workload.add(COSTS.schedule);
    project = withVerifications(project, await readWorksheet(bytesOf(sheet), sheet.name ?? undefined));
  }
  if (!file) return { project, warnings: [], rows: [] };
  workload.add(COSTS.schedule);
  return readSchedule(bytesOf(file), { project, file: file.name ?? 'schedule' });
}

/** A problem in the schedule has its place already. */
const located = (problems: readonly Problem[], document: SourceDocument): Problem[] => [
  ...document.locate(problems.filter(({ file }) => file === undefined)),
  ...problems.filter(({ file }) => file !== undefined),
];

/** Reads the project of a request and runs `use` on it. Problems that either finds in a text get their lines. */
export async function withProject<T>(
  args: ProjectArgs,
  workload: Workload,
  use: (read: Schedule) => T | Promise<T>,
): Promise<T> {
  const { project, text, schedule } = args;
  if (project && text !== undefined) throw refusal('Give the project as project or as text, not both.');
  if (!project && text === undefined && !schedule) throw refusal('Give a project, its text, or a schedule.');
  if (text === undefined) return use(await read(project ?? {}, args, workload));
  workload.add(readingCost(text));
  const document = readDocument(text);
  try {
    return await use(await read(document.value, args, workload));
  } catch (error) {
    throw error instanceof InputError ? new InputError(located(error.problems, document)) : error;
  }
}
