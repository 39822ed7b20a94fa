import { jointPenetration } from '@charline/mechanics';
import type { Element } from '@charline/project';
import { showRating } from '@charline/result';
import type { Char } from '../timber/char';
import {
  CHECKS,
  CLAUSES,
  compare,
  type Obstacles,
  type Remarks,
  type Term,
  type WorkedCheck,
} from '../worksheet';

const WIDEST_GAP_INCHES = 0.125;
/** 3/8 in, less the rounding of a metric thickness. */
const THINNEST_DRAFTSTOP_INCHES = 0.374;
/** The CLT Handbook's integrity time of a half-lap: 0.35 of the thickness at 1.5 in an hour. */
const HALF_LAP_MINUTES_AN_INCH = (0.35 * 60) / 1.5;

const GAP = { field: 'joint.gap', question: 'What is the widest gap at the joints?' };
const SEALED = {
  field: 'joint.sealed',
  question: 'Are the joints sealed against air flow, or else topped or sheathed?',
};
const WALL_SEALED = {
  field: 'joint.sealed',
  question: 'Are the joints sealed against air flow, or else sheathed?',
};
const TOPPING = {
  field: 'topping',
  question: 'The joints are not sealed. What topping or sheathing stops air flow through them, if any?',
};
const WIDE = {
  message:
    'A joint with a gap over 1/8 in (3.2 mm) cannot be calculated for burn-through. It needs a test that includes it.',
  clause: CLAUSES.joint,
};
const OPEN = {
  message:
    'Nothing stops air flow through the joints. Seal them, add a topping or 3/8 in (9.5 mm) sheathing, or use a test that includes the joint.',
  clause: CLAUSES.joint,
};

const WALL_OPEN = {
  message:
    'Nothing stops air flow through the joints. Seal them, add 3/8 in (9.5 mm) sheathing, or use a test that includes the joint.',
  clause: CLAUSES.joint,
};

function isTopped({ topping, kind }: Element): boolean | undefined {
  if (kind === 'wall' || topping?.material === 'none' || topping?.material === 'other') return false;
  if (topping?.material === 'concrete' || topping?.material === 'gypsum-concrete') return true;
  return topping?.material && topping.thickness ? topping.thickness >= THINNEST_DRAFTSTOP_INCHES : undefined;
}

/** Whether the joints are of the kind that can be calculated: tight, and with no air flow. */
export function jointObstacles(element: Element): Obstacles {
  const { gap, sealed } = element.joint ?? {};
  const topped = isTopped(element);
  const stopped = sealed === true || topped === true || (element.sheathing ?? 0) >= THINNEST_DRAFTSTOP_INCHES;
  const [seal, open] = element.kind === 'wall' ? [WALL_SEALED, WALL_OPEN] : [SEALED, OPEN];
  const question = sealed === undefined ? seal : topped === undefined ? TOPPING : undefined;
  const obstacles = {
    missing: gap === undefined ? [GAP] : [],
    limits: (gap ?? 0) > WIDEST_GAP_INCHES ? [WIDE] : [],
  };
  if (stopped) return obstacles;
  if (question) obstacles.missing.push(question);
  else obstacles.limits.push(open);
  return obstacles;
}

/** Burn-through and thermal separation both hold while the char in a joint stays within the panel. */
export const jointCheck = (thickness: Term, char: Char): WorkedCheck =>
  compare(
    'joint',
    CHECKS.joint.work('a_j', 'in', 'Char into a joint', jointPenetration, char.depth),
    thickness,
  );

export function jointRemarks(
  element: Element,
  thickness: number,
  timberMinutes: number,
  protection: number,
): Remarks {
  const integrity = HALF_LAP_MINUTES_AN_INCH * thickness;
  const wall = element.kind === 'wall';
  const solid = element.product === 'clt' || element.product === 'glt';
  return {
    conditions: [
      {
        message: `Keep every joint within 1/8 in (3.2 mm) and closed to air flow, by sealant${wall ? '' : ', topping'} or sheathing as specified.`,
        clause: CLAUSES.abuttingEdges,
      },
      wall &&
        !element.joint?.sealed && {
          message:
            'The draftstop must be on the face away from the fire: on both faces of a wall rated from both.',
        },
    ],
    warnings: [
      solid &&
        !isTopped(element) &&
        integrity < timberMinutes && {
          message: `${wall ? 'The' : 'With no topping, the'} CLT Handbook gives a half-lap joint in this panel ${showRating(Math.floor(integrity + protection))}, under the rating; a bare five-ply half-lap burned through at 96 min in its tests. Consider ${wall ? 'Type X board' : 'a topping'} or a tested joint.`,
          clause: 'CLT Handbook, U.S. Edition, Chapter 8',
        },
    ],
  };
}
