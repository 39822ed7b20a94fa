import { remainder, timeThroughJoint, timeToChar } from '@charline/mechanics';
import type { Element } from '@charline/project';
import { CLAUSES, type Remark, type Remarks, type Term, Topic } from '../worksheet';
import { NOMINAL_DEPTH, NOMINAL_TIME } from './char';

// Wood that protects timber. The equations are the NDS's for char, turned round as FDS 3.4 is recalled to have them.

export type Wrap = NonNullable<Element['wrap']>;

const WRAP = new Topic('Char', CLAUSES.woodProtection);

/** How long the wrap keeps the fire from the timber. Char runs twice as far along a joint that is not sealed. */
export function wrapTime({ thickness, sealed }: Wrap): Term {
  const depth = WRAP.given('d_w', 'in', 'Wood wrap', thickness);
  const time = sealed ? timeToChar : timeThroughJoint;
  return WRAP.work('t_w', 'min', 'Time of the wood wrap', time, NOMINAL_TIME, depth, NOMINAL_DEPTH);
}

/** What is left of `time` for the timber behind a wrap. */
export const behindWrap = (time: Term, wrap: Wrap): Term =>
  WRAP.work('t_m', 'min', 'Exposure behind the wrap', remainder, time, wrapTime(wrap));

const RECALLED = { clause: CLAUSES.woodProtection, unconfirmed: true };

export const WRAP_APPROVAL: Remark = {
  message:
    'Accept the time credited to the wood wrap, without which the element fails. It follows the AWC Fire Design Specification, but its equations were not checked against the printed text.',
  ...RECALLED,
};

export function wrapRemarks({ wrap }: Element, counted: boolean): Remarks {
  if (!wrap) return {};
  if (!counted)
    return {
      assumptions: [{ message: 'No check fails without the wood wrap, so it is credited with no time.' }],
    };
  return {
    conditions: [
      {
        message: `Wrap every exposed face, with ${wrap.sealed ? 'each joint glued or closed by a tested seal' : 'no gap over 1/8 in (3.2 mm)'}, and with fasteners that hold the wrap until it has charred through.`,
        ...RECALLED,
      },
    ],
    assumptions: [
      { message: 'The wood wrap carries no load, and is not noncombustible protection.', routine: true },
      wrap.sealed === undefined && { message: 'The joints in the wood wrap are not sealed.', routine: true },
    ],
  };
}
