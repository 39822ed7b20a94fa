import { formula } from './formula';

/** What is left of a dimension that loses `a` from each of `n` faces. */
export const residualDimension = formula('max(d - n * a, 0)', 'd', 'n', 'a');

/** The same, where its two faces lose different depths. */
export const unevenResidual = formula('max(d - a1 - a2, 0)', 'd', 'a1', 'a2');

/** Size or flat use factor of a depth `d`, against one of `d0`. */
export const depthFactor = formula('(d0 / d)^(1 / x)', 'd0', 'd', 'x');

export const sectionModulus = formula('b * d^2 / 6', 'b', 'd');

/** Shear that brings a rectangle of area `A` to the stress `K Fv`. NDS 3.4.2. */
export const shearCapacity = formula('2 / 3 * K * Fv * A', 'K', 'Fv', 'A');

/** How far the centroid moves when one of two opposite faces loses `a`. */
export const centroidShift = formula('a / 2', 'a');

/** The same, where both lose some. */
export const unevenShift = formula('max(a1 - a2, a2 - a1) / 2', 'a1', 'a2');

/** Width of a plank or lamination whose sides char at a third of the rate. NDS 16.2.5 (2018). */
export const deckingWidth = formula('max(b - 2 * a / 3, 0)', 'b', 'a');

/*
 * A charred lamination is a rectangle `b` by `dr` at its unexposed face and, towards the fire, a trapezoid `dt`
 * deep that narrows to `bt`. At abutting edges the depth lost at `x` from a joint is max(a, p (1 - x / a)),
 * where `a` is the effective char depth and `p` the penetration at the joint.
 */

/** Depth lost at the middle of a lamination `b` wide. */
export const wedgeLoss = formula('max(a, p * (1 - b / (2 * a)))', 'a', 'p', 'b');

/** Width of a lamination at the depth `dt` past its full-width part. */
export const wedgeWidth = formula('max(b - 2 * a * dt / p, 0)', 'b', 'a', 'dt', 'p');

/** Width at the unexposed face, which narrows once the penetration passes the depth `d`. */
export const wedgeBase = formula('max(b - 2 * a * max(p - d, 0) / p, 0)', 'b', 'a', 'p', 'd');

const TAPERED = ['b', 'dr', 'bt', 'dt'] as const;

export const taperedArea = formula('b * dr + (b + bt) * dt / 2', ...TAPERED);

/** From the unexposed face. */
export const taperedCentroid = formula(
  '(b * dr^2 / 2 + (b + bt) * dt * dr / 2 + (b + 2 * bt) * dt^2 / 6) / A',
  ...TAPERED,
  'A',
);

/** About the centroid. */
export const taperedInertia = formula(
  'b * dr^3 / 3 + (b + bt) * dt * dr^2 / 2 + (b + 2 * bt) * dt^2 * dr / 3 + (b + 3 * bt) * dt^3 / 12 - A * y^2',
  ...TAPERED,
  'A',
  'y',
);

/** Section modulus to the farther extreme fibre, with the centroid `y` from one face. */
export const leastModulus = formula('I / max(y, d - y)', 'I', 'y', 'd');

/** From the mid-depth of a panel `h` thick to a centroid `y` from one of its faces. */
export const offsetFromMiddle = formula('max(h / 2 - y, y - h / 2)', 'h', 'y');
