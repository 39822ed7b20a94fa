import {
  glulamValues,
  isTimber,
  laminationInches,
  lumberSizeFactors,
  lumberValues,
  materialNames,
  SOUTHERN_PINE,
  type TimberValues,
} from '@charline/knowledge';
import { depthFactor, volumeFactor } from '@charline/mechanics';
import { once } from '@charline/project';
import type { Size } from './loads';
import type { SectionFields } from './model';
import { assuming, constant, number, type Term, Topic } from './term';
import { factor, found, LABELS, VALUES, valueSource } from './values';

/** A bending design value with its size or flat use factor, which comes from the original section. */
export interface BendingValue {
  readonly Fb: Term;
  readonly size?: Term;
  readonly flatUse?: Term;
}

type AxialValue = readonly [value: Term, size: Term | undefined];

/** The values of a sawn, glued or composite rectangle. Each is made when a check first asks for it. */
export interface Timber {
  readonly table?: TimberValues;
  /** Bent in its depth. */
  bending(hogging: boolean): BendingValue;
  /** For bending in its depth; `length` is between points of no moment. */
  volume(length: () => Term): Term | undefined;
  /** Bent across its width. */
  sideways(): BendingValue;
  tension(): AxialValue;
  compression(): AxialValue;
  shear(): Term;
  bearing(): Term;
  /** For buckling in the depth, or across the width. */
  modulus(sideways: boolean): Term;
}

const SIZE = new Topic('Design values', 'NDS 4.3.6');
const FLAT = new Topic('Design values', 'NDS 5.3.7');
const VOLUME = new Topic('Design values', 'NDS 5.3.6');
const COMPOSITE = new Topic('Design values', 'NDS 8.3.6');
const [L0, D0, B0] = [constant('L_0', 'ft', 252), constant('d_0', 'in', 12), constant('b_0', 'in', 5.125)];
const WIDEST_PIECE = constant('b_max', 'in', 10.75);

/** Planks of unknown width take the values of the widest, which are the lowest. */
const WIDEST_PLANK = 11.25;

const SCL_VOLUME = {
  message:
    "SCL deeper than 12 in is given a volume factor with the exponent 1/7. Give volumeFactor for the maker's own, which may be lower.",
  unconfirmed: true,
};
const LAID_FLAT = {
  message: 'Glulam that is wider than it is deep takes the lesser of its values about the two axes.',
  routine: true,
};
const STACKED = {
  message: 'The glulam is wider than it is deep, and its laminations are stacked in the depth.',
};
const FBY_ASSUMED = {
  message: 'With no Fby given, it is taken as {}: the least share of Fb in the tables for this product.',
  routine: true,
};
/** That of Western Woods and Northern Species in PRG 320 Table A1, in psi. */
const LEAST_FV = 110;
const FV_ASSUMED = {
  assumption: {
    message: 'No Fv is held for this species, so it is taken as {}: the least of any lumber in the tables.',
    routine: true,
    unconfirmed: true,
  },
};
const LEAST_FBY_SHARE = { glulam: 0.4, other: 0.74 };

/** Emin over E, from a coefficient of variation of 0.10 for glulam and 0.25 for visually graded lumber. */
const EMIN_SHARE = { glued: 0.528, sawn: 0.365 };
/** A tabulated Emin is rounded, so one this close to what E gives stands. */
const EMIN_ROUNDING = 0.97;
const EMIN_FROM_E = {
  message: "With no Emin given, it is taken as {}, from the E given, which is lower than the grade's.",
  clause: 'NDS Appendix D',
  unconfirmed: true,
};

const lesser = (one: number | undefined, other: number | undefined) =>
  one && other ? Math.min(one, other) : one;

/** Whether a dimension is a whole number of laminations, within the rounding of a metric size. */
function isLaminated(inches: number, species: string | undefined): boolean {
  const count = inches / laminationInches(species);
  return Math.abs(count - Math.round(count)) < 0.03;
}

const bendingValue = (Fb: Term, { size, flatUse }: Omit<BendingValue, 'Fb'>): BendingValue => ({
  Fb,
  size,
  flatUse,
});

function tableOf(element: SectionFields, b: number, d: number) {
  if (element.product === 'scl') return undefined;
  // Until the size is known, an ordinary one stands in, so that the grade is asked for only if it is wanting.
  if (element.product === 'glulam' || element.product === 'glt')
    return glulamValues(element, element.product === 'glt' ? Math.max(b || 0, 12) : d || 12);
  if (element.product === 'sawn') return lumberValues(element, Math.min(b, d) || 5.5, Math.max(b, d) || 5.5);
  return element.product === 'decking'
    ? lumberValues(element, d || 1.5, Math.max(b, d) || WIDEST_PLANK)
    : lumberValues(element, b || 1.5, d || 5.5);
}

function volumeOf(
  element: SectionFields,
  { width, depth }: Size,
  length: () => Term,
  species: string | undefined,
): Term | undefined {
  if (element.product === 'glulam') {
    const piece = width.value > WIDEST_PIECE.value ? WIDEST_PIECE : width;
    return VOLUME.work(
      'C_V',
      '',
      'Volume factor',
      volumeFactor,
      L0,
      length(),
      D0,
      depth,
      B0,
      piece,
      number(species === SOUTHERN_PINE ? 20 : 10),
    );
  }
  if (element.product !== 'scl') return undefined;
  if (element.volumeFactor) return VALUES.given('C_V', '', 'Volume factor', element.volumeFactor);
  return depth.value > 12
    ? assuming(COMPOSITE.work('C_V', '', 'Volume factor', depthFactor, D0, depth, number(7)), SCL_VOLUME)
    : undefined;
}

