import type { RouteModule } from '../route';

/** The rules open this route only where no rating is required, which leaves nothing to check. */
export const noRatingRoute: RouteModule = (_context, id) => ({ routes: [{ id, status: 'satisfied' }] });
