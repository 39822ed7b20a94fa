import type { Loaded } from '../cross-section';
import { hangerLength } from '../loads/spans';
import { LOADS, present, type Term } from '../worksheet';

const BRACING = {
  field: 'bracing',
  question: 'Is the compression edge braced continuously, or over what length is it unbraced?',
};
export const BOTTOM_BRACING = {
  field: 'bottomBracing',
  question:
    'Where the moment is negative the bottom edge is in compression, and a deck does not brace it. Is it braced continuously, or over what length is it unbraced?',
};
const UNBRACED = {
  assumption: { message: 'The member is braced sideways only at its supports.', routine: true },
};
const BOTTOM_UNBRACED = {
  assumption: {
    message: 'With no bottomBracing given, the bottom edge is taken as braced only at the supports.',
  },
};

/** The length over which a member can buckle sideways; none where it is braced throughout. */
export function unbracedLength({ element, actions }: Loaded): Term | undefined {
  const { bracing, spans, weakAxisHeight } = element;
  if (actions.height)
    return weakAxisHeight
      ? LOADS.given('H_y', 'ft', 'Unbraced height, weak axis', weakAxisHeight)
      : actions.height;
  if (bracing === 'continuous') return undefined;
  const lengths = spans ?? present([hangerLength(element)]);
  if (bracing !== undefined || lengths.length === 0)
    return LOADS.asked('l_u', 'ft', 'Unbraced length', bracing, BRACING);
  const { left = 0, right = 0 } = element.cantilevers ?? {};
  return LOADS.given('l_u', 'ft', 'Unbraced length', Math.max(...lengths, left, right), UNBRACED);
}

/** The same for a negative moment. What braces the top edge, such as a deck, does not hold the bottom. */
export function bottomLength(member: Loaded): Term | undefined {
  const { bottomBracing, spans, cantilevers: { left = 0, right = 0 } = {} } = member.element;
  if (member.actions.height) return unbracedLength(member);
  if (bottomBracing === 'continuous') return undefined;
  const label = 'Unbraced length, bottom edge';
  const lengths = spans ?? present([hangerLength(member.element)]);
  if (bottomBracing !== undefined || lengths.length === 0)
    return LOADS.asked('l_un', 'ft', label, bottomBracing, BOTTOM_BRACING);
  return LOADS.given('l_un', 'ft', label, Math.max(...lengths, left, right), BOTTOM_UNBRACED);
}

/** The longer of the two, of those edges that a moment compresses. */
export function compressedLength(member: Loaded): Term | undefined {
  const { sagging, hogging } = member.actions;
  if (!hogging) return unbracedLength(member);
  const [top, bottom] = [sagging && unbracedLength(member), bottomLength(member)];
  return top && (!bottom || top.value > bottom.value || Number.isNaN(top.value)) ? top : bottom;
}