export function timberOf(element: SectionFields, size: Size): Timber {
  const { product, designValues: own = {} } = element;
  const [b, d] = [size.width.value, size.depth.value];
  const lookup = tableOf(element, b, d);
  const table = found(lookup);
  const value = valueSource(lookup, element.designValues !== undefined);
  const glued = product === 'glulam' || product === 'glt';
  const sawn = !glued && product !== 'scl';
  const [thickness, face] = [Math.min(b, d) || d, Math.max(b, d) || Math.max(d, WIDEST_PLANK)];
  const factors =
    sawn && !isTimber(thickness) ? lumberSizeFactors(element, thickness, face, !!table) : undefined;
  const species = table?.species ?? materialNames(element).species;
  const stacked = product === 'glulam' && b > d && isLaminated(d, species) && !isLaminated(b, species);
  const laidFlat = product === 'glt' || product === 'decking' || (b > d && !stacked);
  const flatGlulam = product === 'glulam' && laidFlat;

  const sized = (deep: Term, flat: boolean, mark: string): Omit<BendingValue, 'Fb'> => {
    if (factors)
      return {
        size: factor('C_F', 'Size factor', factors.CFb),
        flatUse: flat ? factor('C_fu', 'Flat use factor', factors.Cfu) : undefined,
      };
    if (sawn && deep.value > 12)
      return { size: SIZE.work(`C_F${mark}`, '', 'Size factor', depthFactor, D0, deep, number(9)) };
    if (glued && flat && deep.value < 12)
      return { flatUse: FLAT.work('C_fu', '', 'Flat use factor', depthFactor, D0, deep, number(9)) };
    return {};
  };

  function strongValue(hogging: boolean): Term {
    if (hogging && own.FbNegative && (laidFlat || !glued)) {
      const positive = strongValue(false);
      return own.FbNegative < positive.value ? value('Fb', 'F_bn', own.FbNegative, undefined) : positive;
    }
    if (flatGlulam) {
      const given = lesser(own.Fb ?? (own.Fby && table?.Fb), own.Fby);
      return value('Fb', 'F_b', given, lesser(table?.Fb, table?.Fby), LAID_FLAT);
    }
    if (laidFlat) return value('Fb', 'F_b', own.Fby ?? own.Fb, table?.Fby);
    const assumption = stacked ? STACKED : undefined;
    if (!hogging || !glued) return value('Fb', 'F_b', own.Fb, table?.Fb, assumption);
    const unbalanced = table?.balanced === false ? table.FbNegative : undefined;
    const given = own.FbNegative ?? (own.Fb && unbalanced && unbalanced < own.Fb ? undefined : own.Fb);
    return value('Fb', 'F_bn', given, table?.FbNegative ?? table?.Fb, assumption);
  }

  function sidewaysValue(): Term {
    const tabulated = sawn && laidFlat ? table?.Fb : table?.Fby;
    if (own.Fby || !own.Fb || (tabulated && tabulated <= own.Fb))
      return value('Fb', 'F_by', own.Fby, tabulated);
    if (table) return value('Fb', 'F_by', own.Fb, undefined);
    return value('Fb', 'F_by', own.Fb * LEAST_FBY_SHARE[glued ? 'glulam' : 'other'], undefined, FBY_ASSUMED);
  }

  function modulusValue(symbol: string, tabulated: number | undefined): Term {
    const implied = (own.E ?? Infinity) * EMIN_SHARE[glued ? 'glued' : 'sawn'];
    return !own.Emin && implied < EMIN_ROUNDING * (table?.Emin ?? 0)
      ? value('Emin', symbol, lesser(implied, tabulated), undefined, EMIN_FROM_E)
      : value('Emin', symbol, own.Emin, tabulated);
  }

  const strong = (hogging: boolean) =>
    once(() => bendingValue(strongValue(hogging), sized(size.depth, laidFlat && !flatGlulam, '')));
  const [positive, negative] = [strong(false), strong(true)];
  const inDepth = once(() => modulusValue('E_min', laidFlat ? table?.EminY : table?.Emin));
  const inWidth = once(() => modulusValue('E_ymin', table?.EminY));

  return {
    table,
    bending: (hogging) => (hogging ? negative() : positive()),
    volume: (length) => volumeOf(element, size, length, species),
    sideways: once(() => bendingValue(sidewaysValue(), sized(size.width, !laidFlat, 'y'))),
    tension: once(() => [
      value('Ft', 'F_t', own.Ft, table?.Ft),
      factor('C_Ft', 'Size factor, tension', factors?.CFt),
    ]),
    compression: once(() => [
      value('Fc', 'F_c', own.Fc, table?.Fc),
      factor('C_Fc', 'Size factor, compression', factors?.CFc),
    ]),
    shear: once(() =>
      table && (own.Fv ?? table.Fv) === undefined
        ? VALUES.given('F_v', 'psi', LABELS.Fv, LEAST_FV, FV_ASSUMED)
        : value('Fv', 'F_v', own.Fv, laidFlat ? lesser(table?.Fv, table?.Fvy) : table?.Fv),
    ),
    bearing: () =>
      value(
        'FcPerp',
        'F_cperp',
        own.FcPerp,
        laidFlat ? lesser(table?.FcPerp, table?.FcPerpY) : table?.FcPerp,
      ),
    modulus: (sideways) => (sideways ? inWidth() : inDepth()),
  };
}
