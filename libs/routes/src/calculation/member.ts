import { jointPenetration, residualDimension, shearCapacity } from '@charline/mechanics';
import { burntAway } from './buckling';
import { CLAUSES } from './clauses';
import { solidChar } from './fire';
import { sizeOf } from './loads';
import { type Charred, compressionTrials, tensionTrials } from './member-axial';
import {
  bottomLength,
  type Member,
  RESIDUAL,
  type Resistance,
  strongResistance,
  weakResistance,
} from './member-bending';
import type { Burning, Loaded, Remarks, SectionFields } from './model';
import { number, present, SECTION, type Term } from './term';
import { timberOf } from './timber';
import { CHECKS, compare, type Trial } from './trial';

const ALL_FACES = ['top', 'bottom', 'left', 'right'] as const;
const SEAT_LENGTH = { field: 'seat.length', question: 'How long is the seat?' };
const BUILT_UP = {
  message:
    'A member built up of fastened pieces is not a solid section: fire gets between them. It needs a test, or protection that outlasts the rating.',
  clause: CLAUSES.limit,
};

function bearingTrial(
  { member: { element, size, timber }, char, strength, faces }: Charred,
  reaction: Term,
): Trial {
  const { bearing } = CHECKS;
  const loss = element.seat?.sealed
    ? char.effective
    : bearing.work('a_s', 'in', 'Char into the open joint', jointPenetration, char.depth);
  const seat = SECTION.asked('l_s', 'in', 'Seat length', element.seat?.length, SEAT_LENGTH);
  const front = Number(element.exposed?.includes('bottom') ?? true);
  const width = bearing.work(
    'b_s',
    'in',
    'Bearing width left',
    residualDimension,
    size.width,
    number(faces.width),
    loss,
  );
  const length = bearing.work(
    'l_sf',
    'in',
    'Bearing length left',
    residualDimension,
    seat,
    number(front),
    loss,
  );
  const gone = width.value === 0 || length.value === 0;
  return compare(
    'bearing',
    reaction,
    bearing.product(
      "R'_f",
      'lb',
      'Bearing capacity',
      strength.bearing,
      gone ? undefined : timber.bearing(),
      width,
      length,
    ),
  );
}

const bent = (moment: Term, { capacity, slenderness }: Resistance, mark: string): Trial =>
  compare('bending', moment, capacity, mark, slenderness);

function flexureTrials({ member, left, strength }: Charred): Trial[] {
  const { sagging, hogging, weakMoment, axial, height } = member.actions;
  const trials: Trial[] = [];
  if (sagging) trials.push(bent(sagging, strongResistance(member, left, strength, !!height), ''));
  if (hogging) trials.push(bent(hogging, strongResistance(member, left, strength, true, bottomLength), 'n'));
  if (!weakMoment) return trials;
  const weak = bent(weakMoment, weakResistance(member, left, strength), 'y');
  const both = (trial: Trial): Trial => ({
    id: 'combined',
    ratio: CHECKS.combined.sum('r', '', 'Interaction', trial.ratio, weak.ratio),
  });
  return [...trials, weak, ...(axial ? [] : trials.map(both))];
}

function shearTrial({ member, strength, area }: Charred, shear: Term): Trial {
  const Fv = member.timber.shear();
  return compare(
    'shear',
    shear,
    CHECKS.shear.work("V'_f", 'lb', 'Shear capacity', shearCapacity, strength.shear, Fv, area),
  );
}

function memberTrials(charred: Charred): Trial[] {
  const { member, left } = charred;
  const { element, actions } = member;
  const { axial, shear, reaction } = actions;
  const tie = element.kind === 'tie';
  const bearing = element.seat && reaction && bearingTrial(charred, reaction);
  if (left.width.value === 0 || left.depth.value === 0)
    return present([...burntAway(actions, tie, [left.width, left.depth]), bearing]);
  const trials = tie ? [] : flexureTrials(charred);
  if (shear) trials.push(shearTrial(charred, shear));
  if (bearing) trials.push(bearing);
  if (axial) trials.push(...(tie ? tensionTrials : compressionTrials)(charred, axial));
  return trials;
}

