import { type Change, withChange } from '@charline/project';
import { requireOf } from '@charline/requirements';
import {
  type ElementResult,
  type Finding,
  passes,
  type Remedy,
  type Route,
  statusRank,
  withinLimit,
} from '@charline/result';
import { CALCULATED_ROUTES, type RouteContext, type RouteName, ROUTES, tryRoutes } from '@charline/routes';
import { contextOf } from '../assess';
import { worstNormalRatio, worstRatio } from '../ratios';
import { betterGrade, largerSection } from './material';
import type { Option, Search } from './option';
import { moreBoards, requiredBoards, thickerCover } from './protection';
import {
  continuousBracing,
  lighterLiveLoad,
  longerSeat,
  shorterHeight,
  shorterSpan,
  tighterJoint,
} from './structure';

const FINDERS = [
  largerSection,
  betterGrade,
  thickerCover,
  tighterJoint,
  continuousBracing,
  longerSeat,
  shorterSpan,
  shorterHeight,
  lighterLiveLoad,
];

const fails = ({ status }: Pick<Finding, 'status'>): boolean => status === 'not-satisfied';

/** A search runs the route's module alone, outside the rules engine. */
function searchOf(context: RouteContext, id: RouteName, findings: readonly Finding[]): Search {
  const { element, code } = context;
  const passing = async (change: Change) => {
    const { routes } = await ROUTES[id].run({ ...context, element: withChange(element, change) }, id);
    return routes.find(({ status }) => passes(status));
  };
  const ratioWith = async (change: Change) => {
    const route = await passing(change);
    return route ? Math.max(worstRatio(route.checks), worstNormalRatio(route.checks)) : Infinity;
  };
  const tooSmall = (all: readonly Finding[]) => all.some((one) => one.id === 'minimum-size' && fails(one));
  return {
    element,
    units: code.units,
    ratioWith,
    passesWith: async (change) => withinLimit(await ratioWith(change)),
    passesInFireWith: async (change) => (await passing(change)) !== undefined,
    largeEnoughWith: async (change) =>
      !tooSmall(findings) || !tooSmall((await requireOf(withChange(element, change), code)).findings),
  };
}

/** Evaluates an option in full, rules and all: the route must pass, and no finding may be the worse for it. */
async function verified(
  { action, change, fireOnly }: Option,
  context: RouteContext,
  id: RouteName,
  before: readonly Finding[],
): Promise<Remedy | undefined> {
  const changed = withChange(context.element, change);
  const { required, findings } = await requireOf(changed, context.code);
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
    `${action.charAt(0).toUpperCase()}${action.slice(1)}.`,
    route.status === 'needs-approval' && `The route ${id} then needs the building official's approval.`,
    fireOnly && !withinLimit(worstNormalRatio(route.checks)) && 'It still fails at normal temperature.',
    left.length > 0 && `Still to resolve: ${left.join(', ')}.`,
  ];
  return { message: sentences.filter(Boolean).join(' '), change };
}

async function optionsFor(context: RouteContext, id: RouteName, findings: readonly Finding[]) {
  const { element, required, code } = context;
  const search = searchOf(context, id, findings);
  const covered = await moreBoards(required.protectionMinutes)(search);
  // Where the construction type wants boards that the element lacks, every other remedy comes with them.
  const boards = requiredBoards(element, required.protectionMinutes, code.units);
  if (boards && (await search.passesInFireWith(boards.change))) return covered;
  const base = boards
    ? searchOf({ ...context, element: withChange(element, boards.change) }, id, findings)
    : search;
  const options: Option[] = [];
  for (const find of FINDERS) {
    for (const option of await find(base))
      options.push(
        boards
          ? {
              ...option,
              action: `${boards.action}, and ${option.action}`,
              change: { ...boards.change, ...option.change },
            }
          : option,
      );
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
  const routes: Route[] = [];
  for (const route of result.routes) {
    const remedies: Remedy[] = [];
    if (isCalculated(route) && fails(route) && (!solved || full.element.route === route.id))
      for (const option of await optionsFor(context, route.id, result.findings)) {
        const remedy = await verified(option, context, route.id, result.findings);
        if (remedy) remedies.push(remedy);
      }
    routes.push(remedies.length > 0 ? { ...route, remedies } : route);
  }
  return routes;
}
