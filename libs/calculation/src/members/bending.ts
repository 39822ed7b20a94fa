import { SOUTHERN_PINE } from '@charline/knowledge';
import { depthFactor, formula, leastOf, sectionModulus } from '@charline/mechanics';
import type { Loaded } from '../cross-section';
import { hangerLength, isUniformSimpleSpan, longestSpan } from '../loads/spans';
import { D0 } from '../timber/design-values';
import { VALUES } from '../timber/reference-values';
import type { Size } from '../timber/size';
import {
  assuming,
  CHECKS,
  CLAUSES,
  compare,
  constant,
  LOADS,
  number,
  present,
  RESIDUAL,
  type Term,
  Topic,
  type WorkedCheck,
} from '../worksheet';
import { bottomLength, unbracedLength } from './bracing';
import { STOCKY } from './column-stability';
import type { CharredMember, Member } from './residual-section';

// The bending check of a member in fire, in the order of NDS Chapter 16. The char (16.2.1, timber/char.ts) has left a
// section b_f by d_f. Its capacity (Table 16.2.2) is
//
//   M'_f = K_b F_b C_F C_fu min(C_V, C_L) S_f
//
// where C_F, C_fu and C_V come from the section before the fire, and C_L from what is left of it.

const BENDING = CHECKS.bending;
const STABILITY = new Topic('Bending', CLAUSES.beamStability);
const GLULAM_VOLUME = new Topic('Design values', 'NDS 5.3.6');
const SCL_VOLUME = new Topic('Design values', 'NDS 8.3.6');

/** Each moment against the capacity that resists it. A tie's bending is checked with its tension. */
export function bendingChecks(member: CharredMember): WorkedCheck[] {
  if (member.element.kind === 'tie') return [];
  const { sagging, hogging, weakMoment, axial, height } = member.actions;
  const check = (moment: Term, mark: string, bend: Bend) => {
    const { capacity, slenderness } = momentCapacity(member, bend);
    return compare('bending', moment, capacity, mark, slenderness);
  };
  const strong = present([
    // An upright member may be bent either way, so it takes the value for a negative moment.
    sagging && check(sagging, '', { sense: height ? 'n' : '', unbraced: unbracedLength(member), edge: '' }),
    hogging && check(hogging, 'n', { sense: 'n', unbraced: bottomLength(member), edge: 'n' }),
  ]);
  if (!weakMoment) return strong;
  const weak = check(weakMoment, 'y', weakAxisBend(member));
  // With an axial load, the interaction is that of compression.ts.
  const biaxial = (axial ? [] : strong).map(({ ratio }): WorkedCheck => ({
    id: 'combined',
    ratio: CHECKS.combined.sum('r', '', 'Interaction', ratio, weak.ratio),
  }));
  return [...strong, weak, ...biaxial];
}

/** A way of bending. Its letters end the printed symbols: none for positive, `n` negative, `y` about the weak axis. */
export interface Bend {
  readonly sense: '' | 'n' | 'y';
  /** The edge in compression, and its length between braces; none if it is braced throughout. */
  readonly edge: '' | 'n' | 'y';
  readonly unbraced: Term | undefined;
}

export const weakAxisBend = ({ element, actions }: Loaded): Bend => ({
  sense: 'y',
  edge: 'y',
  unbraced: actions.height ?? longestSpan(element),
});

/** The capacity, with the parts of it that the checks of combined load use. */
export function momentCapacity(member: CharredMember, bend: Bend) {
  const { timber, left, strength } = member;
  const { sense } = bend;
  const weak = sense === 'y';

  // 1. The section that is left. NDS 16.2.1.
  const S = weak
    ? RESIDUAL.work('S_fy', 'in3', 'Section modulus, weak axis', sectionModulus, left.depth, left.width)
    : RESIDUAL.work('S_f', 'in3', 'Section modulus', sectionModulus, left.width, left.depth);

  // 2. The design value, raised to the member's strength. NDS 16.2.2.
  const { Fb, size: CF, flatUse: Cfu } = weak ? timber.sideways() : timber.bending(sense === 'n');
  const Fbf = BENDING.product(`F_bf${sense}`, 'psi', 'Bending strength', strength.bending, Fb, CF);

  // 3. Stability and volume, of which only the lesser applies. NDS 3.3.3, 5.3.6.
  const { RB, FbE } = lateralBuckling(member, bend) ?? {};
  const CL = FbE && stabilityFactor(FbE, Fbf, sense);
  const CV = weak ? undefined : volumeFactorOf(member);
  const lesser =
    CL && CV
      ? BENDING.work(`C${sense}_min`, '', 'Lesser of volume and stability', leastOf(2), CV, CL)
      : (CL ?? CV);

  // 4. The capacity. NDS 16.2.3.
  const capacity = BENDING.product(`M'_f${sense}`, 'lb-ft', 'Moment capacity', Fbf, Cfu, lesser, S);
  return { sense, capacity, slenderness: RB?.value, S, Fbf, Cfu, CV, FbE };
}

// Beam stability: NDS 3.3.3.

