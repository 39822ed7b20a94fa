import { jointPenetration } from '@charline/mechanics';
import { type Char, charOn } from '../timber/char';
import { CHECKS, compare, present, SECTION, type Term, type WorkedCheck } from '../worksheet';
import { type CharredMember, exposedFaces, leftOf } from './residual-section';

const BEARING = CHECKS.bearing;
const SEAT_LENGTH = { field: 'seat.length', question: 'How long is the seat?' };
export const INTERIOR_SEAT = {
  field: 'seat.interiorLength',
  question: 'How long is the seat at each support that the beam runs over?',
};
const AS_AT_ENDS = {
  assumption: {
    message: 'With no seat.interiorLength given, each interior seat is taken to be {} long, as at the ends.',
  },
};

function interiorSeat({ element: { seat = {} } }: CharredMember): Term {
  const label = 'Interior seat length';
  return seat.interiorLength === undefined && seat.length !== undefined
    ? SECTION.given('l_si', 'in', label, seat.length, AS_AT_ENDS)
    : SECTION.asked('l_si', 'in', label, seat.interiorLength, INTERIOR_SEAT);
}

/** Each reaction on what is left of its seat, which chars at each exposed edge. FDS 3.2.3, Table 3.3.2. */
export function bearingChecks(member: CharredMember): WorkedCheck[] {
  const { element, actions, size, timber, char, strength, faces } = member;
  const { seat, forces } = element;
  if (!seat && !forces?.interiorReaction) return [];

  const open = ({ depth }: Char) => {
    const symbol = depth.symbol.replace('a_char', 'a_s');
    return BEARING.work(symbol, 'in', 'Char into the open joint', jointPenetration, depth);
  };
  const usual = seat?.sealed ? char.effective : open(char);
  const loss = (on: Char) => (on === char ? usual : seat?.sealed ? on.effective : open(on));
  const width = leftOf(BEARING, ['b_s', 'Bearing width left'], size.width, faces.width.map(loss), usual);
  const soffit = exposedFaces(element).includes('bottom') ? [loss(charOn(char, 'bottom'))] : [];

  function check(reaction: Term, whole: Term, edges: readonly Term[], mark: '' | 'i'): WorkedCheck {
    const where = mark ? ', interior' : '';
    const length = leftOf(BEARING, [`l_sf${mark}`, `Bearing length left${where}`], whole, edges, usual);
    // A seat that has burnt away fails whatever its design value, so none is asked for.
    const FcPerp = width.value === 0 || length.value === 0 ? undefined : timber.bearing();
    const label = `Bearing capacity${where}`;
    const capacity = BEARING.product(`R'_f${mark}`, 'lb', label, strength.bearing, FcPerp, width, length);
    return compare('bearing', reaction, capacity, mark);
  }

  const endSeat = SECTION.asked('l_s', 'in', 'Seat length', seat?.length, SEAT_LENGTH);
  return present([
    seat && actions.reaction && check(actions.reaction, endSeat, soffit, ''),
    // The fire reaches an interior seat from the span on each side of it.
    actions.interiorReaction &&
      check(actions.interiorReaction, interiorSeat(member), [...soffit, ...soffit], 'i'),
  ]);
}
