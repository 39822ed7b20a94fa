import { heavyTimberSize } from '@charline/requirements';
import type { RouteModule } from '../route';

/** The sizes of IBC 2304.11 in place of a rating. They never earn an hourly one. */
export const heavyTimberRoute: RouteModule = async ({ element, code }, id) => {
  const { status, message, citation, provisions, unconfirmed, missing, conditions } = await heavyTimberSize(
    element,
    code,
  );
  const note = { message, citation, provisions, ...(unconfirmed && { unconfirmed }) };
  const notes = status === 'needs-approval' ? { approvals: [note] } : { reasons: [note] };
  return { routes: [{ id, status, ...notes, missing, conditions }] };
};
