import { constant, number, present, type Term, Topic, ZERO } from '@charline/calculation/worksheet';
import {
  END_CONDITIONS,
  greatestOf,
  residualDimension,
  sectionModulus,
  shearCapacity,
} from '@charline/mechanics';
import * as en from '../equations';
import type { Element } from '@charline/project';

/** A rectangular member and its actions, in inches, pounds and psi. An absent value is 0. */
export interface Member extends Record<
  'width' | 'depth' | 'kfi' | 'moment' | 'weakMoment' | 'shear' | 'axial',
  number
> {
  readonly element: Element;
  readonly values: Record<'fmk' | 'fvk' | 'ft0k' | 'fc0k' | 'E005', number>;
}

type Axis = 'y' | 'z';

const RESIDUAL = new Topic('Residual section', 'EN 1995-1-2 4.2.2');
const BENDING = new Topic('Bending', 'EN 1995-1-1 6.1.6, 6.3.3');
const SHEAR = new Topic('Shear', 'EN 1995-1-1 6.1.7');
const COMPRESSION = new Topic('Compression', 'EN 1995-1-1 6.3.2');
const TENSION = new Topic('Tension', 'EN 1995-1-1 6.1.2');
const COMBINED = new Topic('Combined', 'EN 1995-1-1 6.2, 6.3');

/** k_cr: the share of the width that carries shear, allowing for cracks. */
const UNCRACKED = number(0.67);

/** The length over which a member can tip sideways; 0 where it is held. */
export function unbracedLength({
  kind,
  bracing,
  spans,
  height,
  weakAxisHeight,
}: Element): number | undefined {
  if (kind === 'column') return weakAxisHeight ?? height;
  return bracing === 'continuous' ? 0 : (bracing ?? (spans && Math.max(...spans)));
}

function residual({ element, width, depth }: Member, lost: Term) {
  const { exposed = ['top', 'bottom', 'left', 'right'], eccentricity = 0, weakEccentricity = 0 } = element;
  const faces = (...pair: string[]) => pair.filter((face) => exposed.some((open) => open === face)).length;
  const [across, down] = [faces('left', 'right'), faces('top', 'bottom')];
  return {
    b: RESIDUAL.work(
      'b_fi',
      'in',
      'Width',
      residualDimension,
      constant('b', 'in', width),
      number(across),
      lost,
    ),
    d: RESIDUAL.work(
      'h_fi',
      'in',
      'Depth',
      residualDimension,
      constant('h', 'in', depth),
      number(down),
      lost,
    ),
    // Char on one of two opposite faces moves the centroid.
    offset: {
      y: eccentricity + ((down % 2) * lost.value) / 2,
      z: weakEccentricity + ((across % 2) * lost.value) / 2,
    },
  };
}

type Section = ReturnType<typeof residual>;

const fireFactor = ({ kfi }: Member): Term => constant('k_fi', '', kfi);
const modulus = ({ values }: Member): Term => constant('E_005', 'psi', values.E005);

function axialShare(member: Member, { b, d }: Section, axis: Axis): Term | undefined {
  const { element, values, axial } = member;
  if (axial === 0) return undefined;
  const N = constant('N', 'lb', axial);
  if (element.kind === 'tie') {
    const resistance = TENSION.product(
      'N_R',
      'lb',
      'Resistance',
      fireFactor(member),
      constant('f_t0k', 'psi', values.ft0k),
      b,
      d,
    );
    return TENSION.ratio('r_N', 'Axial share', N, resistance);
  }
  const { height = 0, weakAxisHeight = height, endConditions = 'pinned-pinned', product } = element;
  const le = constant(
    'l_e',
    'ft',
    (axis === 'y' ? height : weakAxisHeight) * END_CONDITIONS[endConditions].Ke,
  );
  const fc = constant('f_c0k', 'psi', values.fc0k);
  const side = axis === 'y' ? d : b;
  const slender = COMPRESSION.work(
    `lambda_${axis}`,
    '',
    'Relative slenderness',
    en.columnSlenderness,
    le,
    fc,
    modulus(member),
    side,
  );
  const straightness = constant('beta_c', '', product === 'sawn' ? 0.2 : 0.1);
  const k = COMPRESSION.work(
    `k_${axis}`,
    '',
    'Instability factor',
    en.instabilityFactor,
    straightness,
    slender,
  );
  const kc = COMPRESSION.work(`k_c${axis}`, '', 'Buckling factor', en.columnBucklingFactor, k, slender);
  const resistance = COMPRESSION.product(`N_R${axis}`, 'lb', 'Resistance', kc, fireFactor(member), fc, b, d);
  return COMPRESSION.ratio(`r_N${axis}`, 'Axial share', N, resistance);
}

