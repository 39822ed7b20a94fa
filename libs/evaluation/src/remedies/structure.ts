import { type Change, type Kind, readQuantity } from '@charline/project';
import { showSize, type UnitSystem } from '@charline/result';
import { greatestPassing, leastPassing } from '../search';
import type { Finder } from './option';

/** The steps in which a quantity is searched: their size as it is parsed, and the spelling of so many. */
interface Scale {
  readonly step: number;
  spell(steps: number): string;
}

function scale(size: number, unit: string): Scale {
  const spell = (steps: number) => `${Number((steps * size).toFixed(2))} ${unit}`;
  return { step: readQuantity(spell(1), ['length', 'areaLoad', 'lineLoad', 'force']).value, spell };
}

const LENGTH: Record<UnitSystem, Scale> = {
  us: {
    step: 1,
    spell: (inches) => `${Math.floor(inches / 12)} ft${inches % 12 ? ` ${inches % 12} in` : ''}`,
  },
  si: scale(0.01, 'm'),
};

const AREA_LOAD = { us: scale(1, 'psf'), si: scale(0.05, 'kPa') };
const LINE_LOAD = { us: scale(1, 'plf'), si: scale(0.02, 'kN/m') };
const FORCE = { us: scale(0.1, 'kip'), si: scale(0.5, 'kN') };

const LOAD: Record<Kind, Record<UnitSystem, Scale>> = {
  floor: AREA_LOAD,
  roof: AREA_LOAD,
  wall: LINE_LOAD,
  beam: LINE_LOAD,
  column: FORCE,
  tie: FORCE,
  connection: FORCE,
};

/** Nobody would take a span or height that is cut to less than this share. */
const LEAST_SHARE = 0.25;

const stepsBelow = (value: number, { step }: Scale): number => Math.ceil(value / step - 1e-6) - 1;

/** The longest span that passes; of several, each that is longer is cut to it. */
export const shorterSpan: Finder = async ({ element, units, passesWith }) => {
  const { spans, input } = element;
  // Given forces and the places of point loads would not follow the span.
  if (!spans || element.forces || element.pointLoads?.length) return [];
  const { step, spell } = LENGTH[units];
  const typed = [input.spans].flat();
  const change = (steps: number): Change => ({
    spans: spans.map((span, index) => (span > steps * step ? spell(steps) : typed[index])),
  });
  const high = stepsBelow(Math.max(...spans), LENGTH[units]);
  const steps = await greatestPassing(Math.ceil(high * LEAST_SHARE) || 1, high, (at) =>
    passesWith(change(at)),
  );
  const what = spans.length > 1 ? 'each span to at most' : 'the span to';
  return steps === undefined ? [] : [{ action: `shorten ${what} ${spell(steps)}`, change: change(steps) }];
};

/** The greatest unbraced height of a column or wall that passes. */
export const shorterHeight: Finder = async ({ element, units, passesWith }) => {
  if (element.height === undefined || element.weakAxisHeight !== undefined) return [];
  const { spell } = LENGTH[units];
  const high = stepsBelow(element.height, LENGTH[units]);
  const steps = await greatestPassing(Math.ceil(high * LEAST_SHARE) || 1, high, (at) =>
    passesWith({ height: spell(at) }),
  );
  return steps === undefined
    ? []
    : [{ action: `reduce the unbraced height to ${spell(steps)}`, change: { height: spell(steps) } }];
};

/** The greatest live load that passes. */
export const lighterLiveLoad: Finder = async ({ element, units, passesWith }) => {
  if (!element.loads?.live) return [];
  const load = LOAD[element.kind][units];
  const change = (steps: number): Change => ({ loads: { ...element.input.loads, live: load.spell(steps) } });
  const steps = await greatestPassing(1, stepsBelow(element.loads.live, load), (at) =>
    passesWith(change(at)),
  );
  return steps === undefined
    ? []
    : [
        {
          action: `limit the live load to ${load.spell(steps)}, if the use allows it (IBC 1607)`,
          change: change(steps),
        },
      ];
};

export const continuousBracing: Finder = async ({ element, passesWith }) => {
  const change = { bracing: 'continuous' };
  const helps = element.kind === 'beam' && element.bracing !== 'continuous' && (await passesWith(change));
  return helps ? [{ action: 'brace the compression edge continuously', change }] : [];
};

const QUARTERS = 4;
const LONGEST_SEAT_INCHES = 24;

/** The shortest seat that passes. */
export const longerSeat: Finder = async ({ element, units, passesWith }) => {
  if (element.seat?.length === undefined) return [];
  const change = (step: number) => ({ seat: { ...element.input.seat, length: showSize(step / QUARTERS) } });
  const low = Math.floor(element.seat.length * QUARTERS) + 1;
  const step = await leastPassing(low, LONGEST_SEAT_INCHES * QUARTERS, (at) => passesWith(change(at)));
  return step === undefined
    ? []
    : [{ action: `lengthen the seat to ${showSize(step / QUARTERS, units)}`, change: change(step) }];
};

/** The widest gap that the joint check covers, in inches. */
const WIDEST_GAP = 0.125;

export const tighterJoint: Finder = async ({ element: { joint, input }, units, passesInFireWith }) => {
  if (!joint) return [];
  const wide = (joint.gap ?? 0) > WIDEST_GAP;
  const closing = `close the joints to ${showSize(WIDEST_GAP, units)}`;
  const closed = { ...input.joint, ...(wide && { gap: showSize(WIDEST_GAP) }) };
  if (wide && (await passesInFireWith({ joint: closed })))
    return [{ action: closing, change: { joint: closed }, fireOnly: true }];
  const change = { joint: { ...closed, sealed: true } };
  return !joint.sealed && (await passesInFireWith(change))
    ? [{ action: wide ? `${closing} and seal them` : 'seal the joints', change, fireOnly: true }]
    : [];
};
