import { columnBucklingStress, offsetFromMiddle, shearCapacity } from '@charline/mechanics';
import type { Element } from '@charline/project';
import { burntAway, type CrossSection, type Loaded, type Shape } from '../cross-section';
import { BUCKLING, COLUMN_CONSTANT } from '../members/column-stability';
import { type Char, solidChar } from '../timber/char';
import { type Timber, timberOf } from '../timber/design-values';
import type { Size } from '../timber/size';
import type { Strength } from '../timber/strength-factors';
import { CHECKS, CLAUSES, type Remarks, RESIDUAL } from '../worksheet';
import { type Charring, type Remnant, remnantOf } from './laminated-section';
import { burningFaces, panelChecks } from './panel';
import type { Strip } from './strip';

/** A panel of NLT, DLT, GLT or decking. */
export function laminatedPanel(loaded: Loaded, charring: Charring): CrossSection {
  const { element, size, actions } = loaded;
  const timber = timberOf(element, size);
  // With fire on both faces no draftstop lasts, so the sides of each piece char whatever the route.
  const remnant = (char: Char) =>
    remnantOf(size, char, char.faces?.top && element.product !== 'glt' ? 'sides' : charring);
  return {
    element,
    size,
    actions,
    limits: size.depth.value < THINNEST_PLANK_INCHES ? [THIN] : [],
    char: solidChar,
    checks(char, strength) {
      const left = remnant(char);
      if (left.area.value <= 0 || left.depth.value <= 0) return burntAway(loaded, [left.area, left.depth]);
      return panelChecks(loaded, stripOf(loaded, timber, left, strength));
    },
    shape: (char) => shapeOf(element, size, char, remnant(char)),
    remarks: () => [remarksOf(element, charring)],
  };
}

function stripOf({ element, size }: Loaded, timber: Timber, left: Remnant, K: Strength): Strip {
  const { depth, area: A, modulus: S, centroid: y, bucklingDepth: d } = left;
  return {
    depth,
    moment() {
      const { Fb, size: CF, flatUse: Cfu } = timber.bending(false);
      return CHECKS.bending.product("M'_f", 'lb-ft/ft', 'Moment capacity', K.bending, Fb, CF, Cfu, S);
    },
    shear: () =>
      CHECKS.shear.work("V'_f", 'lb/ft', 'Shear capacity', shearCapacity, K.shear, timber.shear(), A),
    asColumn(le) {
      const [Fc, CF] = timber.compression();
      const Emin = timber.modulus(false);
      const FcE = BUCKLING.work(
        'F_cE',
        'psi',
        'Buckling stress',
        columnBucklingStress,
        K.buckling,
        Emin,
        le,
        d,
      );
      return {
        crushing: CHECKS.compression.product('P_c', 'lb/ft', 'Crushing load', K.compression, Fc, CF, A),
        buckling: BUCKLING.product('P_cE', 'lb/ft', 'Buckling load', FcE, A),
        c: element.product === 'glt' ? COLUMN_CONSTANT.engineered : COLUMN_CONSTANT.sawn,
        shift: RESIDUAL.work('e_c', 'in', 'Shift of the centroid', offsetFromMiddle, size.depth, y),
      };
    },
  };
}

const THINNEST_PLANK_INCHES = 1.49;
const THIN = {
  message: 'The method is for planks of at least 2 in nominal thickness.',
  clause: CLAUSES.decking,
  unconfirmed: true,
};

const remarksOf = ({ product, kind, fireOnBothFaces }: Element, charring: Charring): Remarks => ({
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
    fireOnBothFaces &&
      product !== 'glt' && {
        message:
          'With fire on both faces at once no draftstop lasts, so the sides of each piece char as in decking.',
        clause: CLAUSES.decking,
      },
    charring === 'wedge' && {
      message:
        'The wedge of char at each joint has a shape fitted to the capacities that WoodWorks publishes, not taken from FDS Figure C3-7.',
      clause: CLAUSES.abuttingEdges,
      unconfirmed: true,
    },
  ],
});

function shapeOf(
  { product }: Element,
  size: Size,
  char: Char,
  { piece: [base, straight, tip], depth }: Remnant,
): Shape {
  const width = size.width.value || 12;
  const top = size.depth.value - (char.faces?.top?.effective.value ?? 0);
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
    exposed: burningFaces(char),
    width,
    depth: size.depth.value,
    residualWidth: base,
    residualDepth: depth.value,
    outline: product === 'glt' ? undefined : outline,
  };
}
