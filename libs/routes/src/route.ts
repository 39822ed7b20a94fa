import type { TestIndex } from '@charline/assemblies';
import type { Element } from '@charline/project';
import type { Code } from '@charline/requirements';
import type { Lead, Missing, Note, Requirement, Route, Status } from '@charline/result';

/** How much to work out: the status and checks; also endurance and notes; also steps, section and curve. */
export type Detail = 'verdict' | 'summary' | 'explain';

/** The wall or floor that a member lies within, judged at the rating that the member needs. */
export interface Shield {
  readonly element: Element;
  readonly required: Requirement;
  readonly status: Status;
  /** Of the route that it takes. */
  readonly title?: string;
  readonly conditions: readonly Note[];
  readonly missing: readonly Missing[];
}

export interface RouteContext {
  readonly element: Element;
  readonly required: Requirement;
  /** The rating to show. */
  readonly minutes: number;
  readonly code: Code;
  readonly tests: TestIndex;
  readonly detail: Detail;
  readonly shield?: Shield;
  /** The time at which an explained section is drawn; the rating if absent. */
  readonly sectionMinutes?: number;
}

/** What a module finds. The dispatcher adds the rules' reasons, questions and approvals, and empty lists. */
export type RouteDraft = Pick<Route, 'id' | 'status'> & Partial<Route>;

export interface RouteOutcome {
  readonly routes: readonly RouteDraft[];
  readonly leads?: readonly Lead[];
}

/** Every route has this signature. `id` is the route that the rule named. */
export type RouteModule = (context: RouteContext, id: string) => RouteOutcome | Promise<RouteOutcome>;

/**
 * A route's worst ratio in fire and, where that passes and `inFireOnly` is not set, at normal temperature. It is
 * Infinity where a fact is missing, and absent where the element fails for a cause that no strength would mend.
 */
export type Gauge = (context: RouteContext, id: string, inFireOnly: boolean) => number | undefined;
