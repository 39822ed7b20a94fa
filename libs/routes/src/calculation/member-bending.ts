import {
  beamBucklingStress,
  beamSlenderness,
  beamStability,
  effectiveLengthRow,
  leastOf,
  sectionModulus,
} from '@charline/mechanics';
import type { Element } from '@charline/project';
import { BOTTOM_BRACING } from '../doubts';
import type { Actions } from './actions';
import { hangerLength, longestSpan, STOCKY } from './buckling';
import { CLAUSES } from './clauses';
import type { Strength } from './fire';
import type { Size } from './loads';
import { isUniformSimpleSpan } from './spanning';
import { LOADS, present, type Term, Topic } from './term';
import type { BendingValue, Timber } from './timber';
import { CHECKS } from './trial';

export const RESIDUAL = new Topic('Residual section', CLAUSES.section);
const STABILITY = new Topic('Bending', CLAUSES.beamStability);

const BRACING = {
  field: 'bracing',
  question: 'Is the compression edge braced continuously, or over what length is it unbraced?',
};
const UNBRACED = {
  assumption: { message: 'The member is braced sideways only at its supports.', routine: true },
};
const BOTTOM_UNBRACED = {
  assumption: {
    message: 'With no bottomBracing given, the bottom edge is taken as braced only at the supports.',
  },
};
const LONG = {
  assumption: {
    message: 'With no span given, the volume factor takes a length of {}. Give spans for the true one.',
    routine: true,
  },
};
const LONGEST_SPAN_IN_DEPTHS = 40;

/** A beam, column or tie before the fire. */
export interface Member {
  readonly element: Element;
  readonly size: Size;
  readonly timber: Timber;
  readonly actions: Actions;
}

/** The length over which a member can buckle sideways; none where it is braced throughout. */
export function unbracedLength({ element, actions }: Member): Term | undefined {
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
export function bottomLength(member: Member): Term | undefined {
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
export function compressedLength(member: Member): Term | undefined {
  const { sagging, hogging } = member.actions;
  if (!hogging) return unbracedLength(member);
  const [top, bottom] = [sagging && unbracedLength(member), bottomLength(member)];
  return top && (!bottom || top.value > bottom.value || Number.isNaN(top.value)) ? top : bottom;
}

type Unbraced = (member: Member) => Term | undefined;

const betweenSupports: Unbraced = ({ element, actions }) => actions.height ?? longestSpan(element);

function volumeLength({ element, actions, size }: Member): Term {
  if (
    actions.height ||
    element.spans ||
    hangerLength(element) ||
    (!element.forces && element.kind === 'beam')
  )
    return actions.height ?? longestSpan(element);
  return LOADS.given('L', 'ft', 'Length', LONGEST_SPAN_IN_DEPTHS * size.depth.value, LONG);
}

export interface Resistance {
  readonly capacity: Term;
  readonly modulus: Term;
  /** RB, if it can buckle sideways. */
  readonly slenderness: number | undefined;
  /** Without CL, for a face in tension. */
  braced(): Term;
  /** The moment at which it buckles sideways, if it can. */
  buckling(): Term | undefined;
}

interface SidewaysBuckling {
  readonly RB: Term;
  readonly FbE: Term;
}

/** Of the charred section. One that is, and was, no deeper than wide does not buckle sideways. */
function sidewaysBuckling(
  member: Member,
  breadth: Term,
  depth: Term,
  strength: Strength,
  unbraced: Unbraced,
  mark: string,
): SidewaysBuckling | undefined {
  const { element, size, timber } = member;
  const sideways = mark === 'y';
  const wasDeep = sideways ? size.width.value > size.depth.value : size.depth.value > size.width.value;
  const lu = wasDeep || depth.value > breadth.value ? unbraced(member) : undefined;
  if (!lu) return undefined;
  const uniform =
    !element.forces && isUniformSimpleSpan(element) && lu.value >= (element.spans?.[0] ?? Infinity);
  const le = STABILITY.work(
    `l_eb${mark}`,
    'ft',
    'Effective length in bending',
    effectiveLengthRow(lu.value, depth.value, uniform),
    lu,
    depth,
  );
  const RB = STABILITY.work(`R_B${mark}`, '', 'Slenderness in bending', beamSlenderness, le, depth, breadth);
  const FbE = STABILITY.work(
    `F_bE${mark}`,
    'psi',
    'Buckling stress in bending',
    beamBucklingStress,
    strength.buckling,
    timber.modulus(!sideways),
    RB,
  );
  return { RB, FbE };
}

function resistanceOf(
  { Fb, size, flatUse }: BendingValue,
  volume: Term | undefined,
  modulus: Term,
  buckling: SidewaysBuckling | undefined,
  K: Term,
  mark: string,
): Resistance {
  const { bending } = CHECKS;
  const FbE = buckling?.FbE;
  const stress = bending.product(`F_bf${mark}`, 'psi', 'Bending strength', K, Fb, size);
  const ratio = FbE && STABILITY.ratio(`alpha_b${mark}`, 'Buckling over bending strength', FbE, stress);
  const CL =
    !ratio || ratio.value > STOCKY
      ? undefined
      : STABILITY.work(`C_L${mark}`, '', 'Beam stability factor', beamStability, ratio);
  const least =
    CL && volume
      ? bending.work(`C${mark}_min`, '', 'Lesser of volume and stability', leastOf(2), volume, CL)
      : (CL ?? volume);
  return {
    modulus,
    slenderness: buckling?.RB.value,
    capacity: bending.product(`M'_f${mark}`, 'lb-ft', 'Moment capacity', stress, flatUse, least, modulus),
    braced: () =>
      bending.product(
        `M'_t${mark}`,
        'lb-ft',
        'Moment capacity of the tension face',
        stress,
        flatUse,
        volume,
        modulus,
      ),
    buckling: () => FbE && STABILITY.product(`M_E${mark}`, 'lb-ft', 'Buckling moment', FbE, modulus),
  };
}

export function strongResistance(
  member: Member,
  left: Size,
  strength: Strength,
  hogging: boolean,
  unbraced: Unbraced = unbracedLength,
): Resistance {
  const modulus = RESIDUAL.work('S_f', 'in3', 'Section modulus', sectionModulus, left.width, left.depth);
  const mark = unbraced === bottomLength ? 'n' : '';
  const buckling = sidewaysBuckling(member, left.width, left.depth, strength, unbraced, mark);
  return resistanceOf(
    member.timber.bending(hogging),
    member.timber.volume(() => volumeLength(member)),
    modulus,
    buckling,
    strength.bending,
    hogging ? 'n' : '',
  );
}

export function weakResistance(member: Member, left: Size, strength: Strength): Resistance {
  const modulus = RESIDUAL.work(
    'S_fy',
    'in3',
    'Section modulus, weak axis',
    sectionModulus,
    left.depth,
    left.width,
  );
  const buckling = sidewaysBuckling(member, left.depth, left.width, strength, betweenSupports, 'y');
  return resistanceOf(member.timber.sideways(), undefined, modulus, buckling, strength.bending, 'y');
}
