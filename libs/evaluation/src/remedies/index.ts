import { type Element, withChange } from '@charline/project';
import { requireOf } from '@charline/requirements';
import {
  capitalized,
  type ElementResult,
  type Finding,
  passes,
  type Remedy,
  type Route,
  statusRank,
  withinLimit,
} from '@charline/result';
import {
  CALCULATED_ROUTES,
  GAUGES,
  type RouteContext,
  type RouteName,
  ROUTES,
  requireWithFirestops,
  tryRoutes,
} from '@charline/routes';
import { contextOf } from '../assess';
import { undeparted } from '../departures';
import { worstNormalRatio } from '../ratios';
import { tooSmall } from '../sections';
import { betterGrade, largerSection } from './material';
import type { Option, Search } from './option';
import { builtAsItem } from './prescriptive';
import { moreBoards, requiredBoards, thickerCover, thickerSheathing } from './protection';
import {
  continuousBracing,
  lighterLiveLoad,
  longerSeat,
  shorterHeight,
  shorterSpan,
  tighterJoint,
} from './structure';

/** In the order in which their remedies are listed. */
const FINDERS = [
  largerSection,
  betterGrade,
  thickerCover,
  tighterJoint,
  thickerSheathing,
  continuousBracing,
  longerSeat,
  shorterSpan,
  shorterHeight,
  lighterLiveLoad,
];

/** Those that can mend more than a want of strength. */
const BEYOND_STRENGTH = [largerSection, thickerCover, tighterJoint, thickerSheathing];

const fails = ({ status }: Pick<Finding, 'status'>): boolean => status === 'not-satisfied';

/** A search runs the route's gauge or module alone, outside the rules engine. */
function searchOf(element: Element, context: RouteContext, id: RouteName, findings: readonly Finding[]) {
  const { required, code } = context;
  const gauge = (changed: Element, inFireOnly: boolean) =>
    GAUGES[id]?.(contextOf(changed, required, context), id, inFireOnly);
  const ratio = gauge(element, false);
  const search: Search = {
    element,
    units: code.units,
    ratio: ratio ?? Infinity,
    ratioOf: (changed) => gauge(changed, false) ?? Infinity,
    async passesInFireWith(change) {
      const changed = withChange(element, change);
      if (GAUGES[id]) return withinLimit(gauge(changed, true) ?? null);
      const { routes } = await ROUTES[id].run(contextOf(changed, required, context), id);
      return routes.some(({ status }) => passes(status));
    },
    largeEnoughWith: async (change) =>
      !tooSmall(findings) || !tooSmall((await requireOf(withChange(element, change), code)).findings),
  };
  return { search, strengthHelps: ratio !== undefined };
}

/** Evaluates an option in full, rules and all: the route must pass, and no finding may be the worse for it. */
async function verified(
  { action, change, fireOnly }: Option,
  context: RouteContext,
  id: RouteName,
  before: readonly Finding[],
): Promise<Remedy | undefined> {
  const changed = withChange(context.element, change);
  const { required, findings } = await requireWithFirestops(changed, context);
  const [route] = (await tryRoutes(contextOf(changed, required, context), [id])).routes;
  const worse = findings.some(
    (finding) =>
      finding.status !== 'not-applicable' &&
      statusRank(finding.status) >
        statusRank(before.find((old) => old.id === finding.id)?.status ?? 'satisfied'),
  );
  if (!route || !passes(route.status) || worse) return undefined;
  const left = findings.filter(fails).map(({ title }) => title.toLowerCase());
  const sentences = [
    `${capitalized(action)}.`,
    route.status === 'needs-approval' && "It then needs the building official's approval.",
    fireOnly && !withinLimit(worstNormalRatio(route.checks)) && 'It still fails at normal temperature.',
    left.length > 0 && `Still to resolve: ${left.join(', ')}.`,
  ];
  return { message: sentences.filter(Boolean).join(' '), change };
}

const together = (first: Option, second: Option): Option => ({
  ...second,
  action: `${first.action}, and ${second.action}`,
  change: { ...first.change, ...second.change },
});

async function optionsFor(
  context: RouteContext,
  route: Route & { id: RouteName },
  findings: readonly Finding[],
) {
  const { id } = route;
  const { element } = context;
  const own = searchOf(element, context, id, findings);
  const covered = await moreBoards(context, own.search);
  // Where the construction type or a rating past 2 h wants boards that the element lacks, every other remedy comes
  // with them.
  const boards = requiredBoards(context);
  if (boards && (await own.search.passesInFireWith(boards.change))) return covered;
  const { search, strengthHelps } = boards
    ? searchOf(withChange(element, boards.change), context, id, findings)
    : own;
  // A grade that is not in the tables has not failed: it is a question.
  const gradeKnown = !route.missing.some(({ field }) => field === 'grade' || field === 'species');
  const options: Option[] = [];
  for (const find of FINDERS) {
    const helps = (strengthHelps || BEYOND_STRENGTH.includes(find)) && (find !== betterGrade || gradeKnown);
    const found = helps ? await find(search) : [];
    options.push(...(boards ? found.map((option) => together(boards, option)) : found));
    if (find === betterGrade) options.push(...covered);
  }
  return options;
}

const isCalculated = (route: Route): route is Route & { id: RouteName } =>
  CALCULATED_ROUTES.includes(route.id as RouteName);

/**
 * The routes of an element, each failing calculation with the smallest changes that pass it. There are none where
 * another calculation is satisfied, unless the element names the failing one.
 */
export async function withRemedies(result: ElementResult, full: RouteContext): Promise<readonly Route[]> {
  const context: RouteContext = { ...full, detail: 'verdict' };
  const solved = result.routes.some((route) => isCalculated(route) && route.status === 'satisfied');
  const findings = undeparted(result.findings);
  const routes: Route[] = [];
  for (const route of result.routes) {
    const remedies: Remedy[] = [];
    if (isCalculated(route) && fails(route) && (!solved || full.element.route === route.id))
      for (const option of await optionsFor(context, route, findings)) {
        const remedy = await verified(option, context, route.id, findings);
        if (remedy) remedies.push(remedy);
      }
    if (route.id === 'prescriptive' && fails(route) && !solved)
      for (const option of builtAsItem(route, context)) {
        const remedy = await verified(option, context, 'prescriptive', findings);
        if (remedy) remedies.push(remedy);
      }
    routes.push(remedies.length > 0 ? { ...route, remedies } : route);
  }
  return routes;
}
