import { memory } from '@charline/requirements';
import type { Route } from '@charline/result';
import { type Decision, type Outcome, stage } from '@charline/rules';
import { z } from 'zod';
import { CITING_FIELDS } from './cited-design';
import { blankRoute, type RouteContext } from './route';
import { ROUTE_NAMES, type RouteName, ROUTES } from './table';

const selection = stage('routes', z.strictObject({ route: z.enum(ROUTE_NAMES) }));

type RouteDecision = Decision<{ route: RouteName }>;

/** What the rules say of one route. */
export interface Selected {
  readonly name: RouteName;
  /** Rules that open it, or would if more were known. */
  readonly opening: readonly RouteDecision[];
  /** What the building official must accept for it. */
  readonly approvals: readonly RouteDecision[];
  readonly citation: string;
  /** The whole answer, where the route does not exist for this element. */
  readonly closed?: Route;
}

function selectedIn({ fired, undecided }: Outcome<{ route: RouteName }>): Selected[] {
  return ROUTE_NAMES.flatMap((name) => {
    const own = fired.filter(({ params }) => params.route === name);
    const possible = [...own, ...undecided.filter(({ params }) => params.route === name)];
    const opening = possible.filter(({ type }) => type === 'route');
    const approvals = own.filter(({ type }) => type === 'approval');
    const closing = own.filter(({ type }) => type !== 'route' && type !== 'approval');
    const citation = (closing[0] ?? opening[0])?.note.citation;
    if (citation === undefined) return [];
    const reasons = closing.map(({ note }) => note);
    const closed = closing[0] && Object.assign(blankRoute(name, ROUTES[name].title, citation), { reasons });
    return { name, opening, approvals, citation, closed };
  });
}

const selections = memory<Promise<readonly Selected[]>>();

/** Asks `rules/routes` which routes are open. A route that no rule mentions is left out. */
export function selectRoutes({
  element,
  required,
  minutes,
  code,
}: RouteContext): Promise<readonly Selected[]> {
  const facts = {
    kind: element.kind,
    product: element.product,
    // A rating that may yet rise is tried at what is known of it; with nothing known there is nothing to try.
    ratingMinutes: minutes > 0 ? minutes : (required.minutes ?? undefined),
    heavyTimber: required.heavyTimber,
    heavyTimberSuffices: required.heavyTimberSuffices,
    cited: CITING_FIELDS.filter((field) => element[field]),
    jointType: element.joint?.type,
    gapInches: element.joint?.gap,
    sealed: element.joint?.sealed ?? false,
    sheathingInches: element.sheathing,
    toppingMaterial: element.kind === 'wall' ? 'none' : element.topping?.material,
    keptDry: element.keptDry,
  };
  return selections(code, Object.values(facts), () => selection.decide(facts, code.edition).then(selectedIn));
}
