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
import { LIMITS, once } from '@charline/project';
import { BUCKLING } from './buckling';
import { CLAUSES } from './clauses';
import { RESIDUAL } from './member-bending';
import type { Strip } from './strip';
import { constant, type Term, Topic } from './term';
import { CHECKS } from './trial';

/** Values of the laminations that run with the span, and of those that cross it. */
export interface Laminations {
  readonly Fb: Term;
  readonly Fc: Term;
  readonly Fs: Term;
  readonly E: Term;
  /** E itself, or a stand-in where only the ratio of the two moduli matters. */
  readonly relativeE: Term;
  readonly crossE: Term;
  /** PRG 320's factor on bending in the major direction. */
  readonly bendingFactor: Term | undefined;
  readonly stabilityShare: Term;
}

export interface CltPanel {
  readonly values: Laminations;
  /** The original depth between the outermost layers that run with the span. */
  readonly depth: Term;
}

const ANALOGY = new Topic('Residual section', CLAUSES.shearAnalogy);
const APPARENT = new Topic('Compression', 'NDS 10.4.1');
const SYMBOLS = Array.from({ length: LIMITS.plies }, (_, index) => ({
  h: `h_${index + 1}`,
  z: `z_${index + 1}`,
}));
const PINNED_COLUMN = constant('K_s', '', 11.8);

/** `layers` are from the unexposed face; `left` is the depth that the char has not reached. */
export function cltStrip({ values, depth }: CltPanel, layers: readonly CltLayer[], left: Term): Strip {
  const { relativeE: E, crossE } = values;
  const h = RESIDUAL.given('h_f', 'in', 'Depth of the plies counted', depthOf(layers), { from: [left] });
  const across = ANALOGY.work(
    'E_90',
    'psi',
    'Modulus of a cross ply along the span',
    crossLayerModulus,
    crossE,
  );
  let top = 0;
  const plies = layers.map(({ thickness, parallel }, index) => {
    top += thickness;
    return {
      parallel,
      h: constant(SYMBOLS[index]?.h ?? '', 'in', thickness),
      z: constant(SYMBOLS[index]?.z ?? '', 'in', top - thickness / 2),
    };
  });
  const parts: Term[] = [];
  for (const ply of plies) parts.push(ply.parallel ? E : across, ply.h, ply.z);
  const y = ANALOGY.work(
    'y',
    'in',
    'Neutral axis of plies h thick, z from the cold face',
    neutralAxisOf(plies.length),
    ...parts,
  );
  const EI = ANALOGY.work(
    'EI_f',
    'lb-in2/ft',
    'Bending stiffness',
    bendingStiffnessOf(plies.length),
    y,
    ...parts,
  );
  const S = ANALOGY.work('S_f', 'in3/ft', 'Section modulus', effectiveModulus, EI, E, y, h);
  const area = once(() =>
    RESIDUAL.sum(
      'A_f',
      'in2/ft',
      'Area parallel to the load',
      ...plies.map((ply) => (ply.parallel ? ply.h : undefined)),
    ),
  );
  const GA = once(() => {
    const G = ANALOGY.work('G', 'psi', 'Shear modulus', shearModulus, values.E);
    const rolling = ANALOGY.work('G_90', 'psi', 'Rolling shear modulus', rollingShearModulus, crossE);
    const slips: Term[] = [];
    for (const ply of plies) slips.push(ply.parallel ? G : rolling, ply.h);
    return ANALOGY.work('GA_f', 'lb/ft', 'Shear stiffness', shearStiffnessOf(plies.length), h, ...slips);
  });
  return {
    c: 0.9,
    depth: h,
    moment: (strength) =>
      CHECKS.bending.product(
        "M'_f",
        'lb-ft/ft',
        'Moment capacity',
        strength.bending,
        values.bendingFactor,
        values.Fb,
        S,
      ),
    shear: (strength) =>
      CHECKS.shear.work(
        "V'_f",
        'lb/ft',
        'Rolling shear capacity',
        shearCapacity,
        strength.shear,
        values.Fs,
        h,
      ),
    crushing: (strength) =>
      CHECKS.compression.product('P_c', 'lb/ft', 'Crushing load', strength.compression, values.Fc, area()),
    buckling(strength, length) {
      const apparent = APPARENT.work(
        'EI_app',
        'lb-in2/ft',
        'Apparent stiffness',
        apparentStiffness,
        EI,
        PINNED_COLUMN,
        GA(),
        length,
      );
      const least = APPARENT.product(
        'EI_min',
        'lb-in2/ft',
        'Stiffness for stability',
        values.stabilityShare,
        apparent,
      );
      return BUCKLING.work('P_cE', 'lb/ft', 'Buckling load', bucklingLoad, strength.buckling, least, length);
    },
    shift: () => RESIDUAL.work('e_c', 'in', 'Shift of the centroid', offsetFromMiddle, depth, y),
  };
}
