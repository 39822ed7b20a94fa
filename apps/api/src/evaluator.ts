import { type EvaluateOptions, evaluateProject } from '@charline/evaluation';
import type { Evaluation } from '@charline/result';
import type { Schedule } from '@charline/schedule';
import { Inject, Injectable } from '@nestjs/common';
import { COSTS, type Workload } from './graphql/workload';
import { Store } from './store';

/** Evaluates for a request: with the firm's test records, and within the request's cost. */
@Injectable()
export class Evaluator {
  constructor(@Inject(Store) private readonly store: Store) {}

  evaluate(
    { project, warnings }: Schedule,
    options: EvaluateOptions,
    workload: Workload,
  ): Promise<Evaluation> {
    const { elements, spaces } = project;
    workload.add(
      Math.min(elements.length, options.only?.length ?? Infinity) *
        ((options.explain && !options.keep) || options.verify || project.verifications?.length
          ? COSTS.explained
          : COSTS.evaluated) +
        spaces.length * COSTS.evaluated,
    );
    return evaluateProject(project, { ...options, warnings, store: this.store.assemblies });
  }
}
