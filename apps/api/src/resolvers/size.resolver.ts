import { sizeElements } from '@charline/evaluation';
import { ArgsType, Context, Field, Query, Resolver } from '@nestjs/graphql';
import { COSTS, type Workload } from '../graphql/workload';
import { ArgsOf } from '../types/declare';
import { SizingType } from '../types/results';
import { ProjectArgs, withProject } from './project-source';

@ArgsType()
class SizeArgs extends ProjectArgs {
  @Field(() => [String], { nullable: true, description: 'The ids of the elements to size; all if absent.' })
  elements?: string[];
}

@Resolver()
export class SizeResolver {
  @Query(() => SizingType, {
    description:
      'The least standard section that passes in fire and for normal strength. Deflection and vibration are not checked.',
  })
  size(@ArgsOf(SizeArgs) args: SizeArgs, @Context() workload: Workload) {
    const { elements, units } = args;
    return withProject(args, workload, ({ project, warnings }) => {
      workload.add((elements ?? project.elements).length * COSTS.sized);
      return sizeElements(project, { elements, units, warnings });
    });
  }
}
