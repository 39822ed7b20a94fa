import { type Lead, type Route, type Status, worstStatus } from '@charline/result';
import { missingOf } from '@charline/rules';
import type { RouteContext, RouteDraft, RouteOutcome } from './route';
import { type Selected, selectRoutes } from './selection';
import { ROUTES } from './table';

const completed = (draft: RouteDraft, title: string, citation: string): Route => ({
  id: draft.id,
  title,
  citation,
  reasons: [],
  approvals: [],
  checks: [],
  missing: [],
  conditions: [],
  assumptions: [],
  warnings: [],
  remedies: [],
  ...(draft as Partial<Route>),
  status: draft.status,
});

/** A module's verdict is no better than what the rules and the requirement leave settled. */
function qualified(route: Route, { opening, approvals }: Selected, { required }: RouteContext): Route {
  if (route.status === 'not-applicable') return route;
  const settled = opening.filter(({ missing }) => missing.length === 0);
  // The requirement knows better than these rules what to ask about the rating.
  const questions = settled.length > 0 ? [] : missingOf(opening).filter(({ field }) => field !== 'rating');
  const ceilings: Status[] = [route.status];
  if (approvals.length > 0) ceilings.push('needs-approval');
  if (settled.length === 0 || required.minutes === null) ceilings.push('undetermined');
  return {
    ...route,
    status: worstStatus(ceilings),
    reasons: [...settled.map(({ note }) => note), ...route.reasons],
    approvals: [...approvals.map(({ note }) => note), ...route.approvals],
    missing: missingOf([...(required.minutes === null ? [required] : []), { missing: questions }, route]),
  };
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
    const { name: id, opening, closing } = selected;
    if (only?.includes(id) === false) continue;
    const { title, run } = ROUTES[id];
    const citation = (closing[0] ?? opening[0])?.note.citation ?? '';
    if (closing.length > 0) {
      routes.push(
        completed(
          { id, status: 'not-applicable', reasons: closing.map(({ note }) => note) },
          title,
          citation,
        ),
      );
      continue;
    }
    const outcome = opening.every(lacksBasics) ? untried(id) : await run(context, id);
    routes.push(
      ...outcome.routes.map((draft) => qualified(completed(draft, title, citation), selected, context)),
    );
    leads.push(...(outcome.leads ?? []));
  }
  return { routes, leads };
}
