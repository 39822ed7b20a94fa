import { compareTests } from '@charline/evaluation';
import { Inject } from '@nestjs/common';
import { ArgsType, Context, Field, Query, Resolver } from '@nestjs/graphql';
import { COSTS, type Workload } from '../graphql/workload';
import { Store } from '../store';
import { ArgsOf } from '../types/declare';
import { TestComparisonType } from '../types/results';
import { ProjectArgs, withProject } from './project-source';

@ArgsType()
class CompareTestsArgs extends ProjectArgs {
  @Field(() => String, { description: 'The id of an element.' })
  element!: string;

  @Field(() => [String], {
    nullable: true,
    description: "The ids of up to three tests or records; the element's leads and nearest tests if absent.",
  })
  tests?: string[];
}

@Resolver()
export class LeadResolver {
  constructor(@Inject(Store) private readonly store: Store) {}

  @Query(() => TestComparisonType, {
    description:
      'Test records beside an element, each with the facts that it lacks and a request to its maker.',
  })
  compareTests(@ArgsOf(CompareTestsArgs) args: CompareTestsArgs, @Context() workload: Workload) {
    const { element, tests, units } = args;
    return withProject(args, workload, ({ project, warnings }) => {
      workload.add(COSTS.explained);
      return compareTests(project, { element, tests, units, warnings, store: this.store.assemblies });
    });
  }
}
