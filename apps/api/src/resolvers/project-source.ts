import { InputError, parseProject, type Project, readDocument, refusal } from '@charline/project';
import type { UnitSystem } from '@charline/result';
import { ArgsType, Field } from '@nestjs/graphql';
import type { Workload } from '../graphql/workload';
import { ProjectInputType } from '../types/inputs';
import { enumType } from '../types/outputs';

/** The ways that a request gives a project. */
export interface ProjectSource {
  readonly project?: unknown;
  readonly text?: string;
}

const UnitSystemType = enumType('UnitSystem', ['us', 'si']);

@ArgsType()
export class UnitsArgs {
  @Field(() => UnitSystemType, { nullable: true, description: 'US if absent.' })
  units?: UnitSystem;
}

@ArgsType()
export class ProjectArgs extends UnitsArgs {
  @Field(() => ProjectInputType, { nullable: true })
  project?: object;

  @Field(() => String, { nullable: true, description: 'The text of a project file, in place of project.' })
  text?: string;
}

/** Reading is work too: about an element's for each thousand characters, and for each YAML alias. */
const readingCost = (text: string): number => text.length / 1000 + (text.match(/\*/g)?.length ?? 0);

/** Reads the project of a request and runs `use` on it. Problems that either finds in a text get their lines. */
export async function withProject<T>(
  { project, text }: ProjectSource,
  workload: Workload,
  use: (project: Project) => T | Promise<T>,
): Promise<T> {
  if (text === undefined) return use(parseProject(project));
  if (project !== undefined) throw refusal('Give the project as project or as text, not both.');
  workload.add(readingCost(text));
  const document = readDocument(text);
  try {
    return await use(parseProject(document.value));
  } catch (error) {
    throw error instanceof InputError ? new InputError(document.locate(error.problems)) : error;
  }
}
