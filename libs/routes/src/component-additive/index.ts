import type { RouteModule } from '../route';

export const componentAdditiveRoute: RouteModule = () => ({ routes: [] });
