import { formula } from './formula';

// NDS 3.9 and 15.4, in forces and moments. Each share of an interaction is compared, summed, with 1.

/** Here `Pc` is the column's capacity, its stability included. */
export const axialShare = formula('(P / Pc)^2', 'P', 'Pc');

/** How near a member is to lateral buckling: the (fb1 / FbE)² of NDS 15.4.1. */
export const lateralShare = formula('((M + P * e) / ME)^2', 'M', 'P', 'e', 'ME');

/**
 * The share of bending about one axis. `q` is P / PcE about that axis, plus `lateralShare` about the weak one.
 * At `q` of 1 the member has buckled, and past it this turns negative: test `q` first.
 */
export const amplifiedShare = formula(
  '(M + P * e * (1 + 0.234 * q)) / (Mc * (1 - q))',
  ...(['M', 'P', 'e', 'q', 'Mc'] as const),
);

/** The share of bending in a tie, on its tension face. NDS Eq. 3.9-1. */
export const tensionFaceShare = formula('(M + P * e) / Mc', 'M', 'P', 'e', 'Mc');

/** A tie's compression face, relieved by the tension. NDS Eq. 3.9-2. */
export const compressionFaceRatio = formula(
  'max(M + P * e - P * S / A, 0) / Mc',
  ...(['M', 'P', 'e', 'S', 'A', 'Mc'] as const),
);
