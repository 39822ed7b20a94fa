import type { Check } from './shape/calculation';
import type { ElementResult, Route } from './shape/evaluation';

/** Rounding in the last digits must not fail a design that is exactly at its limit. */
export const withinLimit = (ratio: number | null): boolean => ratio !== null && ratio <= 1 + 1e-9;

/** The check with the worst ratio. */
export const governingCheck = (checks: readonly Check[]): Check | undefined =>
  checks.reduce<Check | undefined>(
    (worst, check) => (worst && (worst.ratio ?? Infinity) >= (check.ratio ?? Infinity) ? worst : check),
    undefined,
  );

/** The route that an element's status rests on. */
export const governingRoute = (element: ElementResult): Route | undefined =>
  element.routes.find((route) => route.id === element.governing);
