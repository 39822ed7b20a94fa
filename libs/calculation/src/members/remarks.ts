import type { Loaded } from '../cross-section';
import { FACES } from '../timber/char';
import { CLAUSES, type Remarks } from '../worksheet';
import type { Member } from './residual-section';

/** A glulam beam keeps its rating only with more tension laminations. NDS 16.2.4. */
export function layupRemarks({ element, timber: { table }, actions }: Member, minutes: number): Remarks {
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

export function memberRemarks({ element, actions }: Loaded): Remarks {
  const { exposed, bracing, bottomBracing, weakAxisHeight, seat, kind, product } = element;
  const shielded = FACES.filter((face) => exposed && !exposed.includes(face));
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
      actions.weakMoment &&
        element.forces?.weakShear === undefined && {
          message: 'With no forces.weakShear given, shear across the width is taken not to govern.',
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
