import { withinLimit } from './checks';

export type UnitSystem = 'us' | 'si';

const KILONEWTON = 0.0044482216152605;
const FOOT = 0.3048;

/** Each unit that a result is worked in, with its SI counterpart and that one's size. */
const SI_UNITS = {
  '': ['', 1],
  '%': ['%', 1],
  min: ['min', 1],
  h: ['h', 1],
  in: ['mm', 25.4],
  ft: ['m', FOOT],
  sf: ['m2', FOOT ** 2],
  in2: ['mm2', 25.4 ** 2],
  in3: ['mm3', 25.4 ** 3],
  in4: ['mm4', 25.4 ** 4],
  'in/h': ['mm/h', 25.4],
  'in/ft': ['mm/m', 25.4 / FOOT],
  'in2/ft': ['mm2/m', 25.4 ** 2 / FOOT],
  'in3/ft': ['mm3/m', 25.4 ** 3 / FOOT],
  'in4/ft': ['mm4/m', 25.4 ** 4 / FOOT],
  lb: ['kN', KILONEWTON],
  'lb/ft': ['kN/m', KILONEWTON / FOOT],
  'lb-ft': ['kN-m', KILONEWTON * FOOT],
  'lb-ft/ft': ['kN-m/m', KILONEWTON],
  'lb-in2/ft': ['kN-m2/m', (KILONEWTON * 0.0254 ** 2) / FOOT],
  psf: ['kPa', KILONEWTON / FOOT ** 2],
  psi: ['MPa', (1000 * KILONEWTON) / 25.4 ** 2],
  pcf: ['kN/m3', KILONEWTON / FOOT ** 3],
} as const satisfies Record<string, readonly [string, number]>;

export type Unit = keyof typeof SI_UNITS;

export interface Quantity {
  readonly value: number;
  readonly unit: string;
}

export const measure = (value: number, unit: Unit): Quantity => ({ value, unit });

/** A quantity in the given system. One that is already SI stays as it is. */
export function convert(quantity: Quantity, units: UnitSystem): Quantity {
  if (units === 'us' || !Object.hasOwn(SI_UNITS, quantity.unit)) return quantity;
  const [unit, factor] = SI_UNITS[quantity.unit as Unit];
  return { ...quantity, value: quantity.value * factor, unit };
}

const isQuantity = (node: object): node is Quantity =>
  'value' in node && typeof node.value === 'number' && 'unit' in node && typeof node.unit === 'string';

/** A result, or any part of one, with every quantity in the given system. */
export function inUnits<T>(node: T, units: UnitSystem): T {
  if (units === 'us' || typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) return node.map((entry: unknown) => inUnits(entry, units)) as T;
  if (isQuantity(node)) return convert(node, units) as T;
  const fields = { ...node } as Record<string, unknown>;
  for (const key of Object.keys(fields)) fields[key] = inUnits(fields[key], units);
  return fields as T;
}

/** A number for reading: `figures` significant figures, but never fewer than its whole digits. */
export function showNumber(value: number, figures = 4): string {
  const rounded =
    Number.isInteger(value) || Math.abs(value) >= 10 ** figures
      ? Math.round(value)
      : Number(value.toPrecision(figures));
  if (Math.abs(rounded) < 1000) return String(rounded);
  return String(rounded).replace(/^-?\d{4,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

/** A quantity for reading, such as `1,789 lb-ft/ft`. */
export function show(quantity: Quantity, units: UnitSystem = 'us', figures = 4): string {
  const { value, unit } = convert(quantity, units);
  return `${showNumber(value, figures)}${unit === '' || unit === '%' ? '' : ' '}${unit}`;
}

/** A ratio to two decimals. One above 1 never reads as a passing 1.00. */
export const showRatio = (ratio: number): string =>
  (withinLimit(ratio) ? ratio : Math.max(ratio, 1.01)).toFixed(2);

/** A rating as the code writes it: `2 h`, `1.5 h`, `80 min`. */
export const showRating = (minutes: number): string =>
  minutes % 30 === 0 && minutes !== 30 ? `${minutes / 60} h` : `${showNumber(minutes)} min`;

/** A dimension as drawings give it: `6-7/8 in` where it falls on a thirty-second, otherwise a decimal. */
export function showSize(inches: number, units: UnitSystem = 'us'): string {
  let [numerator, denominator] = [(inches % 1) * 32, 32];
  if (units === 'si' || numerator === 0 || !Number.isInteger(numerator))
    return show(measure(inches, 'in'), units);
  while (numerator % 2 === 0) [numerator, denominator] = [numerator / 2, denominator / 2];
  return `${inches >= 1 ? `${Math.floor(inches)}-` : ''}${numerator}/${denominator} in`;
}
