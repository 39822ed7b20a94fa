import { testsNamed } from '@charline/assemblies';
import { quoted } from '@charline/input';
import type { Test } from '@charline/project';
import type { RouteContext, RouteDraft, RouteModule } from '../route';
import { distance, shortlistFor } from './shortlist';
import { judgeTest } from './verdict';

const MOST_OWN = 12;

const notFound = (id: string): RouteDraft => ({
  id: `test:${id}`,
  title: `Fire test ${id}`,
  status: 'undetermined',
  missing: [
    {
      field: `tests.${id}`,
      question: `Which test is ${quoted(id)}? It was not found. Add it under tests, import it, or correct the id.`,
    },
  ],
});

/** The project's tests of this kind and product; of many, the closest. */
function ownTests({ element, tests }: RouteContext): Test[] {
  const alike = [...tests.own.values()].filter(
    ({ kind, product }) =>
      kind === element.kind && (!product || !element.product || product === element.product),
  );
  if (alike.length <= MOST_OWN) return alike;
  return alike
    .map((test) => ({ test, apart: distance(test, element) }))
    .sort((one, other) => one.apart - other.apart || 0)
    .slice(0, MOST_OWN)
    .map(({ test }) => test);
}

/**
 * A route for each test that the element names, for the project's tests and for the closest records; a lead for
 * a record that is too thin. Only a test that is named can pass, so a bare verdict tries no other.
 */
export const testRoutes: RouteModule = async (context) => {
  const { own, catalogue } = context.tests;
  const tried = new Map(testsNamed(context.element).map((id) => [id, own.get(id) ?? catalogue.get(id)]));
  const shortlist = context.detail === 'verdict' ? undefined : await shortlistFor(context);
  if (shortlist)
    for (const test of [...ownTests(context), ...shortlist.tests.filter(({ id }) => !own.has(id))])
      tried.set(test.id, test);
  const routes: RouteDraft[] = [];
  for (const [id, test] of tried) routes.push(...(test ? await judgeTest(test, context) : [notFound(id)]));
  return { routes, leads: shortlist?.leads.filter(({ id }) => !tried.has(id) && !own.has(id)) };
};
