import {
  apparentStiffness,
  bendingStiffnessOf,
  bucklingLoad,
  type CltLayer,
  crossLayerModulus,
  depthOf,
  effectiveModulus,
  neutralAxisOf,
  offsetFromMiddle,
  rollingShearModulus,
  shearCapacity,
  shearModulus,
  shearStiffnessOf,
} from '@charline/mechanics';
import { BUCKLING, COLUMN_CONSTANT } from '../members/column-stability';
import type { Strength } from '../timber/strength-factors';
import { CHECKS, CLAUSES, constant, RESIDUAL, type Term, Topic } from '../worksheet';
import type { Laminations } from './clt-values';
import type { Column, Strip } from './strip';

export interface CltPanel {
  readonly values: Laminations;
  /** The original depth between the outermost layers that run with the span. */
  readonly depth: Term;
  /** With fire on both faces, `depth` is the whole thickness, and this is from the far face to the first layer. */
  readonly start?: Term;
  /** Mass plywood, whose layers have cross veneers within them. */
  readonly oneWay: boolean;
}

const ANALOGY = new Topic('Residual section', CLAUSES.shearAnalogy);
const APPARENT = new Topic('Compression', 'NDS 10.4.1');
const PINNED_COLUMN = constant('K_s', '', 11.8);

interface Ply {
  readonly parallel: boolean;
  readonly h: Term;
  /** From the unexposed face to its middle. */
  readonly z: Term;
}

const pliesOf = (layers: readonly CltLayer[]): Ply[] =>
  layers.map(({ thickness, parallel }, index) => ({
    parallel,
    h: constant(`h_${index + 1}`, 'in', thickness),
    z: constant(`z_${index + 1}`, 'in', depthOf(layers.slice(0, index + 1)) - thickness / 2),
  }));

/**
 * The capacities of a unit width of CLT, by the shear analogy. `layers` are from the unexposed face; `left` is the
 * depth that the char has not reached.
 */
export function cltStrip(
  { values, depth, start, oneWay }: CltPanel,
  layers: readonly CltLayer[],
  left: Term,
  K: Strength,
): Strip {
  const { Fb, Fs, Fc, relativeE: E, crossE, bendingFactor, stabilityShare } = values;
  const plies = pliesOf(layers);
  const h = RESIDUAL.given('h_f', 'in', 'Depth of the plies counted', depthOf(layers), { from: [left] });
  const E90 = ANALOGY.work('E_90', 'psi', 'Modulus of a cross ply along the span', crossLayerModulus, crossE);
  const parts = plies.flatMap((ply) => [ply.parallel ? E : E90, ply.h, ply.z]);
  const label = 'Neutral axis of plies h thick, z from the cold face';
  const y = ANALOGY.work('y', 'in', label, neutralAxisOf(plies.length), ...parts);
  const EI = ANALOGY.work(
    'EI_f',
    'lb-in2/ft',
    'Bending stiffness',
    bendingStiffnessOf(plies.length),
    y,
    ...parts,
  );
  const S = ANALOGY.work('S_f', 'in3/ft', 'Section modulus', effectiveModulus, EI, E, y, h);

  /** A wall: only the plies that run with the load carry it, and shear in the cross plies hastens buckling. */
  function asColumn(le: Term): Column {
    const along = plies.filter(({ parallel }) => parallel).map((ply) => ply.h);
    const A = RESIDUAL.sum('A_f', 'in2/ft', 'Area parallel to the load', ...along);
    const G = ANALOGY.work('G', 'psi', 'Shear modulus', shearModulus, values.E);
    const rolling = oneWay ? values.E : crossE;
    const G90 = ANALOGY.work('G_90', 'psi', 'Rolling shear modulus', rollingShearModulus, rolling);
    const slips = plies.flatMap((ply) => [ply.parallel && !oneWay ? G : G90, ply.h]);
    const GA = ANALOGY.work('GA_f', 'lb/ft', 'Shear stiffness', shearStiffnessOf(plies.length), h, ...slips);
    const EIapp = APPARENT.work(
      'EI_app',
      'lb-in2/ft',
      'Apparent stiffness',
      apparentStiffness,
      EI,
      PINNED_COLUMN,
      GA,
      le,
    );
    const EImin = APPARENT.product('EI_min', 'lb-in2/ft', 'Stiffness for stability', stabilityShare, EIapp);
    const centroid = RESIDUAL.sum('y_0', 'in', 'Centroid, from the far face', start, y);
    return {
      crushing: CHECKS.compression.product('P_c', 'lb/ft', 'Crushing load', K.compression, Fc, A),
      buckling: BUCKLING.work('P_cE', 'lb/ft', 'Buckling load', bucklingLoad, K.buckling, EImin, le),
      c: COLUMN_CONSTANT.engineered,
      shift: RESIDUAL.work('e_c', 'in', 'Shift of the centroid', offsetFromMiddle, depth, centroid),
    };
  }

  return {
    depth: h,
    moment: () =>
      CHECKS.bending.product("M'_f", 'lb-ft/ft', 'Moment capacity', K.bending, bendingFactor, Fb, S),
    shear: () => CHECKS.shear.work("V'_f", 'lb/ft', 'Rolling shear capacity', shearCapacity, K.shear, Fs, h),
    asColumn,
  };
}
