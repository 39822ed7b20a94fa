import type { Check, Remedy } from './shape/calculation';
import type { ElementResult, Route } from './shape/evaluation';
import { passes } from './status';

/** Rounding in the last digits must not fail a design that is exactly at its limit. */
export const withinLimit = (ratio: number | null): boolean => ratio !== null && ratio <= 1 + 1e-9;

/** The check with the worst ratio. */
export const governingCheck = (checks: readonly Check[]): Check | undefined =>
  checks.reduce<Check | undefined>(
    (worst, check) => (worst && (worst.ratio ?? Infinity) >= (check.ratio ?? Infinity) ? worst : check),
    undefined,
  );

/** The worst check other than a panel's joint, whose ratio is the same under any load and often the highest. */
export const strengthCheck = (checks: readonly Check[]): Check | undefined =>
  governingCheck(checks.filter(({ id }) => id !== 'joint'));

export const jointCheck = (checks: readonly Check[]): Check | undefined =>
  governingCheck(checks.filter(({ id }) => id === 'joint'));

/** The checks that a summary shows: the worst of strength, then a panel's joint. */
export const headlineChecks = (checks: readonly Check[]): Check[] =>
  [strengthCheck(checks), jointCheck(checks)].filter((check) => check !== undefined);

/** The route that an element's status rests on. */
export const governingRoute = (element: ElementResult): Route | undefined =>
  element.routes.find((route) => route.id === element.governing);

/** The remedies to show for an element: its governing route's, or failing those the first route's that has any. */
export const remediesOf = (element: ElementResult): readonly Remedy[] =>
  passes(element.status)
    ? []
    : ([governingRoute(element), ...element.routes].find((route) => route?.remedies.length)?.remedies ?? []);
