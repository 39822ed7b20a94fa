import type { Box, Face } from './box';

/** How a shape departs from a rectangular prism, or from a flat panel of one thickness. */
export type Flaw = 'tapered' | 'curved' | 'notched' | 'section' | 'pieces' | 'uneven' | 'openings';

/** In inches. A face this near to a side of the box is taken as on it. */
export const FLUSH = 1 / 16;

export interface Shape {
  readonly kind: 'beam' | 'column' | 'floor' | 'wall';
  /** Along its length, its width and its depth. A panel's depth is its thickness, and a wall's width its height. */
  readonly box: Box;
  readonly length: number;
  readonly faces: readonly Face[];
  readonly flaws: readonly Flaw[];
}
