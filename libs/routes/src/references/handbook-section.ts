import * as nds from '@charline/mechanics';
import { axialAfterMassLoss, momentAfterMassLoss, offsetWithDeflection } from '@charline/mechanics/research';
import { term, type Term, Worksheet } from '../worksheet';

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
  readonly wall?: {
    readonly axial: Term;
    readonly Fc: Term;
    readonly le: Term;
    readonly eccentricity: number;
  };
}

const cite = (equations: string) => `CLT Handbook Eq. ${equations}`;
const product = (sheet: Worksheet, label: string, symbol: string, unit: Term['unit'], ...factors: Term[]) =>
  sheet.work(label, symbol, unit, nds.productOf(factors.length), ...factors);

function sectionOf(layers: readonly nds.CltLayer[], { E, Fb }: Panel, sheet: Worksheet) {
  const section = nds.cltSection(layers, E.value, 0);
  sheet.under('Residual section', cite('7 to 14'));
  const h = sheet.given('Depth to the last major ply', term('h_fire', section.depth, 'in'));
  const y = sheet.given('Neutral axis from the cold face', term('y', section.neutralAxis, 'in'));
  const EI = sheet.given(
    'Stiffness of the major plies',
    term('EI_eff', section.bendingStiffness, 'lb-in2/ft'),
  );
  const S = sheet.work('Section modulus', 'S_eff', 'in3/ft', nds.effectiveModulus, EI, E, y, h);
  const K = term('K_b', nds.STRENGTH_FACTORS.bending);
  return {
    y,
    EI,
    capacity: product(sheet, 'Moment capacity', "M'", 'lb-ft/ft', K, term('k_b', 0.85), Fb, S),
  };
}

function sectionRatio(layers: readonly nds.CltLayer[], panel: Panel, lost: Term, sheet: Worksheet): number {
  const { moment, density, L, wall } = panel;
  const { y, EI, capacity } = sectionOf(layers, panel, sheet);
  if (!wall) {
    sheet.under('Bending', cite('14'));
    const demand = sheet.work(
      'Moment after mass loss',
      'M_f',
      'lb-ft/ft',
      momentAfterMassLoss,
      moment,
      density,
      lost,
      L,
    );
    return sheet.work('Ratio', 'r_b', '', nds.quotient, demand, capacity).value;
  }
  sheet.under('Compression', cite('15 to 17'));
  const P = sheet.work(
    'Load after mass loss',
    'P_f',
    'lb/ft',
    axialAfterMassLoss,
    wall.axial,
    density,
    lost,
    L,
  );
  const A = term('A_eff', nds.depthOf(layers.filter(({ parallel }) => parallel)), 'in2/ft');
  const crushing = product(
    sheet,
    'Crushing load',
    'P*_c',
    'lb/ft',
    term('K_c', nds.STRENGTH_FACTORS.compression),
    wall.Fc,
    A,
  );
  const least = product(sheet, 'Stiffness for stability', 'EI_min', 'lb-in2/ft', term('k_E', 0.518), EI);
  const euler = sheet.work(
    'Buckling load',
    'P_cE',
    'lb/ft',
    nds.bucklingLoad,
    term('K_E', nds.STRENGTH_FACTORS.buckling),
    least,
    wall.le,
  );
  const alpha = sheet.work('Buckling over crushing', 'alpha', '', nds.quotient, euler, crushing);
  const CP = sheet.work('Stability factor', 'C_P', '', nds.columnStability, alpha, term('c', 0.9));
  const resistance = product(sheet, 'Axial capacity', "P'", 'lb/ft', CP, crushing);
  sheet.work('Ratio', 'r_c', '', nds.quotient, P, resistance);
  const q = sheet
    .under('Combined', cite('18'))
    .work('Share of the buckling load', 'q', '', nds.quotient, P, euler);
  if (q.value >= 1) return Infinity;
  const offset = nds.offsetFromMiddle(nds.depthOf(panel.plies), y.value) + wall.eccentricity;
  const e = sheet.given('Offset of the load', term('e', offset, 'in'));
  const delta = sheet.work(
    'Offset with deflection',
    'Delta',
    'in',
    offsetWithDeflection,
    e,
    P,
    moment,
    L,
    EI,
  );
  const axial = sheet.work('Axial share', 'r_P', '', nds.axialShare, P, resistance);
  const bending = sheet.work('Bending share', 'r_M', '', nds.amplifiedShare, moment, P, delta, q, capacity);
  return sheet.work('Ratio', 'r', '', nds.sumOf(2), axial, bending).value;
}

/** The structural ratio once the timber has burnt for `minutes`. As in Table 7, a sliver of a ply that breaks is no failure. */
export function handbookRatio(panel: Panel, minutes: number, sheet?: Worksheet): number {
  const thicknesses = panel.plies.map(({ thickness }) => thickness);
  const lost = term('a_eff', nds.effectiveCharDepth(nds.cltCharDepth(thicknesses, minutes)), 'in');
  const left = nds.residualLayers(panel.plies.toReversed(), lost.value);
  const [best] = left
    .flatMap((layer, index) => (layer.parallel ? [left.slice(0, index + 1)] : []))
    .map((layers) => ({ layers, ratio: sectionRatio(layers, panel, lost, new Worksheet()) }))
    .sort((one, other) => one.ratio - other.ratio || 0);
  sheet?.under('Char', cite('4 to 6')).given('Time for which the timber chars', term('t', minutes, 'min'));
  sheet?.given('Effective char depth', lost);
  if (best && sheet) sectionRatio(best.layers, panel, lost, sheet);
  return best?.ratio ?? Infinity;
}
