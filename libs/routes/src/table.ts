import { calculationRoute, resistanceRatio } from './calculated';
import { citedDesignRoute } from './cited';
import { componentAdditiveRoute } from './component-additive';
import { testRoutes } from './fire-test';
import { membraneRoute } from './membrane';
import { heavyTimberRoute } from './prescriptive/heavy-timber';
import { prescriptiveRoutes } from './prescriptive/items';
import { noRatingRoute } from './prescriptive/no-rating';
import type { Gauge, RouteModule } from './route';

/** The routes that a rule may name. Where two are equally good, the earlier is recommended. */
export const ROUTES = {
  'no-rating': { title: 'No rating required', run: noRatingRoute },
  'heavy-timber': { title: 'Heavy timber size', run: heavyTimberRoute },
  nds: { title: 'Calculation by NDS Chapter 16', run: calculationRoute },
  'nlt-decking': { title: 'Calculation as lumber decking', run: calculationRoute },
  'nlt-abutting-edges': { title: 'Calculation with char at abutting edges', run: calculationRoute },
  'component-additive': { title: 'Component additive method', run: componentAdditiveRoute },
  membrane: { title: 'Membrane of the wall or ceiling', run: membraneRoute },
  'certified-design': { title: 'Certified design', run: citedDesignRoute('certifiedDesign') },
  prescriptive: { title: 'Prescriptive design', run: prescriptiveRoutes },
  'approved-source': { title: 'Design from an approved source', run: citedDesignRoute('approvedSource') },
  test: { title: 'Fire test', run: testRoutes },
  'connection-protection': { title: 'Protection of the connection', run: calculationRoute },
  'nlt-one-dimensional': { title: 'Calculation with one-dimensional char', run: calculationRoute },
  'alternative-method': { title: 'Alternative method', run: citedDesignRoute('alternativeMethod') },
} as const satisfies Record<string, { title: string; run: RouteModule }>;

export type RouteName = keyof typeof ROUTES;

/** The routes that work from the element's own section and loads, so that a change to those can mend them. */
export const CALCULATED_ROUTES: readonly RouteName[] = [
  'nds',
  'nlt-decking',
  'nlt-abutting-edges',
  'nlt-one-dimensional',
  'component-additive',
  'connection-protection',
];

/** The routes that turn on the strength of a section, each with its quick measure. */
export const GAUGES: Partial<Record<RouteName, Gauge>> = {
  nds: resistanceRatio,
  'nlt-decking': resistanceRatio,
  'nlt-abutting-edges': resistanceRatio,
  'nlt-one-dimensional': resistanceRatio,
};

export const ROUTE_NAMES = Object.keys(ROUTES) as RouteName[];
