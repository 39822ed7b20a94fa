import { formula } from './formula';

/** FcE, times `K`. NDS 3.7.1.5. */
export const columnBucklingStress = formula('K * 0.822 * Emin / (le / d)^2', 'K', 'Emin', 'le', 'd');

/** PcE, times `K`. NDS Commentary C3.7.1.5. */
export const bucklingLoad = formula('K * pi^2 * EI / le^2', 'K', 'EI', 'le');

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
