import type { RouteModule } from '../route';
import { connectionRoute } from './connection';
import { resistanceRoute } from './resistance';

export { passesUnaided, resistanceRatio } from './resistance';

export const calculationRoute: RouteModule = (context, id) => ({
  routes: [(id === 'connection-protection' ? connectionRoute : resistanceRoute)(context, id)],
});
