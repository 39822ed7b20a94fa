import { compareTypes, listProvisions } from '@charline/evaluation';
import { type Edition, EDITIONS } from '@charline/project';
import { part } from '@charline/result/shape/notes';
import { ArgsType, Context, Field, Query, Resolver } from '@nestjs/graphql';
import { z } from 'zod';
import { COSTS, levelsCost, type Workload } from '../graphql/workload';
import { ArgsOf } from '../types/declare';
import { enumType, outputType } from '../types/outputs';
import { TypeComparisonType } from '../types/results';
import { ProjectArgs, UnitsArgs, withProject } from './project-source';

const EditionType = enumType('Edition', EDITIONS);

const ProvisionType = outputType(
  part('Provision', 'A table value or limit that a local amendment can change.', {
    provision: z.string().describe('The name that an amendment gives.'),
    value: z.string().describe("The model code's value."),
    unconfirmed: z.boolean().describe('It was not checked against the printed code.'),
  }),
);

@ArgsType()
class ProvisionsArgs extends UnitsArgs {
  @Field(() => EditionType, { nullable: true, description: 'IBC 2024 if absent.' })
  edition?: Edition;
}

@Resolver()
export class BuildingResolver {
  @Query(() => TypeComparisonType, {
    description:
      "Every construction type for the project's building: whether it is permitted, and what it asks.",
  })
  constructionTypes(@ArgsOf(ProjectArgs) args: ProjectArgs, @Context() workload: Workload) {
    workload.add(COSTS.comparedTypes);
    return withProject(args, workload, ({ project }) => {
      workload.add(COSTS.comparedTypes * levelsCost(project));
      return compareTypes(project, { units: args.units });
    });
  }

  @Query(() => [ProvisionType], { description: "What a project's amendments can change." })
  provisions(@ArgsOf(ProvisionsArgs) { edition, units }: ProvisionsArgs) {
    return listProvisions(edition, units);
  }
}
