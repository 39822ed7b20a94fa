import { compressionFaceRatio, tensionFaceShare } from '@charline/mechanics';
import { CHECKS, CLAUSES, compare, present, type Term, Topic, type WorkedCheck, ZERO } from '../worksheet';
import { bentAxes, type BentAxis } from './bent-axes';
import type { CharredMember } from './residual-section';

const COMBINED = new Topic('Combined', CLAUSES.tensionAndBending);

/** A tie: tension alone (NDS 3.8), and then each face with bending (NDS 3.9.1). */
export function tensionChecks(member: CharredMember): WorkedCheck[] {
  const { element, actions, timber, strength, area } = member;
  const P = actions.axial;
  if (!P || element.kind !== 'tie') return [];

  const [Ft, CF] = timber.tension();
  const capacity = CHECKS.tension.product("T'_f", 'lb', 'Tension capacity', strength.tension, Ft, CF, area);
  const alone = compare('tension', P, capacity);

  const { strong, weak } = bentAxes(member);
  const axes = present([strong, weak]);
  if (axes.length === 0) return [alone];
  const shares = axes.map((axis) => bendingShare(axis, P));
  const faces = present([
    COMBINED.sum('r_tf', '', 'Tension face', alone.ratio, ...shares),
    ...axes.map((axis) => compressionFace(axis, P, area)),
  ]);
  return [alone, ...faces.map((ratio): WorkedCheck => ({ id: 'combined', ratio }))];
}

/** The face in tension does not buckle, so its capacity is without CL. */
function bendingShare({ moment, eccentricity, Fbf, Cfu, CV, S, sense, mark }: BentAxis, P: Term): Term {
  const label = 'Moment capacity of the tension face';
  const Mt = CHECKS.bending.product(`M'_t${sense}`, 'lb-ft', label, Fbf, Cfu, CV, S);
  return COMBINED.work(`r_M${mark}`, '', 'Share of bending', tensionFaceShare, moment, P, eccentricity, Mt);
}

/**
 * A pull alone, however eccentric, stresses the tension face most and holds the tie straight. Nor need the bracing
 * be known where the tension leaves no face in compression.
 */
function compressionFace({ moment: M, eccentricity: e, S, capacity, mark }: BentAxis, P: Term, A: Term) {
  if (M === ZERO || compressionFaceRatio(M.value, P.value, e.value, S.value, A.value, 1) === 0)
    return undefined;
  return COMBINED.work(`r_cf${mark}`, '', 'Compression face', compressionFaceRatio, M, P, e, S, A, capacity);
}
