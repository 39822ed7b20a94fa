import { governingCheck, passes, type Route, showRatio, statusRank } from '@charline/result';

function outcome(route: Route): string {
  const check = governingCheck(route.checks);
  const ratio = typeof check?.ratio === 'number' ? ` (${check.id} ratio ${showRatio(check.ratio)})` : '';
  if (route.status === 'undetermined') return `is undetermined${ratio}`;
  if (!passes(route.status)) return `does not cover it${ratio}`;
  return `covers it${ratio}${route.status === 'needs-approval' ? ", with the building official's approval" : ''}`;
}

const best = (routes: readonly Route[]): Route | undefined =>
  routes.toSorted((one, other) => statusRank(one.status) - statusRank(other.status))[0];

/** The best test beside the best calculation, where an element has both. */
export function compareTestAndCalculation(routes: readonly Route[]): string | undefined {
  const test = best(routes.filter((route) => route.test));
  const calculation = test && best(routes.filter((route) => route.timberMinutes !== undefined));
  return calculation && `Calculation ${outcome(calculation)}; test ${test.test?.id} ${outcome(test)}.`;
}
