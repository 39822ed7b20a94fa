import {
  centroidShift,
  columnBucklingStress,
  compressionFaceRatio,
  lateralShare,
  tensionFaceShare,
} from '@charline/mechanics';
import {
  type Bent,
  BUCKLING,
  columnCapacity,
  compressionWithBending,
  effectiveHeight,
  longestSpan,
  nearnessOf,
  totalEccentricity,
} from './buckling';
import { CLAUSES } from './clauses';
import type { Char, Strength } from './fire';
import type { Size } from './loads';
import {
  compressedLength,
  type Member,
  RESIDUAL,
  type Resistance,
  strongResistance,
  unbracedLength,
  weakResistance,
} from './member-bending';
import { present, type Term, Topic, ZERO } from './term';
import { CHECKS, compare, type Trial } from './trial';

/** A member at one time. */
export interface Charred {
  readonly member: Member;
  readonly char: Char;
  readonly strength: Strength;
  readonly left: Size;
  readonly area: Term;
  /** How many faces burn into the width, and into the depth. */
  readonly faces: { readonly width: number; readonly depth: number };
}

interface Axis extends Pick<Bent, 'moment' | 'eccentricity' | 'mark'> {
  readonly resistance: Resistance;
}

/** The axes about which the member is bent, by a moment or by its load's distance from the centroid. */
function bentAxes({ member, char, strength, left, faces }: Charred): { strong?: Axis; weak?: Axis } {
  const { element, actions } = member;
  const shift = (count: number) =>
    count === 1
      ? RESIDUAL.work('e_c', 'in', 'Shift of the centroid', centroidShift, char.effective)
      : undefined;
  const e = totalEccentricity('', element.eccentricity, shift(faces.depth));
  const ey = totalEccentricity('y', element.weakEccentricity, shift(faces.width));
  const { sagging, hogging } = actions;
  const moment = (hogging && (!sagging || hogging.value > sagging.value) ? hogging : sagging) ?? ZERO;
  // An upright member may be bent either way, and so may any member by an eccentric load.
  const negative = !!hogging || !!actions.height || e !== ZERO;
  return {
    strong:
      moment === ZERO && e === ZERO
        ? undefined
        : {
            moment,
            eccentricity: e,
            mark: '',
            resistance: strongResistance(member, left, strength, negative, compressedLength),
          },
    weak:
      !actions.weakMoment && ey === ZERO
        ? undefined
        : {
            moment: actions.weakMoment,
            eccentricity: ey,
            mark: 'y',
            resistance: weakResistance(member, left, strength),
          },
  };
}

interface Buckling {
  readonly load: Term;
  readonly slenderness: number;
}

function bucklingLoads({ member, strength, left, area }: Charred): [Buckling, Buckling | undefined] {
  const { element, actions, timber } = member;
  const load = (mark: string, length: Term, across: Term) => {
    // A brace part of the way up gives no fixity, so the length beside it earns none from the ends.
    const braced = length.value < (actions.height?.value ?? 0);
    const factored = actions.height ? effectiveHeight(element, length, `l_e${mark}`) : length;
    const le = braced && factored.value < length.value ? length : factored;
    const stress = BUCKLING.work(
      `F_cE${mark}`,
      'psi',
      `Buckling stress in the ${mark === 'y' ? 'width' : 'depth'}`,
      columnBucklingStress,
      strength.buckling,
      timber.modulus(mark === 'y'),
      le,
      across,
    );
    return {
      load: BUCKLING.product(`P_cE${mark}`, 'lb', 'Buckling load', stress, area),
      slenderness: le.value / across.value,
    };
  };
  const sideways = unbracedLength(member);
  return [
    load('x', actions.height ?? longestSpan(element), left.depth),
    sideways && load('y', sideways, left.width),
  ];
}

/** The column constant of NDS 3.7.1.5. */
const C = { sawn: 0.8, engineered: 0.9 };

export function compressionTrials(charred: Charred, axial: Term): Trial[] {
  const { member, strength, area } = charred;
  const crushing = CHECKS.compression.product(
    'P_c',
    'lb',
    'Crushing load',
    strength.compression,
    ...member.timber.compression(),
    area,
  );
  const [inDepth, inWidth] = bucklingLoads(charred);
  const capacity = columnCapacity(
    crushing,
    present([inDepth.load, inWidth?.load]),
    C[member.element.product === 'sawn' ? 'sawn' : 'engineered'],
    'lb',
  );
  const slenderness = Math.max(inDepth.slenderness, inWidth?.slenderness ?? 0);
  const alone = compare('compression', axial, capacity, '', slenderness);
  const { strong, weak } = bentAxes(charred);
  if (!strong && !weak) return [alone];
  // Bending about one axis brings on buckling about the other. NDS Eq. 15.4-2.
  const nearness = (mark: string, buckling: Term | undefined, other: Axis | undefined) => {
    const ME = other?.resistance.buckling();
    const lateral =
      other &&
      ME &&
      CHECKS.combined.work(
        `q_b${other.mark}`,
        '',
        'Nearness to lateral buckling',
        lateralShare,
        other.moment ?? ZERO,
        axial,
        other.eccentricity,
        ME,
      );
    return CHECKS.combined.sum(
      `q_t${mark}`,
      '',
      'Nearness to buckling',
      nearnessOf(`_${mark}`, axial, buckling),
      lateral,
    );
  };
  const [qx, qy] = [nearness('x', inDepth.load, weak), nearness('y', inWidth?.load, strong)];
  const bent = (axis: Axis | undefined, q: Term): Bent | undefined =>
    axis && Object.assign(axis, { nearness: q, capacity: axis.resistance.capacity });
  return [
    alone,
    compressionWithBending(axial, capacity, present([bent(strong, qx), bent(weak, qy)]), [qx, qy]),
  ];
}

const TIE = new Topic('Combined', CLAUSES.tensionAndBending);

export function tensionTrials(charred: Charred, axial: Term): Trial[] {
  const { member, strength, area } = charred;
  const alone = compare(
    'tension',
    axial,
    CHECKS.tension.product(
      "T'_f",
      'lb',
      'Tension capacity',
      strength.tension,
      ...member.timber.tension(),
      area,
    ),
  );
  const { strong, weak } = bentAxes(charred);
  const axes = present([strong, weak]);
  if (axes.length === 0) return [alone];
  const shares = axes.map(({ moment = ZERO, eccentricity, resistance, mark }) =>
    TIE.work(
      `r_M${mark}`,
      '',
      'Share of bending',
      tensionFaceShare,
      moment,
      axial,
      eccentricity,
      resistance.braced(),
    ),
  );
  // A pull alone, however eccentric, stresses the tension face most and holds the tie straight. Nor need the
  // bracing be known where the tension leaves no face in compression.
  const compressed = axes.filter(
    ({ moment = ZERO, eccentricity, resistance }) =>
      moment !== ZERO &&
      compressionFaceRatio(
        moment.value,
        axial.value,
        eccentricity.value,
        resistance.modulus.value,
        area.value,
        1,
      ) !== 0,
  );
  const faces = compressed.map(({ moment = ZERO, eccentricity, resistance, mark }) =>
    TIE.work(
      `r_cf${mark}`,
      '',
      'Compression face',
      compressionFaceRatio,
      moment,
      axial,
      eccentricity,
      resistance.modulus,
      area,
      resistance.capacity,
    ),
  );
  const pulled = TIE.sum('r_tf', '', 'Tension face', alone.ratio, ...shares);
  return [alone, ...[pulled, ...faces].map((ratio): Trial => ({ id: 'combined', ratio }))];
}
