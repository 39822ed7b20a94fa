import {
  columnBucklingStress,
  deckingWidth,
  formula,
  jointPenetration,
  leastModulus,
  offsetFromMiddle,
  remainder,
  shearCapacity,
  taperedArea,
  taperedCentroid,
  taperedInertia,
  wedgeBase,
  wedgeLoss,
  wedgeWidth,
} from '@charline/mechanics';
import { BUCKLING, burntAway } from './buckling';
import { CLAUSES } from './clauses';
import { type Char, solidChar } from './fire';
import { type Size, sizeOf } from './loads';
import { RESIDUAL } from './member-bending';
import type { Burning, Remarks, SectionFields, Shape } from './model';
import { type Strip, stripTrials } from './strip';
import { type Term, Topic } from './term';
import { type Timber, timberOf } from './timber';
import { CHECKS } from './trial';

/** How the pieces of a panel char: from below alone, also from their sides, or in a wedge at each joint. */
export type Charring = 'below' | 'sides' | 'wedge';

/** What is left of the pieces in a unit width of panel. `piece` is one piece's outline: see `taperedArea`. */
interface Remnant {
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
const perWidth = formula('x / b', 'x', 'b');
const equivalentDepth = formula('sqrt(12 * I / A)', 'I', 'A');

function rectangle(size: Size, { effective }: Char, sides: boolean): Remnant {
  const depth = RESIDUAL.work('h_f', 'in', 'Depth left', remainder, size.depth, effective);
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
    centroid: RESIDUAL.work('y', 'in', 'Centroid, from the unexposed face', half, depth),
    bucklingDepth: depth,
    piece: [across, depth.value, across],
  };
}

function wedge({ width: b, depth: h }: Size, { depth: charred, effective: a }: Char): Remnant {
  const p = WEDGE.work('a_j', 'in', 'Char into a joint', jointPenetration, charred);
  const depth = WEDGE.work(
    'h_f',
    'in',
    'Depth left',
    remainder,
    h,
    WEDGE.work('a_m', 'in', 'Loss at the middle of a piece', wedgeLoss, a, p, b),
  );
  const straight = WEDGE.work('h_r', 'in', 'Depth left at a joint', remainder, h, p);
  const taper = WEDGE.work('h_t', 'in', 'Depth of the tapered part', remainder, depth, straight);
  const base = WEDGE.work('b_f', 'in', 'Width at the unexposed face', wedgeBase, b, a, p, h);
  const tip = WEDGE.work('b_t', 'in', 'Width at the exposed edge', wedgeWidth, base, a, taper, p);
  const A = WEDGE.work('A_1', 'in2', 'Area of one piece', taperedArea, base, straight, tip, taper);
  const y = WEDGE.work(
    'y',
    'in',
    'Centroid, from the unexposed face',
    taperedCentroid,
    base,
    straight,
    tip,
    taper,
    A,
  );
  const I = WEDGE.work(
    'I_1',
    'in4',
    'Moment of inertia of one piece',
    taperedInertia,
    base,
    straight,
    tip,
    taper,
    A,
    y,
  );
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

function stripOf({ product }: SectionFields, size: Size, timber: Timber, left: Remnant): Strip {
  return {
    c: product === 'glt' ? 0.9 : 0.8,
    depth: left.depth,
    moment(strength) {
      const { Fb, size: CF, flatUse } = timber.bending(false);
      return CHECKS.bending.product(
        "M'_f",
        'lb-ft/ft',
        'Moment capacity',
        strength.bending,
        Fb,
        CF,
        flatUse,
        left.modulus,
      );
    },
    shear: (strength) =>
      CHECKS.shear.work(
        "V'_f",
        'lb/ft',
        'Shear capacity',
        shearCapacity,
        strength.shear,
        timber.shear(),
        left.area,
      ),
    crushing: (strength) =>
      CHECKS.compression.product(
        'P_c',
        'lb/ft',
        'Crushing load',
        strength.compression,
        ...timber.compression(),
        left.area,
      ),
    buckling(strength, length) {
      const stress = BUCKLING.work(
        'F_cE',
        'psi',
        'Buckling stress',
        columnBucklingStress,
        strength.buckling,
        timber.modulus(false),
        length,
        left.bucklingDepth,
      );
      return BUCKLING.product('P_cE', 'lb/ft', 'Buckling load', stress, left.area);
    },
    shift: () =>
      RESIDUAL.work('e_c', 'in', 'Shift of the centroid', offsetFromMiddle, size.depth, left.centroid),
  };
}

const THINNEST_PLANK_INCHES = 1.49;
const THIN = {
  message: 'The method is for planks of at least 2 in nominal thickness.',
  clause: CLAUSES.decking,
  unconfirmed: true,
};

const remarksOf = ({ product, kind }: SectionFields, charring: Charring): Remarks => ({
  conditions: [
    product !== 'glt' && {
      message:
        'Each piece runs unbroken from support to support; end joints within a span lower the capacity.',
    },
    product !== 'glt' &&
      kind === 'wall' &&
      charring !== 'sides' && {
        message:
          'The draftstop must be on the face away from the fire: on both faces of a wall rated from both.',
      },
  ],
  assumptions: [
    charring === 'wedge' && {
      message:
        'The wedge of char at each joint has a shape fitted to the capacities that WoodWorks publishes, not taken from FDS Figure C3-7.',
      clause: CLAUSES.abuttingEdges,
      unconfirmed: true,
    },
  ],
});

function shapeOf(
  { product }: SectionFields,
  size: Size,
  { piece: [base, straight, tip], depth }: Remnant,
): Shape {
  const [width, top] = [size.width.value || 12, size.depth.value];
  const side = [
    [tip, depth.value],
    [base, straight],
    [base, 0],
  ] as const;
  const corners = (sign: number) =>
    side.map(([across, down]) => [(width + sign * across) / 2, top - down] as const);
  const outline = base * depth.value > 0 ? [...corners(1), ...corners(-1).reverse()] : [];
  return {
    form: product === 'glt' ? 'panel' : 'laminations',
    exposed: ['bottom'],
    width,
    depth: top,
    residualWidth: base,
    residualDepth: depth.value,
    outline: product === 'glt' ? undefined : outline,
  };
}

/** A panel of NLT, DLT, GLT or decking. */
export function laminatedSection(fields: SectionFields, charring: Charring): Burning {
  const size = sizeOf(fields);
  const timber = timberOf(fields, size);
  const remarks = [remarksOf(fields, charring)];
  return {
    size,
    limits: size.depth.value < THINNEST_PLANK_INCHES ? [THIN] : [],
    thickness: size.depth,
    char: solidChar,
    residual(char) {
      const left =
        charring === 'wedge' && char.depth.value > 0
          ? wedge(size, char)
          : rectangle(size, char, charring !== 'below');
      const gone = left.area.value <= 0 || left.depth.value <= 0;
      const strip = stripOf(fields, size, timber, left);
      return {
        char,
        trials: (loaded, strength) =>
          gone
            ? burntAway(loaded.actions, false, [left.area, left.depth])
            : stripTrials(loaded, strip, strength),
        shape: () => shapeOf(fields, size, left),
      };
    },
    remarks: () => remarks,
  };
}
