import { type Lead, type Route, type Status, worstStatus } from '@charline/result';
import { missingOf } from '@charline/rules';
import { blankRoute, type RouteContext, type RouteDraft, type RouteOutcome } from './route';
import { type Selected, selectRoutes } from './selection';
import { ROUTES } from './table';

/** A module's verdict is no better than what the rules and the requirement leave settled. */
function qualified(draft: RouteDraft, selected: Selected, { required }: RouteContext): Route {
  const { name, citation, opening, approvals } = selected;
  const route: Route = Object.assign(blankRoute(draft.id, ROUTES[name].title, citation), draft);
  if (route.status === 'not-applicable') return route;
  const settled = opening.filter(({ missing }) => missing.length === 0);
  // The requirement knows better than these rules what to ask about the rating.
  const questions = settled.length > 0 ? [] : missingOf(opening).filter(({ field }) => field !== 'rating');
  const ceilings: Status[] = [route.status];
  if (approvals.length > 0) ceilings.push('needs-approval');
  if (settled.length === 0 || required.minutes === null) ceilings.push('undetermined');
  return Object.assign(route, {
    status: worstStatus(ceilings),
    reasons: [...settled.map(({ note }) => note), ...route.reasons],
    approvals: [...approvals.map(({ note }) => note), ...route.approvals],
    missing: missingOf([...(required.minutes === null ? [required] : []), { missing: questions }, route]),
  });
}

/** No module can start without the product and a rating. */
const lacksBasics = ({ missing }: Selected['opening'][number]): boolean =>
  missing.some(({ field }) => field === 'product' || field === 'rating');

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
  const leads: Lead[] = [];
  for (const selected of await selectRoutes(context)) {
    const { name: id, opening, closed } = selected;
    if (only?.includes(id) === false) continue;
    if (closed) {
      routes.push(closed);
      continue;
    }
    const outcome = opening.every(lacksBasics) ? untried(id) : await ROUTES[id].run(context, id);
    for (const draft of outcome.routes) routes.push(qualified(draft, selected, context));
    leads.push(...(outcome.leads ?? []));
  }
  return { routes, leads };
}
