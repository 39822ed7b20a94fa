import { type Lead, type Route, worstStatus } from '@charline/result';
import { missingOf } from '@charline/rules';
import type { RouteContext, RouteDraft, RouteModule } from './route';
import { type Selected, selectRoutes } from './selection';
import { ROUTES } from './table';

/** A draft with all that it leaves out. */
const completed = ({ id, title, citation, ...draft }: RouteDraft, selected: Selected): Route => ({
  id,
  title: title ?? ROUTES[selected.name].title,
  citation: citation ?? selected.citation,
  ...draft,
  reasons: draft.reasons ?? [],
  approvals: draft.approvals ?? [],
  checks: draft.checks ?? [],
  missing: draft.missing ?? [],
  conditions: draft.conditions ?? [],
  assumptions: draft.assumptions ?? [],
  warnings: draft.warnings ?? [],
  remedies: draft.remedies ?? [],
});

/** A module's verdict is no better than what the rules and the requirement leave settled. */
function qualified(
  route: Route,
  { reasons, approvals, assumptions, conditions, questions }: Selected,
  { required }: RouteContext,
): Route {
  if (route.status === 'not-applicable') return route;
  const unsettled = reasons.length === 0 || questions.length > 0 || required.minutes === null;
  const ceiling = unsettled ? 'undetermined' : approvals.length > 0 ? 'needs-approval' : 'satisfied';
  return {
    ...route,
    status: worstStatus([route.status, ceiling]),
    reasons: [...reasons, ...route.reasons],
    approvals: [...approvals, ...route.approvals],
    assumptions: [...route.assumptions, ...assumptions],
    conditions: route.status === 'not-satisfied' ? route.conditions : [...route.conditions, ...conditions],
    missing: missingOf([...(required.minutes === null ? [required] : []), { missing: questions }, route]),
  };
}

function outcomeOf(
  { name: id, closures, startable }: Selected,
  context: RouteContext,
): ReturnType<RouteModule> {
  if (closures.length > 0) return { routes: [{ id, status: 'not-applicable', reasons: closures }] };
  if (!startable) return { routes: id === 'test' ? [] : [{ id, status: 'undetermined' }] };
  return ROUTES[id].run(context, id);
}

export interface Tried {
  readonly routes: readonly Route[];
  readonly leads: readonly Lead[];
}

/** Runs the module of each route that the rules open, and says why the others are closed; or of `only` some. */
export async function tryRoutes(context: RouteContext, only?: readonly string[]): Promise<Tried> {
  const routes: Route[] = [];
  const leads: Lead[] = [];
  for (const selected of await selectRoutes(context)) {
    if (only?.includes(selected.name) === false) continue;
    const outcome = await outcomeOf(selected, context);
    routes.push(...outcome.routes.map((draft) => qualified(completed(draft, selected), selected, context)));
    leads.push(...(outcome.leads ?? []));
  }
  return { routes, leads };
}
