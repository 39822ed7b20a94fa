import type { Project } from '@charline/project';
import type { ElementResult, Evaluation } from '@charline/result';
import { designsOf, familiesOf } from './content/groups';
import { covered } from './content/scope';
import type { NarrativeOptions } from './options';

/** Evaluates the project with these options among its own. */
export type Evaluate = (options: {
  readonly explain: true;
  readonly only?: readonly string[];
  readonly keep?: (result: ElementResult) => ElementResult;
}) => Promise<Evaluation>;

/** The end of a curve stays, since it tells whether the element outlasts the method. */
const withoutWorking = (result: ElementResult): ElementResult => ({
  ...result,
  references: [],
  routes: result.routes.map((route) => ({
    ...route,
    steps: undefined,
    section: undefined,
    curve: route.curve?.slice(-1).map(({ minutes }) => ({ minutes, checks: [] })),
  })),
});

function withWorking(result: ElementResult, explained: ElementResult | undefined): ElementResult {
  if (!explained) return result;
  const routes = result.routes.map((route) => {
    const { steps, section, curve } = explained.routes.find(({ id }) => id === route.id) ?? route;
    return { ...route, steps, section, curve };
  });
  return { ...result, routes, references: explained.references };
}

/**
 * An evaluation for `writeNarrative` with the same `options`, which holds the working only of the elements that the
 * document describes. The working is most of an evaluation's size, and which to print is known only at the end.
 */
export async function evaluateForNarrative(
  project: Project,
  evaluate: Evaluate,
  { allWorking, ...scope }: Pick<NarrativeOptions, 'element' | 'departure' | 'allWorking'> = {},
): Promise<Evaluation> {
  const evaluation = await evaluate({ explain: true, keep: withoutWorking });
  const only = familiesOf(designsOf(project.elements, covered(evaluation, scope)), allWorking).map(
    ({ lead }) => lead.element.id,
  );
  if (only.length === 0) return evaluation;
  const explained = new Map((await evaluate({ explain: true, only })).elements.map((one) => [one.id, one]));
  return {
    ...evaluation,
    elements: evaluation.elements.map((one) => withWorking(one, explained.get(one.id))),
  };
}
