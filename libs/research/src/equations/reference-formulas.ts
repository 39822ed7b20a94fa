import { formula } from '@charline/mechanics';

// CLT Handbook Chapter 8.

/** The moment of a simple span, less that of the depth `a` that has burnt away. */
export const momentAfterMassLoss = formula('max(M - rho * a * L^2 / 8, 0)', 'M', 'rho', 'a', 'L');
export const axialAfterMassLoss = formula('max(P - rho * a * L, 0)', 'P', 'rho', 'a', 'L');

/** The offset `e` of the load, and the deflection that it and the moment `M` cause. Eq. 18. */
export const offsetWithDeflection = formula(
  'e + (P * e / 16 + 5 * M / 48) * L^2 / EI',
  'e',
  'P',
  'M',
  'L',
  'EI',
);

/** Time to burn through a joint, where `a1` chars in `t1`, after `tp` of protection. Eq. 19. */
export const integrityTime = formula('Kj * h * t1 / a1 + tp', 'Kj', 'h', 't1', 'a1', 'tp');

// T. T. Lie. White Eq. 2 to 5, whose 2.54 min/in is `t1` over `b1`; `n` is 2 for four sides and 1 for three.

export const lieLoadFactor = formula('Z0 + 0.3 / max(r, 0.5)', 'Z0', 'r');
export const lieBeamTime = formula('t1 * Z * b / b1 * (4 - n * b / d)', 't1', 'Z', 'b', 'b1', 'n', 'd');
export const lieColumnTime = formula(
  't1 * Z * d / b1 * (3 - n * d / (2 * b))',
  't1',
  'Z',
  'd',
  'b1',
  'n',
  'b',
);

// EN 1995-1-1 6.3.

export const bendingSlenderness = formula(
  'sqrt(fm * d * (lu + 2 * d) / (0.78 * b^2 * E))',
  'fm',
  'd',
  'lu',
  'b',
  'E',
);
const STOCKY = formula('1', 's');
const BETWEEN = formula('1.56 - 0.75 * s', 's');
const SLENDER = formula('1 / s^2', 's');

/** The equation for k_crit at a relative slenderness. */
export const lateralBucklingFactor = (slenderness: number) =>
  slenderness <= 0.75 ? STOCKY : slenderness <= 1.4 ? BETWEEN : SLENDER;

/** The axial share, the bending share about the same axis, and k_m times the other. */
export const biaxialInteraction = formula('n + m1 + 0.7 * m2', 'n', 'm1', 'm2');

export const columnSlenderness = formula('le * sqrt(12 * fc / E) / (pi * d)', 'le', 'fc', 'E', 'd');
export const instabilityFactor = formula('0.5 * (1 + beta * (s - 0.3) + s^2)', 'beta', 's');
export const columnBucklingFactor = formula('min(1 / (k + sqrt(max(k^2 - s^2, 0))), 1)', 'k', 's');

/** Char depth in mm where boards delay it to `onset` and then fall, so that it runs twice as fast for up to 25 mm. EN 1995-1-2 3.4.3. */
export const protectedCharDepth = (rate: number, minutes: number, onset: number): number => {
  const unshielded = rate * Math.max(0, minutes - onset);
  return unshielded + Math.min(unshielded, rate * onset, 12.5);
};
