import { evaluateProject } from '@charline/evaluation';
import { refusal } from '@charline/project';
import type { Evaluation } from '@charline/result';
import { Inject } from '@nestjs/common';
import { ArgsType, Context, Field, Float, Query, Resolver } from '@nestjs/graphql';
import { COSTS, type Workload } from '../graphql/workload';
import { Store } from '../store';
import { ArgsOf } from '../types/declare';
import { ProjectInputType } from '../types/inputs';
import { EvaluationType } from '../types/results';
import { type ProjectSource, UnitsArgs, withProject } from './project-source';

const MINUTES_IN_A_DAY = 1440;

@ArgsType()
class EvaluationArgs extends UnitsArgs {
  @Field(() => Boolean, {
    nullable: true,
    description: "Adds each calculation's steps, section and curve, and the reference methods.",
  })
  explain?: boolean;

  @Field(() => Float, {
    nullable: true,
    description: 'The time at which explained sections are drawn; the required rating if absent.',
  })
  sectionMinutes?: number;
}

@ArgsType()
class EvaluateArgs extends EvaluationArgs {
  @Field(() => ProjectInputType)
  project!: object;
}

@ArgsType()
class EvaluateDocumentArgs extends EvaluationArgs {
  @Field(() => String, { description: 'The text of a project file, YAML or JSON.' })
  text!: string;
}

@Resolver()
export class EvaluationResolver {
  constructor(@Inject(Store) private readonly store: Store) {}

  @Query(() => EvaluationType, { description: 'The required rating and every route, for each element.' })
  evaluate(@ArgsOf(EvaluateArgs) args: EvaluateArgs, @Context() workload: Workload) {
    return this.run(args, workload);
  }

  @Query(() => EvaluationType, {
    description: 'As evaluate, from the text of a file. Problems give their line.',
  })
  evaluateDocument(@ArgsOf(EvaluateDocumentArgs) args: EvaluateDocumentArgs, @Context() workload: Workload) {
    return this.run(args, workload);
  }

  private run(args: EvaluationArgs & ProjectSource, workload: Workload): Promise<Evaluation> {
    const { explain, units, sectionMinutes } = args;
    if (sectionMinutes !== undefined && (sectionMinutes < 0 || sectionMinutes > MINUTES_IN_A_DAY))
      throw refusal(`Give a time from 0 to ${MINUTES_IN_A_DAY} minutes.`, { path: ['sectionMinutes'] });
    return withProject(args, workload, (project) => {
      workload.add(project.elements.length * (explain ? COSTS.explained : COSTS.evaluated));
      return evaluateProject(project, { explain, units, sectionMinutes, store: this.store.assemblies });
    });
  }
}
