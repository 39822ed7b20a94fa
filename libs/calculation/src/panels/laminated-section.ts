import {
  deckingWidth,
  formula,
  jointPenetration,
  leastModulus,
  remainder,
  taperedArea,
  taperedCentroid,
  taperedInertia,
  wedgeBase,
  wedgeLoss,
  wedgeWidth,
} from '@charline/mechanics';
import type { Char } from '../timber/char';
import type { Size } from '../timber/size';
import { CLAUSES, RESIDUAL, type Term, Topic } from '../worksheet';
import { depthLeft } from './panel';

/** How the pieces of a panel char: from below alone, also from their sides, or in a wedge at each joint. */
export type Charring = 'below' | 'sides' | 'wedge';

/** What is left of the pieces in a unit width of panel. `piece` is one piece's outline: see `taperedArea`. */
export interface Remnant {
  readonly depth: Term;
  readonly area: Term;
  readonly modulus: Term;
  readonly centroid: Term;
  /** The depth of the rectangle that buckles as it does. */
  readonly bucklingDepth: Term;
  readonly piece: readonly [base: number, straight: number, tip: number];
}

const DECKING = new Topic('Residual section', CLAUSES.decking);
const WEDGE = new Topic('Residual section', CLAUSES.abuttingEdges);
const stripModulus = formula('A * h / 6', 'A', 'h');
const stripArea = formula('bf / b * h', 'bf', 'b', 'h');
const half = formula('h / 2', 'h');
const halfBehind = formula('a + h / 2', 'a', 'h');
const perWidth = formula('x / b', 'x', 'b');
const equivalentDepth = formula('sqrt(12 * I / A)', 'I', 'A');

function rectangle(size: Size, char: Char, sides: boolean): Remnant {
  const { effective, faces: { top } = {} } = char;
  const depth = depthLeft('h_f', size.depth, char);
  const width = sides
    ? DECKING.work('b_f', 'in', 'Width left of one piece', deckingWidth, size.width, effective)
    : undefined;
  const area = width
    ? DECKING.work('A_f', 'in2/ft', 'Area', stripArea, width, size.width, depth)
    : RESIDUAL.product('A_f', 'in2/ft', 'Area', depth);
  const across = width?.value ?? (size.width.value || 12);
  return {
    depth,
    area,
    modulus: RESIDUAL.work('S_f', 'in3/ft', 'Section modulus', stripModulus, area, depth),
    centroid: top
      ? RESIDUAL.work('y', 'in', 'Centroid, from the far face', halfBehind, top.effective, depth)
      : RESIDUAL.work('y', 'in', 'Centroid, from the unexposed face', half, depth),
    bucklingDepth: depth,
    piece: [across, depth.value, across],
  };
}

function wedge({ width: b, depth: h }: Size, { depth: charred, effective: a }: Char): Remnant {
  const p = WEDGE.work('a_j', 'in', 'Char into a joint', jointPenetration, charred);
  const loss = WEDGE.work('a_m', 'in', 'Loss at the middle of a piece', wedgeLoss, a, p, b);
  const depth = WEDGE.work('h_f', 'in', 'Depth left', remainder, h, loss);
  const straight = WEDGE.work('h_r', 'in', 'Depth left at a joint', remainder, h, p);
  const taper = WEDGE.work('h_t', 'in', 'Depth of the tapered part', remainder, depth, straight);
  const base = WEDGE.work('b_f', 'in', 'Width at the unexposed face', wedgeBase, b, a, p, h);
  const tip = WEDGE.work('b_t', 'in', 'Width at the exposed edge', wedgeWidth, base, a, taper, p);
  const outline = [base, straight, tip, taper] as const;
  const A = WEDGE.work('A_1', 'in2', 'Area of one piece', taperedArea, ...outline);
  const y = WEDGE.work('y', 'in', 'Centroid, from the unexposed face', taperedCentroid, ...outline, A);
  const I = WEDGE.work('I_1', 'in4', 'Moment of inertia of one piece', taperedInertia, ...outline, A, y);
  const S = WEDGE.work('S_1', 'in3', 'Section modulus of one piece', leastModulus, I, y, depth);
  return {
    depth,
    area: WEDGE.work('A_f', 'in2/ft', 'Area', perWidth, A, b),
    modulus: WEDGE.work('S_f', 'in3/ft', 'Section modulus', perWidth, S, b),
    centroid: y,
    bucklingDepth: WEDGE.work('h_e', 'in', 'Equivalent depth for buckling', equivalentDepth, I, A),
    piece: [base.value, straight.value, tip.value],
  };
}

export const remnantOf = (size: Size, char: Char, charring: Charring): Remnant =>
  charring === 'wedge' && char.depth.value > 0
    ? wedge(size, char)
    : rectangle(size, char, charring !== 'below');
