import { columnBucklingStress, lateralShare } from '@charline/mechanics';
import { longestSpan } from '../loads/spans';
import type { Size } from '../timber/size';
import { CHECKS, CLAUSES, compare, present, type Term, Topic, type WorkedCheck } from '../worksheet';
import { bentAxes, type BentAxis } from './bent-axes';
import { unbracedLength } from './bracing';
import {
  BUCKLING,
  COLUMN_CONSTANT,
  columnCapacity,
  compressionWithBending,
  effectiveHeight,
  nearnessOf,
} from './column-stability';
import type { CharredMember } from './residual-section';

const { compression: COMPRESSION, combined: COMBINED } = CHECKS;
const STABILITY = new Topic('Bending', CLAUSES.beamStability);

/** A column, or a beam with an axial force: compression alone (NDS 3.7.1), and then with bending (NDS 15.4.1). */
export function compressionChecks(member: CharredMember): WorkedCheck[] {
  const { element, actions, timber, strength, area } = member;
  const P = actions.axial;
  if (!P || element.kind === 'tie') return [];

  const [Fc, CF] = timber.compression();
  const crushing = COMPRESSION.product('P_c', 'lb', 'Crushing load', strength.compression, Fc, CF, area);
  const inDepth = buckling(member, 'depth', actions.height ?? longestSpan(element));
  const sideways = unbracedLength(member);
  const inWidth = sideways && buckling(member, 'width', sideways);
  const c = element.product === 'sawn' ? COLUMN_CONSTANT.sawn : COLUMN_CONSTANT.engineered;
  const capacity = columnCapacity(crushing, present([inDepth.load, inWidth?.load]), c, 'lb');
  const alone = compare(
    'compression',
    P,
    capacity,
    '',
    Math.max(inDepth.slenderness, inWidth?.slenderness ?? 0),
  );

  const { strong, weak } = bentAxes(member);
  if (!strong && !weak) return [alone];
  // Bending about one axis brings on buckling about the other. NDS Eq. 15.4-2.
  const nearness = (mark: string, load: Term | undefined, other: BentAxis | undefined) => {
    const own = nearnessOf(`_${mark}`, P, load);
    return COMBINED.sum(`q_t${mark}`, '', 'Nearness to buckling', own, other && lateralNearness(other, P));
  };
  const [qx, qy] = [nearness('x', inDepth.load, weak), nearness('y', inWidth?.load, strong)];
  const bent = present([strong && { ...strong, nearness: qx }, weak && { ...weak, nearness: qy }]);
  return [alone, compressionWithBending(P, capacity, bent, [qx, qy])];
}

/** The load at which the charred section buckles in its depth, or in its width. NDS 3.7.1.5. */
function buckling(member: CharredMember, way: keyof Size, length: Term) {
  const { element, actions, timber, strength, left, area } = member;
  const mark = way === 'depth' ? 'x' : 'y';
  // A brace part of the way up gives no fixity, so the length beside it earns none from the ends.
  const braced = length.value < (actions.height?.value ?? 0);
  const factored = actions.height ? effectiveHeight(element, length, `l_e${mark}`) : length;
  const le = braced && factored.value < length.value ? length : factored;
  const [K, Emin, d] = [strength.buckling, timber.modulus(way === 'width'), left[way]];
  const label = `Buckling stress in the ${way}`;
  const FcE = BUCKLING.work(`F_cE${mark}`, 'psi', label, columnBucklingStress, K, Emin, le, d);
  return {
    load: BUCKLING.product(`P_cE${mark}`, 'lb', 'Buckling load', FcE, area),
    slenderness: le.value / d.value,
  };
}

function lateralNearness({ moment, eccentricity, FbE, S, sense, mark }: BentAxis, P: Term): Term | undefined {
  if (!FbE) return undefined;
  const ME = STABILITY.product(`M_E${sense}`, 'lb-ft', 'Buckling moment', FbE, S);
  const label = 'Nearness to lateral buckling';
  return COMBINED.work(`q_b${mark}`, '', label, lateralShare, moment, P, eccentricity, ME);
}
