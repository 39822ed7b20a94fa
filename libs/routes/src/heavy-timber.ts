import type { RouteModule } from './route';

export const heavyTimberRoute: RouteModule = () => ({ routes: [] });
