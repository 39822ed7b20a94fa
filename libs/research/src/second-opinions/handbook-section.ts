import { cltChar, IN_FIRE } from '@charline/calculation';
import { constant, number, type Term, Topic } from '@charline/calculation/worksheet';
import * as nds from '@charline/mechanics';
import { axialAfterMassLoss, momentAfterMassLoss, offsetWithDeflection } from '../equations';

interface Wall {
  readonly axial: Term;
  readonly Fc: Term;
  readonly le: Term;
  readonly eccentricity: Term | undefined;
}

/** A CLT panel as the Handbook sees it. */
export interface Panel {
  /** From the fire side. */
  readonly plies: readonly nds.CltLayer[];
  readonly Fb: Term;
  readonly E: Term;
  readonly moment: Term;
  /** The weight that burning takes off the span or height `L`. */
  readonly density: Term;
  readonly L: Term;
  readonly wall?: Wall;
}

const TIME = new Topic('Char');
const RESIDUAL = new Topic('Residual section', 'CLT Handbook Eq. 7 to 13');
const BENDING = new Topic('Bending', 'CLT Handbook Eq. 14');
const COMPRESSION = new Topic('Compression', 'CLT Handbook Eq. 15 to 17');
const COMBINED = new Topic('Combined', 'CLT Handbook Eq. 18');

/** Properties of the major plies among `layers`, which are from the unexposed face. */
function sectionOf(layers: readonly nds.CltLayer[], { E, Fb }: Panel, lost: Term) {
  const major = layers
    .map((layer, index) => ({ ...layer, top: nds.depthOf(layers.slice(0, index + 1)) }))
    .filter(({ parallel }) => parallel);
  const parts = major.flatMap(({ thickness, top }, index) => [
    E,
    constant(`h_${index + 1}`, 'in', thickness),
    constant(`z_${index + 1}`, 'in', top - thickness / 2),
  ]);
  const h = RESIDUAL.given('h_fire', 'in', 'Depth to the last major ply', nds.depthOf(layers), {
    from: [lost],
  });
  const y = RESIDUAL.work(
    'y',
    'in',
    'Neutral axis, from the unexposed face',
    nds.neutralAxisOf(major.length),
    ...parts,
  );
  const EI = RESIDUAL.work(
    'EI_eff',
    'lb-in2/ft',
    'Bending stiffness',
    nds.bendingStiffnessOf(major.length),
    y,
    ...parts,
  );
  const S = RESIDUAL.work('S_eff', 'in3/ft', 'Section modulus', nds.effectiveModulus, EI, E, y, h);
  return {
    y,
    EI,
    area: RESIDUAL.given('A_eff', 'in2/ft', 'Area of the major plies', nds.depthOf(major), { from: [h] }),
    capacity: BENDING.product("M'", 'lb-ft/ft', 'Moment capacity', IN_FIRE.bending, number(0.85), Fb, S),
  };
}

/** The ratios of one section, the governing one last. */
function floorRatios(layers: readonly nds.CltLayer[], panel: Panel, lost: Term): Term[] {
  const { moment, density, L } = panel;
  const demand = BENDING.work(
    'M_f',
    'lb-ft/ft',
    'Moment after mass loss',
    momentAfterMassLoss,
    moment,
    density,
    lost,
    L,
  );
  return [BENDING.ratio('r_b', 'Bending ratio', demand, sectionOf(layers, panel, lost).capacity)];
}

function wallRatios(layers: readonly nds.CltLayer[], panel: Panel, wall: Wall, lost: Term): Term[] {
  const { moment, density, L } = panel;
  const { y, EI, area, capacity } = sectionOf(layers, panel, lost);
  const P = COMPRESSION.work(
    'P_f',
    'lb/ft',
    'Load after mass loss',
    axialAfterMassLoss,
    wall.axial,
    density,
    lost,
    L,
  );
  const crushing = COMPRESSION.product('P*_c', 'lb/ft', 'Crushing load', IN_FIRE.compression, wall.Fc, area);
  const least = COMPRESSION.product('EI_min', 'lb-in2/ft', 'Stiffness for stability', number(0.518), EI);
  const euler = COMPRESSION.work(
    'P_cE',
    'lb/ft',
    'Buckling load',
    nds.bucklingLoad,
    IN_FIRE.buckling,
    least,
    wall.le,
  );
  const alpha = COMPRESSION.ratio('alpha', 'Buckling over crushing', euler, crushing);
  const CP = COMPRESSION.work('C_P', '', 'Stability factor', nds.columnStability, alpha, number(0.9));
  const resistance = COMPRESSION.product("P'", 'lb/ft', 'Axial capacity', CP, crushing);
  const compression = COMPRESSION.ratio('r_c', 'Compression ratio', P, resistance);
  const q = COMBINED.ratio('q', 'Share of the buckling load', P, euler);
  // Past the buckling load the interaction turns negative; the compression ratio has failed by then.
  if (q.value >= 1) return [compression];
  const depth = constant('h', 'in', nds.depthOf(panel.plies));
  const shift = COMBINED.work('e_c', 'in', 'Shift of the centroid', nds.offsetFromMiddle, depth, y);
  const e = COMBINED.sum('e', 'in', 'Offset of the load', shift, wall.eccentricity);
  const delta = COMBINED.work(
    'Delta',
    'in',
    'Offset with deflection',
    offsetWithDeflection,
    e,
    P,
    moment,
    L,
    EI,
  );
  const axial = COMBINED.work('r_P', '', 'Axial share', nds.axialShare, P, resistance);
  const bending = COMBINED.work(
    'r_M',
    '',
    'Bending share',
    nds.amplifiedShare,
    moment,
    P,
    delta,
    q,
    capacity,
  );
  return [compression, COMBINED.sum('r', '', 'Combined ratio', axial, bending)];
}

/** The structural ratio once the timber has burnt for `minutes`. As in Table 7, a sliver of a ply that breaks is no failure. */
export function handbookCheck(panel: Panel, minutes: number): { ratio: number; terms: readonly Term[] } {
  const thicknesses = panel.plies.map(({ thickness }) => thickness);
  const lost = cltChar(thicknesses, TIME.given('t', 'min', 'Exposure of the timber', minutes)).effective;
  const left = nds.residualLayers(panel.plies.toReversed(), lost.value);
  return left
    .flatMap((layer, index) => (layer.parallel ? [left.slice(0, index + 1)] : []))
    .map((layers) =>
      panel.wall ? wallRatios(layers, panel, panel.wall, lost) : floorRatios(layers, panel, lost),
    )
    .map((terms) => ({ terms, ratio: terms.at(-1)?.value ?? Infinity }))
    .reduce((best, other) => (other.ratio < best.ratio ? other : best), { ratio: Infinity, terms: [lost] });
}
