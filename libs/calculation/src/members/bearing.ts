import { jointPenetration, residualDimension } from '@charline/mechanics';
import { CHECKS, compare, number, SECTION, type Term, type WorkedCheck } from '../worksheet';
import { type CharredMember, exposedFaces } from './residual-section';

const BEARING = CHECKS.bearing;
const SEAT_LENGTH = { field: 'seat.length', question: 'How long is the seat?' };

/** The end reaction on what is left of the seat, which chars at each exposed edge. FDS 3.2.3, Table 3.3.2. */
export function bearingChecks(member: CharredMember): WorkedCheck[] {
  const { element, actions, size, timber, char, strength, faces } = member;
  if (!element.seat || !actions.reaction) return [];
  const loss = element.seat.sealed
    ? char.effective
    : BEARING.work('a_s', 'in', 'Char into the open joint', jointPenetration, char.depth);
  const left = (symbol: string, label: string, whole: Term, edges: number) =>
    BEARING.work(symbol, 'in', label, residualDimension, whole, number(edges), loss);
  const seat = SECTION.asked('l_s', 'in', 'Seat length', element.seat.length, SEAT_LENGTH);
  const width = left('b_s', 'Bearing width left', size.width, faces.width);
  const length = left('l_sf', 'Bearing length left', seat, exposedFaces(element).includes('bottom') ? 1 : 0);
  // A seat that has burnt away fails whatever its design value, so none is asked for.
  const FcPerp = width.value === 0 || length.value === 0 ? undefined : timber.bearing();
  const capacity = BEARING.product("R'_f", 'lb', 'Bearing capacity', strength.bearing, FcPerp, width, length);
  return [compare('bearing', actions.reaction, capacity)];
}
