import type { RouteModule } from '../route';
import { connectionRoute } from './connection';
import { resistanceRoute } from './resistance';

export { demandsOf, demandsPerUnitLoad, type ElementDemands, normalChecks, strengthChecks } from './demands';
export { longestTime } from './endurance';
export { LONGEST_TIMBER_MINUTES } from './fire';
export { resistanceRatio } from './resistance';

export const calculationRoute: RouteModule = (context, id) => ({
  routes: [(id === 'connection-protection' ? connectionRoute : resistanceRoute)(context, id)],
});