function lateralFactor(member: Member, { b, d }: Section, fm: Term): Term | undefined {
  const length = unbracedLength(member.element);
  if (!length || member.moment === 0) return undefined;
  const lu = constant('l_u', 'ft', length);
  const slender = BENDING.work(
    'lambda_m',
    '',
    'Relative slenderness',
    en.bendingSlenderness,
    fm,
    d,
    lu,
    b,
    modulus(member),
  );
  return BENDING.work(
    'k_crit',
    '',
    'Lateral buckling factor',
    en.lateralBucklingFactor(slender.value),
    slender,
  );
}

function bendingShare(member: Member, section: Section, axis: Axis): Term | undefined {
  const strong = axis === 'y';
  const moment = (strong ? member.moment : member.weakMoment) + member.axial * section.offset[axis];
  if (moment === 0) return undefined;
  const [across, deep] = strong ? [section.b, section.d] : [section.d, section.b];
  const fm = constant('f_mk', 'psi', member.values.fmk);
  const W = BENDING.work(`W_${axis}`, 'in3', 'Section modulus', sectionModulus, across, deep);
  const lateral = strong ? lateralFactor(member, section, fm) : undefined;
  const resistance = BENDING.product(`M_R${axis}`, 'lb-ft', 'Resistance', lateral, fireFactor(member), fm, W);
  const demand = BENDING.given(`M_${axis}`, 'lb-ft', 'Moment, with that of any offset load', moment);
  return BENDING.ratio(`r_M${axis}`, 'Bending share', demand, resistance);
}

function shearRatio(member: Member, { b, d }: Section): Term | undefined {
  if (member.values.fvk === 0 || member.shear === 0) return undefined;
  const area = SHEAR.product('A_v', 'in2', 'Uncracked area', UNCRACKED, b, d);
  const fv = constant('f_vk', 'psi', member.values.fvk);
  const resistance = SHEAR.work('V_R', 'lb', 'Resistance', shearCapacity, fireFactor(member), fv, area);
  return SHEAR.ratio('r_v', 'Shear ratio', constant('V', 'lb', member.shear), resistance);
}

/** The worst ratio of the section that has lost `lost` from each exposed face. */
export function eurocodeRatio(member: Member, lost: Term): Term {
  const section = residual(member, lost);
  if (section.b.value === 0 || section.d.value === 0)
    return COMBINED.given('r', '', 'Worst ratio', Infinity, { from: [section.b, section.d] });
  const [strong = ZERO, weak = ZERO] = [
    bendingShare(member, section, 'y'),
    bendingShare(member, section, 'z'),
  ];
  const about = (axis: Axis, own: Term, other: Term): Term | undefined => {
    const axial = axialShare(member, section, axis);
    if (other === ZERO && !axial) return own;
    if (own === ZERO && !axial) return undefined;
    return COMBINED.work(
      `r_${axis}`,
      '',
      `Ratio about the ${axis} axis`,
      en.biaxialInteraction,
      axial ?? ZERO,
      own,
      other,
    );
  };
  const ratios = present([about('y', strong, weak), about('z', weak, strong), shearRatio(member, section)]);
  return COMBINED.work('r', '', 'Worst ratio', greatestOf(ratios.length), ...ratios);
}
