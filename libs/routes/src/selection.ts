import { type Decision, stage } from '@charline/rules';
import { z } from 'zod';
import { CITING_FIELDS } from './cited-design';
import type { RouteContext } from './route';
import { ROUTE_NAMES, type RouteName } from './table';

const selection = stage('routes', z.strictObject({ route: z.enum(ROUTE_NAMES) }));

type RouteDecision = Decision<{ route: RouteName }>;

/** What the rules say of one route. */
export interface Selected {
  readonly name: RouteName;
  /** Rules that open it, or would if more were known. */
  readonly opening: readonly RouteDecision[];
  /** Why it does not exist for this element. */
  readonly closing: readonly RouteDecision[];
  /** What the building official must accept for it. */
  readonly approvals: readonly RouteDecision[];
}

/** Asks `rules/routes` which routes are open. A route that no rule mentions is left out. */
export async function selectRoutes({ element, required, minutes, code }: RouteContext): Promise<Selected[]> {
  const { fired, undecided } = await selection.decide(
    {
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
    },
    code.edition,
  );
  const selected = new Map<RouteName, Record<'opening' | 'closing' | 'approvals', RouteDecision[]>>();
  const add = (decision: RouteDecision, list: 'opening' | 'closing' | 'approvals') => {
    const lists = selected.get(decision.params.route) ?? { opening: [], closing: [], approvals: [] };
    selected.set(decision.params.route, lists);
    lists[list].push(decision);
  };
  for (const decision of fired)
    add(
      decision,
      decision.type === 'route' ? 'opening' : decision.type === 'approval' ? 'approvals' : 'closing',
    );
  for (const decision of undecided) if (decision.type === 'route') add(decision, 'opening');
  return ROUTE_NAMES.flatMap((name) => {
    const lists = selected.get(name);
    return lists && lists.opening.length + lists.closing.length > 0 ? [{ name, ...lists }] : [];
  });
}
