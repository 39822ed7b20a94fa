import { inFile } from '@charline/input';
import type { UnitSystem } from '@charline/result';
import type { Revision } from '@charline/submittal';
import { Field, InputType } from '@nestjs/graphql';
import type { Evaluator } from '../evaluator';
import type { Workload } from '../graphql/workload';
import { FileInput } from '../types/files';
import { ProjectInputType } from '../types/inputs';
import { withProject } from './project-source';

@InputType({ description: 'An earlier revision: a project or its text, a schedule, or both.' })
export class RevisionInput {
  @Field(() => ProjectInputType, { nullable: true })
  project?: object | null;

  @Field(() => String, { nullable: true, description: 'The text of a project file, in place of project.' })
  text?: string | null;

  @Field(() => FileInput, { nullable: true })
  schedule?: FileInput | null;
}

/** Reads and evaluates an earlier revision. A problem in it is said to be there, and not in the project. */
export const earlierRevision = (
  { project, text, schedule }: RevisionInput,
  evaluator: Evaluator,
  workload: Workload,
  units?: UnitSystem,
): Promise<Revision> =>
  inFile('the earlier revision', () =>
    withProject(
      { project: project ?? undefined, text: text ?? undefined, schedule: schedule ?? undefined },
      workload,
      async (read) => ({
        project: read.project,
        evaluation: await evaluator.evaluate(read, { units }, workload),
      }),
    ),
  );
