import { formula } from './formula';

export const ROOF_LOADS = ['roofLive', 'snow', 'rain'] as const;
export const VARIABLE_LOADS = ['live', ...ROOF_LOADS] as const;
export type VariableLoad = (typeof VARIABLE_LOADS)[number];

/** The factor on each variable load; dead load always has 1. */
export type Combination = Readonly<Partial<Record<VariableLoad, number>>>;

/** The ASD gravity combinations. ASCE 7 2.4.1. */
export const GRAVITY_COMBINATIONS: readonly Combination[] = [
  { live: 1 },
  ...ROOF_LOADS.flatMap((roof) => [{ [roof]: 1 }, { live: 0.75, [roof]: 0.75 }]),
];

/** The variable part of one combination. */
export const variableLoad = (loads: Combination, combination: Combination): number =>
  VARIABLE_LOADS.reduce((sum, name) => sum + (loads[name] ?? 0) * (combination[name] ?? 0), 0);

/** The worst combination of loads that are spread alike; `R` is the greatest of roof live, snow and rain. */
export const worstCombination = formula('max(D + L, D + R, D + 0.75 * L + 0.75 * R)', 'D', 'L', 'R');
