import {
  glulamValues,
  isTimber,
  laminationInches,
  lumberSizeFactors,
  lumberValues,
  materialNames,
  type TimberValues,
} from '@charline/knowledge';
import { depthFactor } from '@charline/mechanics';
import type { Element } from '@charline/project';
import { constant, number, type Term, Topic } from '../worksheet';
import { factor, found, LABELS, VALUES, valueSource } from './reference-values';
import type { Size } from './size';
import { treated } from './treatment';

/** A bending design value with its size or flat use factor, which comes from the original section. */
export interface BendingValue {
  readonly Fb: Term;
  readonly size?: Term;
  readonly flatUse?: Term;
}

type AxialValue = readonly [value: Term, size: Term | undefined];

/** The values of a sawn, glued or composite rectangle. One that is lacking is asked for only if a check uses it. */
export interface Timber {
  readonly table?: TimberValues;
  readonly species?: string;
  /** Bent in its depth. */
  bending(hogging: boolean): BendingValue;
  /** Bent across its width. */
  sideways(): BendingValue;
  tension(): AxialValue;
  compression(): AxialValue;
  shear(): Term;
  shearAcross(): Term;
  bearing(): Term;
  /** For buckling in the depth, or across the width. */
  modulus(sideways: boolean): Term;
}

const SIZE = new Topic('Design values', 'NDS 4.3.6');
const FLAT = new Topic('Design values', 'NDS 5.3.7');
/** The depth for which bending values are tabulated. */
export const D0 = constant('d_0', 'in', 12);

/** Planks of unknown width take the values of the widest, which are the lowest. */
const WIDEST_PLANK = 11.25;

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
const EDGES_BONDED = {
  message:
    'Each lamination is one piece across the width, or its pieces are edge-bonded. Otherwise Fvy is lower.',
  clause: 'NDS Supplement Tables 5A, 5B',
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

function tableOf(element: Element, b: number, d: number) {
  if (element.product === 'scl') return undefined;
  // Until the size is known, an ordinary one stands in, so that the grade is asked for only if it is wanting.
  if (element.product === 'glulam' || element.product === 'glt')
    return glulamValues(element, element.product === 'glt' ? Math.max(b || 0, 12) : d || 12);
  if (element.product === 'sawn') return lumberValues(element, Math.min(b, d) || 5.5, Math.max(b, d) || 5.5);
  return element.product === 'decking'
    ? lumberValues(element, d || 1.5, Math.max(b, d) || WIDEST_PLANK)
    : lumberValues(element, b || 1.5, d || 5.5);
}

export function timberOf(element: Element, size: Size): Timber {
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

  const shearValue = (): Term =>
    table && (own.Fv ?? table.Fv) === undefined
      ? VALUES.given('F_v', 'psi', LABELS.Fv, LEAST_FV, FV_ASSUMED)
      : value('Fv', 'F_v', own.Fv, laidFlat ? lesser(table?.Fv, table?.Fvy) : table?.Fv);

  /** Sawn timber has one shear value. Glulam and SCL are weaker across their laminations or veneers. */
  function shearAcrossValue(): Term {
    if (sawn && !own.Fvy) return shearValue();
    const tabulated = lesser(table?.Fvy, table?.Fv);
    const given = own.Fvy ?? (own.Fv && tabulated && own.Fv < tabulated ? own.Fv : undefined);
    return value('Fvy', 'F_vy', given, tabulated, glued && !own.Fvy ? EDGES_BONDED : undefined);
  }

  const bearingValue = laidFlat ? lesser(table?.FcPerp, table?.FcPerpY) : table?.FcPerp;
  const asTreated = (reference: Term) => treated(element, reference);
  return {
    table,
    species,
    bending: (hogging) => ({
      Fb: asTreated(strongValue(hogging)),
      ...sized(size.depth, laidFlat && !flatGlulam, ''),
    }),
    sideways: () => ({ Fb: asTreated(sidewaysValue()), ...sized(size.width, !laidFlat, 'y') }),
    tension: () => [
      asTreated(value('Ft', 'F_t', own.Ft, table?.Ft)),
      factor('C_Ft', 'Size factor, tension', factors?.CFt),
    ],
    compression: () => [
      asTreated(value('Fc', 'F_c', own.Fc, table?.Fc)),
      factor('C_Fc', 'Size factor, compression', factors?.CFc),
    ],
    shear: () => asTreated(shearValue()),
    shearAcross: () => asTreated(shearAcrossValue()),
    bearing: () => asTreated(value('FcPerp', 'F_cperp', own.FcPerp, bearingValue)),
    modulus: (sideways) =>
      asTreated(
        sideways
          ? modulusValue('E_ymin', table?.EminY)
          : modulusValue('E_min', laidFlat ? table?.EminY : table?.Emin),
      ),
  };
}
