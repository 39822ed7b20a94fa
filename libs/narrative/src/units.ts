import { type Quantity, showNumber, showSize } from '@charline/result';

const POWERS: Readonly<Record<string, string>> = { 2: '²', 3: '³', 4: '⁴' };

/** A result's unit as it is printed: `in3/ft` becomes `in³/ft`. */
export const unitText = (unit: string): string =>
  unit.replace(/[234]/g, (digit) => POWERS[digit] ?? digit).replace('N-m', 'N·m');

/** A quantity that is already in the document's units. The space does not break. */
export const quantityText = ({ value, unit }: Quantity, figures = 4): string =>
  `${showNumber(value, figures)}${unit === '' || unit === '%' ? '' : '\u00a0'}${unitText(unit)}`;

/** A dimension as drawings give it: a fraction of an inch where it is one. */
export const sizeText = (size: Quantity): string =>
  size.unit === 'in' && Number.isInteger(size.value * 32)
    ? showSize(size.value).replace(' ', '\u00a0')
    : quantityText(size);
