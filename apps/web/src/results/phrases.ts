import { type Quantity, type Requirement, show, showRating } from '@charline/result';

export type Required = Pick<Requirement, 'minutes' | 'leastMinutes' | 'heavyTimber'>;

export function requiredText({ minutes, leastMinutes, heavyTimber }: Required): string {
  if (minutes === null) return leastMinutes > 0 ? `${showRating(leastMinutes)} or more` : 'Not known';
  return (
    [minutes > 0 && showRating(minutes), heavyTimber && 'Heavy timber'].filter(Boolean).join(', ') ||
    'No rating'
  );
}

/** Rounded down, so that a time just short of the rating never reads as meeting it. */
export const enduranceText = (minutes: number): string => `${Math.floor(minutes + 1e-6)} min`;

const POWERS: Readonly<Record<string, string>> = { 2: '²', 3: '³', 4: '⁴' };

/** Quantities arrive in the units that were asked for. */
export const quantityText = (quantity?: Quantity): string =>
  quantity ? show(quantity).replace(/(?<=[a-z])[234]/g, (power) => POWERS[power] ?? power) : '–';
