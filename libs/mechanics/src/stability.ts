import { formula, type Formula } from './formula';

/** Design stress to member strength factors. NDS Table 16.2.2 (2018); shear and bearing, FDS Table 3.3.2. */
export const STRENGTH_FACTORS = {
  bending: 2.85,
  tension: 2.85,
  compression: 2.58,
  buckling: 2.03,
  shear: 2.75,
  bearing: 1.67,
} as const;

/** Glulam volume factor, against a beam `L0` long, `d0` deep and `b0` wide. NDS 5.3.6. */
export const volumeFactor = formula(
  'min((L0 / L * d0 / d * b0 / b)^(1 / x), 1)',
  ...(['L0', 'L', 'd0', 'd', 'b0', 'b', 'x'] as const),
);

/** Size or flat use factor of a depth `d`, against one of `d0`. */
export const depthFactor = formula('(d0 / d)^(1 / x)', 'd0', 'd', 'x');

const STOCKY = formula('2.06 * lu', 'lu', 'd');
const SLENDER = formula('1.63 * lu + 3 * d', 'lu', 'd');
const VERY_SLENDER = formula('1.84 * lu', 'lu', 'd');

/** The row of NDS Table 3.3.3: for a simple span under uniform load, or its footnote for any other case. */
export function effectiveLengthRow(
  lu: number,
  d: number,
  uniformSimpleSpan: boolean,
): Formula<[number, number]> {
  if (lu / d < 7) return STOCKY;
  return uniformSimpleSpan || lu / d <= 14.3 ? SLENDER : VERY_SLENDER;
}

/** RB. NDS Eq. 3.3-5. */
export const beamSlenderness = formula('sqrt(le * d / b^2)', 'le', 'd', 'b');

/** FbE, times `K`. NDS 3.3.3.8. */
export const beamBucklingStress = formula('K * 1.2 * Emin / RB^2', 'K', 'Emin', 'RB');

/** FcE, times `K`. NDS 3.7.1.5. */
export const columnBucklingStress = formula('K * 0.822 * Emin / (le / d)^2', 'K', 'Emin', 'le', 'd');

/** PcE, times `K`. NDS Commentary C3.7.1.5. */
export const bucklingLoad = formula('K * pi^2 * EI / le^2', 'K', 'EI', 'le');

/** CL, from `r` = FbE / Fb*. NDS Eq. 3.3-6. */
export const beamStability = formula('(1 + r) / 1.9 - sqrt(((1 + r) / 1.9)^2 - r / 0.95)', 'r');

/** CP, from `r` = FcE / Fc*. NDS Eq. 3.7-1. */
export const columnStability = formula('(1 + r) / (2 * c) - sqrt(((1 + r) / (2 * c))^2 - r / c)', 'r', 'c');

/** Design Ke of NDS Appendix G, and the peak moment and shear of a uniform side load as shares of w h² and w h. */
export const END_CONDITIONS = {
  'pinned-pinned': { Ke: 1, moment: 1 / 8, shear: 1 / 2 },
  'fixed-pinned': { Ke: 0.8, moment: 1 / 8, shear: 5 / 8 },
  'fixed-fixed': { Ke: 0.65, moment: 1 / 12, shear: 1 / 2 },
  'fixed-sway': { Ke: 1.2, moment: 1 / 3, shear: 1 },
  'fixed-free': { Ke: 2.1, moment: 1 / 2, shear: 1 },
  'pinned-sway': { Ke: 2.4, moment: 1 / 2, shear: 1 },
} as const;
