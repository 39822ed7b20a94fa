import { refusal } from '@charline/input';
import type { Evaluation } from '@charline/result';
import { Inject } from '@nestjs/common';
import { ArgsType, Context, Field, Float, Query, Resolver } from '@nestjs/graphql';
import { Evaluator } from '../evaluator';
import type { Workload } from '../graphql/workload';
import { ArgsOf } from '../types/declare';
import { ProjectInputType } from '../types/inputs';
import { EvaluationType } from '../types/results';
import { type ProjectArgs, ScheduleArgs, withProject } from './project-source';

const MINUTES_IN_A_DAY = 1440;

@ArgsType()
class EvaluationArgs extends ScheduleArgs {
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

  @Field(() => [String], {
    nullable: true,
    description:
      'The ids of the elements to answer for, each in the light of all the others. Part of a project never passes.',
  })
  only?: string[];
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
  constructor(@Inject(Evaluator) private readonly evaluator: Evaluator) {}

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

  private run(args: EvaluationArgs & ProjectArgs, workload: Workload): Promise<Evaluation> {
    const { explain, units, sectionMinutes, only } = args;
    if (sectionMinutes !== undefined && (sectionMinutes < 0 || sectionMinutes > MINUTES_IN_A_DAY))
      throw refusal(`Give a time from 0 to ${MINUTES_IN_A_DAY} minutes.`, { path: ['sectionMinutes'] });
    return withProject(args, workload, (read) =>
      this.evaluator.evaluate(read, { explain, units, sectionMinutes, only }, workload),
    );
  }
}
