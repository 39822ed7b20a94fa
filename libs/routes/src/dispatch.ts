import { type Lead, type Route, worstStatus } from '@charline/result';
import { missingOf } from '@charline/rules';
import { type RouteContext, type RouteDraft, routeOf, type RouteOutcome } from './route';
import { type Selected, selectRoutes } from './selection';
import { ROUTES } from './table';

/** A module's verdict is no better than what the rules and the requirement leave settled. */
function qualified(draft: RouteDraft, selected: Selected, { required }: RouteContext): Route {
  const { name, citation, reasons, approvals, questions } = selected;
  const route = routeOf(draft, ROUTES[name].title, citation);
  if (route.status === 'not-applicable') return route;
  const unsettled = reasons.length === 0 || questions.length > 0 || required.minutes === null;
  const ceiling = unsettled ? 'undetermined' : approvals.length > 0 ? 'needs-approval' : 'satisfied';
  route.status = worstStatus([route.status, ceiling]);
  route.reasons = reasons.concat(route.reasons);
  route.approvals = approvals.concat(route.approvals);
  if (unsettled || route.missing.length > 0)
    route.missing = missingOf([
      ...(required.minutes === null ? [required] : []),
      { missing: questions },
      route,
    ]);
  return route;
}

const untried = (id: string): RouteOutcome => ({
  routes: id === 'test' ? [] : [{ id, status: 'undetermined' }],
});

export interface Tried {
  readonly routes: readonly Route[];
  readonly leads: readonly Lead[];
}

/** Runs the module of each route that the rules open, and says why the others are closed; or of `only` some. */
export async function tryRoutes(context: RouteContext, only?: readonly string[]): Promise<Tried> {
  const routes: Route[] = [];
  let leads: Lead[] = [];
  for (const selected of await selectRoutes(context)) {
    const { name: id, startable, closed } = selected;
    if (only?.includes(id) === false) continue;
    if (closed) {
      routes.push(closed);
      continue;
    }
    const outcome = startable ? await ROUTES[id].run(context, id) : untried(id);
    for (const draft of outcome.routes) routes.push(qualified(draft, selected, context));
    if (outcome.leads) leads = leads.concat(outcome.leads);
  }
  return { routes, leads };
}