const SHORT = formula('2.06 * lu', 'lu', 'd');
const SLENDER = formula('1.63 * lu + 3 * d', 'lu', 'd');
const VERY_SLENDER = formula('1.84 * lu', 'lu', 'd');

/** The row of NDS Table 3.3.3: for a simple span under uniform load, or its footnote for any other case. */
export function effectiveLengthRow(lu: number, d: number, uniformSimpleSpan: boolean) {
  if (lu / d < 7) return SHORT;
  return uniformSimpleSpan || lu / d <= 14.3 ? SLENDER : VERY_SLENDER;
}

/** RB. NDS Eq. 3.3-5. */
export const beamSlenderness = formula('sqrt(le * d / b^2)', 'le', 'd', 'b');

/** FbE, times `K`. NDS 3.3.3.8. */
export const beamBucklingStress = formula('K * 1.2 * Emin / RB^2', 'K', 'Emin', 'RB');

/** CL, from `r` = FbE / Fb*. NDS Eq. 3.3-6. */
export const beamStability = formula('(1 + r) / 1.9 - sqrt(((1 + r) / 1.9)^2 - r / 0.95)', 'r');

/** Of the charred section. One that is, and was, no deeper than wide does not buckle sideways. */
function lateralBuckling(
  { element, size, left, timber, strength }: CharredMember,
  { edge, unbraced: lu }: Bend,
) {
  const weak = edge === 'y';
  const [across, deep] = weak ? (['depth', 'width'] as const) : (['width', 'depth'] as const);
  const isDeep = (section: Size) => section[deep].value > section[across].value;
  if (!lu || !(isDeep(size) || isDeep(left))) return undefined;
  const [b, d] = [left[across], left[deep]];
  const uniform =
    !element.forces && isUniformSimpleSpan(element) && lu.value >= (element.spans?.[0] ?? Infinity);
  const row = effectiveLengthRow(lu.value, d.value, uniform);
  const le = STABILITY.work(`l_eb${edge}`, 'ft', 'Effective length in bending', row, lu, d);
  const RB = STABILITY.work(`R_B${edge}`, '', 'Slenderness in bending', beamSlenderness, le, d, b);
  const [K, Emin] = [strength.buckling, timber.modulus(!weak)];
  const FbE = STABILITY.work(
    `F_bE${edge}`,
    'psi',
    'Buckling stress in bending',
    beamBucklingStress,
    K,
    Emin,
    RB,
  );
  return { RB, FbE };
}

function stabilityFactor(FbE: Term, Fbf: Term, sense: string): Term | undefined {
  const ratio = STABILITY.ratio(`alpha_b${sense}`, 'Buckling over bending strength', FbE, Fbf);
  if (ratio.value > STOCKY) return undefined;
  return STABILITY.work(`C_L${sense}`, '', 'Beam stability factor', beamStability, ratio);
}

// Volume factor: NDS 5.3.6 for glulam, and 8.3.6 for SCL.

/** Against a beam `L0` long, `d0` deep and `b0` wide. */
export const volumeFactor = formula(
  'min((L0 / L * d0 / d * b0 / b)^(1 / x), 1)',
  ...(['L0', 'L', 'd0', 'd', 'b0', 'b', 'x'] as const),
);

const [L0, B0] = [constant('L_0', 'ft', 252), constant('b_0', 'in', 5.125)];
const WIDEST_PIECE = constant('b_max', 'in', 10.75);
const LONG = {
  assumption: {
    message: 'With no span given, the volume factor takes a length of {}. Give spans for the true one.',
    routine: true,
  },
};
const LONGEST_SPAN_IN_DEPTHS = 40;

const SCL_EXPONENT = {
  message:
    "SCL deeper than 12 in is given a volume factor with the exponent 1/7. Give volumeFactor for the maker's own, which may be lower.",
  unconfirmed: true,
};

function volumeFactorOf(member: Member): Term | undefined {
  const { element, size, timber } = member;
  const d = size.depth;
  if (element.product === 'glulam') {
    const L = volumeLength(member);
    const b = size.width.value > WIDEST_PIECE.value ? WIDEST_PIECE : size.width;
    const x = number(timber.species === SOUTHERN_PINE ? 20 : 10);
    return GLULAM_VOLUME.work('C_V', '', 'Volume factor', volumeFactor, L0, L, D0, d, B0, b, x);
  }
  if (element.product !== 'scl') return undefined;
  if (element.volumeFactor) return VALUES.given('C_V', '', 'Volume factor', element.volumeFactor);
  return d.value > 12
    ? assuming(SCL_VOLUME.work('C_V', '', 'Volume factor', depthFactor, D0, d, number(7)), SCL_EXPONENT)
    : undefined;
}

/** The length between points of no moment. */
function volumeLength({ element, actions, size }: Member): Term {
  if (actions.height) return actions.height;
  if (element.spans || hangerLength(element) || (!element.forces && element.kind === 'beam'))
    return longestSpan(element);
  return LOADS.given('L', 'ft', 'Length', LONGEST_SPAN_IN_DEPTHS * size.depth.value, LONG);
}
