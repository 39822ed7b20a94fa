import type { RouteModule } from '../route';

export const testRoutes: RouteModule = () => ({ routes: [] });
