import type { RouteModule } from '../route';

export const calculationRoute: RouteModule = () => ({ routes: [] });
