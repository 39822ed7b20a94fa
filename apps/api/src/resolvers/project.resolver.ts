import { describeProject } from '@charline/project';
import { ArgsType, Context, Field, Query, Resolver } from '@nestjs/graphql';
import type { Workload } from '../graphql/workload';
import { ArgsOf } from '../types/declare';
import { FileData } from '../types/file-data';
import { withProject } from './project-source';

@ArgsType()
class ParseDocumentArgs {
  @Field(() => String, { description: 'The text of a project file, YAML or JSON.' })
  text!: string;
}

@Resolver()
export class ProjectResolver {
  @Query(() => FileData, {
    description: 'Checks a project file, and returns it in the form that evaluate takes.',
  })
  parseDocument(@ArgsOf(ParseDocumentArgs) args: ParseDocumentArgs, @Context() workload: Workload) {
    return withProject(args, workload, ({ project }) => project.input);
  }

  @Query(() => FileData, {
    description:
      'The tree of project file fields, with titles, choices and where each applies, for building forms.',
  })
  projectFields() {
    return describeProject();
  }
}