function layupRemarks({ element, timber: { table }, actions }: Member, minutes: number): Remarks {
  if (element.product !== 'glulam' || (table && table.balanced === undefined) || minutes === 0) return {};
  const count =
    minutes > 60
      ? 'two core laminations with two extra outer tension laminations'
      : 'one core lamination with an extra outer tension lamination';
  const where =
    table?.balanced || actions.hogging
      ? 'on both faces'
      : table
        ? 'on the tension face'
        : 'on the tension face, or on both faces if the layup is balanced';
  const bends = actions.sagging ?? actions.hogging;
  return {
    conditions: [
      bends && {
        message: `Order a fire-rated glulam layup that replaces ${count}, ${where}.`,
        clause: CLAUSES.glulamLayup,
      },
      !table &&
        actions.hogging &&
        !element.designValues?.FbNegative && {
          message: 'Specify a balanced layup: Fb is also used over the supports.',
        },
    ],
    warnings: [
      table &&
        actions.axial && {
          message:
            'This is a bending layup, whose strongest laminations char first. A uniform layup of Table 5B suits axial load better.',
        },
    ],
  };
}

function memberRemarks({ element, actions }: Loaded): Remarks {
  const { exposed, bracing, bottomBracing, weakAxisHeight, seat, kind, product } = element;
  const shielded = ALL_FACES.filter((face) => exposed && !exposed.includes(face));
  return {
    conditions: [
      shielded.length > 0 && {
        message: `Keep fire from the faces taken as unexposed (${shielded.join(', ')}) for the whole rating.`,
      },
      bracing !== undefined && {
        message: `Bracing must hold the ${actions.hogging ? 'top' : 'compression'} edge for the whole rating.`,
        clause: CLAUSES.beamStability,
      },
      actions.hogging &&
        !actions.height && {
          message: `Bracing must hold the bottom edge ${bottomBracing === undefined ? 'at each support' : 'where the moment is negative'}, for the whole rating.`,
          clause: CLAUSES.beamStability,
        },
      weakAxisHeight !== undefined &&
        weakAxisHeight < (element.height ?? 0) && {
          message: 'What braces the column across its width must last for the whole rating.',
          clause: CLAUSES.columnStability,
        },
      element.builtUp && {
        message:
          'The figures treat the pieces as one solid section. Design the member and its fastenings for normal strength as a built-up one.',
      },
      kind === 'beam' &&
        !seat && {
          message: 'Check bearing in fire as part of the connection design.',
          clause: CLAUSES.shearAndBearing,
        },
      seat &&
        (element.spans?.length ?? 1) > 1 && {
          message:
            'The seat is checked at the end supports. Check bearing at the others in the connection design.',
        },
      product !== 'glulam' &&
        element.builtUp === undefined && { message: 'Use one solid piece, not several fastened together.' },
    ],
    assumptions: [
      !exposed && { message: 'All four faces are exposed to the fire.', routine: true },
      seat && {
        message: `Each exposed edge of the seat loses ${seat.sealed ? 'the effective char depth, as its joint is sealed' : 'twice the char depth, as its joint is not said to be sealed'}.`,
        routine: true,
        clause: 'FDS 3.2.3',
        unconfirmed: true,
      },
      kind === 'tie' &&
        !element.spans &&
        !element.forces && { message: 'With no span given, the tie does not bend under its own weight.' },
      kind === 'tie' &&
        element.loads?.superimposedDead !== undefined &&
        !element.height && {
          message: "With no height given, the tie's own weight does not add to its pull.",
        },
    ],
  };
}

export function memberSection(fields: SectionFields): Burning {
  const size = sizeOf(fields);
  const timber = timberOf(fields, size);
  const memberOf = ({ element, actions }: Loaded): Member => ({ element, size, timber, actions });
  const exposed = ALL_FACES.filter((face) => fields.exposed?.includes(face) ?? true);
  const sides = exposed.filter((face) => face === 'left' || face === 'right').length;
  const faces = { width: sides, depth: exposed.length - sides };
  return {
    size,
    limits: fields.builtUp ? [BUILT_UP] : [],
    char: solidChar,
    residual(char) {
      const { effective } = char;
      const width = RESIDUAL.work(
        'b_f',
        'in',
        'Width left',
        residualDimension,
        size.width,
        number(faces.width),
        effective,
      );
      const depth = RESIDUAL.work(
        'd_f',
        'in',
        'Depth left',
        residualDimension,
        size.depth,
        number(faces.depth),
        effective,
      );
      const left = { width, depth };
      const area = RESIDUAL.product('A_f', 'in2', 'Area', width, depth);
      return {
        char,
        trials: (loaded, strength) =>
          memberTrials({ member: memberOf(loaded), char, strength, left, faces, area }),
        shape: () => ({
          form: 'member',
          exposed: [...exposed],
          width: size.width.value,
          depth: size.depth.value,
          residualWidth: width.value,
          residualDepth: depth.value,
        }),
      };
    },
    remarks: (loaded, minutes) => [layupRemarks(memberOf(loaded), minutes), memberRemarks(loaded)],
  };
}
