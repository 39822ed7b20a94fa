import {
  END_CONDITIONS,
  formula,
  greatestOf,
  productOf,
  quotient,
  residualDimension,
  sectionModulus,
  shearCapacity,
} from '@charline/mechanics';
import * as en from '@charline/mechanics/research';
import type { Element } from '@charline/project';
import { term, type Term, type Worksheet } from '../worksheet';

/** A rectangular member and its actions, in inches and pounds. */
export interface Member extends Record<'width' | 'depth' | 'kfi' | 'moment' | 'shear' | 'axial', number> {
  readonly element: Element;
  readonly values: Record<'fmk' | 'fvk' | 'ft0k' | 'fc0k' | 'E005', number>;
}

const sideBending = formula('(M + P * e) / (k * f * W)', 'M', 'P', 'e', 'k', 'f', 'W');
const interaction = formula('n + m1 + 0.7 * m2', 'n', 'm1', 'm2');

function residual({ element, width, depth }: Member, lost: Term, sheet: Worksheet) {
  const { exposed = ['top', 'bottom', 'left', 'right'] } = element;
  const faces = (...pair: string[]) => pair.filter((face) => exposed.some((open) => open === face)).length;
  const [across, down] = [faces('left', 'right'), faces('top', 'bottom')];
  sheet.under('Residual section', 'EN 1995-1-2 4.2.2');
  return {
    b: sheet.work('Width', 'b_fi', 'in', residualDimension, term('b', width, 'in'), term('n', across), lost),
    d: sheet.work('Depth', 'h_fi', 'in', residualDimension, term('h', depth, 'in'), term('n', down), lost),
    // Char on one of two opposite faces moves the centroid.
    ey: term('e_y', (element.eccentricity ?? 0) + ((down % 2) * lost.value) / 2, 'in'),
    ez: term('e_z', (element.weakEccentricity ?? 0) + ((across % 2) * lost.value) / 2, 'in'),
  };
}

function axialRatio(
  { element, values, kfi, axial }: Member,
  b: Term,
  d: Term,
  axis: 'y' | 'z',
  sheet: Worksheet,
): Term {
  if (axial === 0) return term(`r_N${axis}`, 0);
  const tie = element.kind === 'tie';
  const strength = tie ? term('f_t0k', values.ft0k, 'psi') : term('f_c0k', values.fc0k, 'psi');
  const factors = [term('k_fi', kfi), strength, b, d];
  if (!tie) {
    const length = (axis === 'z' && element.weakAxisHeight) || element.height || 0;
    const le = term('l_e', length * END_CONDITIONS[element.endConditions ?? 'pinned-pinned'].Ke, 'in');
    const slender = sheet.work(
      'Relative slenderness',
      `lambda_${axis}`,
      '',
      en.columnSlenderness,
      le,
      strength,
      term('E_005', values.E005, 'psi'),
      axis === 'y' ? d : b,
    );
    const k = sheet.work(
      'Instability factor',
      `k_${axis}`,
      '',
      en.instabilityFactor,
      term('beta_c', element.product === 'sawn' ? 0.2 : 0.1),
      slender,
    );
    factors.push(sheet.work('Buckling factor', `k_c${axis}`, '', en.columnBucklingFactor, k, slender));
  }
  const resistance = sheet.work(
    'Axial resistance',
    `N_R${axis}`,
    'lb',
    productOf(factors.length),
    ...factors,
  );
  return sheet.work('Axial share', `r_N${axis}`, '', quotient, term('N', axial, 'lb'), resistance);
}

/** The length over which a member can tip sideways; 0 where it is held. */
export const unbracedLength = ({
  kind,
  bracing,
  spans,
  height,
  weakAxisHeight,
}: Element): number | undefined =>
  kind === 'column'
    ? (weakAxisHeight ?? height)
    : bracing === 'continuous'
      ? 0
      : (bracing ?? (spans && Math.max(...spans)));

function lateralFactor({ element, values, moment }: Member, b: Term, d: Term, sheet: Worksheet): Term {
  const length = unbracedLength(element);
  if (!length || moment === 0) return term('k_crit', 1);
  const given = [
    term('f_mk', values.fmk, 'psi'),
    d,
    term('l_u', length, 'in'),
    b,
    term('E_005', values.E005, 'psi'),
  ];
  const slender = sheet.work('Slenderness in bending', 'lambda_m', '', en.bendingSlenderness, ...given);
  return sheet.work(
    'Lateral buckling factor',
    'k_crit',
    '',
    en.lateralBucklingFactor(slender.value),
    slender,
  );
}

/** The worst ratio of the section that has lost `lost` from each exposed face. */
export function eurocodeRatio(member: Member, lost: Term, sheet: Worksheet): number {
  const { element, values, kfi, moment, shear, axial } = member;
  const { b, d, ey, ez } = residual(member, lost, sheet);
  if (b.value === 0 || d.value === 0) return Infinity;
  sheet.under('Resistance', 'EN 1995-1-1 6.1 to 6.3');
  const bending = (axis: 'y' | 'z', M: number, e: Term, k: Term, ...sides: Term[]): Term => {
    if (M + axial * e.value === 0) return term(`r_M${axis}`, 0);
    const W = sheet.work('Section modulus', `W_${axis}`, 'in3', sectionModulus, ...sides);
    const given = [
      term(`M_${axis}`, M, 'lb-ft'),
      term('N', axial, 'lb'),
      e,
      k,
      term('f_m20', kfi * values.fmk, 'psi'),
      W,
    ];
    return sheet.work('Bending share', `r_M${axis}`, '', sideBending, ...given);
  };
  const strong = bending('y', moment, ey, lateralFactor(member, b, d, sheet), b, d);
  const weak = bending('z', 12 * Math.abs(element.forces?.weakMoment ?? 0), ez, term('k_crit', 1), d, b);
  const ratios = [
    sheet.work(
      'Ratio about the strong axis',
      'r_y',
      '',
      interaction,
      axialRatio(member, b, d, 'y', sheet),
      strong,
      weak,
    ),
    sheet.work(
      'Ratio about the weak axis',
      'r_z',
      '',
      interaction,
      axialRatio(member, b, d, 'z', sheet),
      weak,
      strong,
    ),
  ];
  if (values.fvk > 0 && shear > 0) {
    const resistance = term('V_R', shearCapacity(kfi, values.fvk, 0.67 * b.value * d.value), 'lb');
    ratios.push(sheet.work('Ratio in shear', 'r_v', '', quotient, term('V', shear, 'lb'), resistance));
  }
  return sheet.work('Worst ratio', 'r', '', greatestOf(ratios.length), ...ratios).value;
}
