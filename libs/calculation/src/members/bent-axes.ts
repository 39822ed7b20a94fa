import { type Term, ZERO } from '../worksheet';
import { type Bend, momentCapacity, weakAxisBend } from './bending';
import { compressedLength } from './bracing';
import { totalEccentricity } from './column-stability';
import { type CharredMember, shiftOf } from './residual-section';

/** Bending about one axis of a member under axial load. */
export interface BentAxis extends ReturnType<typeof momentCapacity> {
  readonly moment: Term;
  readonly eccentricity: Term;
  readonly mark: '' | 'y';
}

/** The axes about which the member is bent, by a moment or by its load's distance from the centroid. */
export function bentAxes(member: CharredMember): { strong?: BentAxis; weak?: BentAxis } {
  const { element, actions, faces } = member;
  const e = totalEccentricity('', element.eccentricity, shiftOf(faces.depth, ''));
  const ey = totalEccentricity('y', element.weakEccentricity, shiftOf(faces.width, 'y'));
  const { sagging, hogging } = actions;
  const moment = (hogging && (!sagging || hogging.value > sagging.value) ? hogging : sagging) ?? ZERO;
  // An upright member may be bent either way, and so may any member by an eccentric load.
  const sense = hogging || actions.height || e !== ZERO ? 'n' : '';
  const axis = (mark: BentAxis['mark'], moment: Term, eccentricity: Term, bend: Bend) =>
    moment === ZERO && eccentricity === ZERO
      ? undefined
      : { mark, moment, eccentricity, ...momentCapacity(member, bend) };
  return {
    strong: axis('', moment, e, { sense, edge: '', unbraced: compressedLength(member) }),
    weak: axis('y', actions.weakMoment ?? ZERO, ey, weakAxisBend(member)),
  };
}
