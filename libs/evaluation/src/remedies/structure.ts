import { firstPassing } from '@charline/mechanics';
import { type Element, type Kind, readQuantity, withChange } from '@charline/project';
import { showSize, type UnitSystem, withinLimit } from '@charline/result';
import { bendsOverSupport } from '@charline/routes';
import type { Finder, Option, Search } from './option';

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
/** Nor a live load that is cut to less than this. */
const LEAST_LOAD_SHARE = 0.05;

/** A quantity of the element that may be cut, and the power of it that the ratio roughly goes as. */
interface Cut {
  readonly value: number;
  readonly scale: Scale;
  readonly leastShare: number;
  readonly power: number;
  readonly applied: (value: number) => Element;
}

/** The most steps of a quantity, below what it is now, with which the element passes. */
function greatestPassing({ ratio, ratioOf }: Search, { value, scale, leastShare, power, applied }: Cut) {
  const most = Math.ceil(value / scale.step - 1e-6) - 1;
  const sizeAt = (cut: number) => (most - cut) * scale.step;
  const cut = firstPassing({
    first: 0,
    last: most - (Math.ceil(most * leastShare) || 1),
    ratioAt: (at) => ratioOf(applied(sizeAt(at))),
    passes: withinLimit,
    power,
    sizeAt,
    known: { size: value, ratio },
  });
  return cut === undefined ? undefined : most - cut;
}

/** The longest span that passes; of several, each that is longer is cut to it. */
export const shorterSpan: Finder = (search) => {
  const { element, units } = search;
  const { spans, input } = element;
  // Given forces and the places of point loads would not follow the span.
  if (!spans || element.forces || element.pointLoads?.length) return [];
  const { step, spell } = LENGTH[units];
  const steps = greatestPassing(search, {
    value: Math.max(...spans),
    scale: LENGTH[units],
    leastShare: LEAST_SHARE,
    power: 2,
    applied: (longest) => ({ ...element, spans: spans.map((span) => Math.min(span, longest)) }),
  });
  if (steps === undefined) return [];
  const typed = [input.spans].flat();
  const change = { spans: spans.map((span, index) => (span > steps * step ? spell(steps) : typed[index])) };
  const what = spans.length > 1 ? 'each span to at most' : 'the span to';
  return [{ action: `shorten ${what} ${spell(steps)}`, change }];
};

/** The greatest unbraced height of a column or wall that passes. */
export const shorterHeight: Finder = (search) => {
  const { element, units } = search;
  if (element.height === undefined || element.weakAxisHeight !== undefined) return [];
  const steps = greatestPassing(search, {
    value: element.height,
    scale: LENGTH[units],
    leastShare: LEAST_SHARE,
    power: 2,
    applied: (height) => ({ ...element, height }),
  });
  if (steps === undefined) return [];
  const height = LENGTH[units].spell(steps);
  return [{ action: `reduce the unbraced height to ${height}`, change: { height } }];
};

/** The greatest live load that passes. */
export const lighterLiveLoad: Finder = (search) => {
  const { element, units } = search;
  const { loads, kind, input } = element;
  if (!loads?.live) return [];
  const steps = greatestPassing(search, {
    value: loads.live,
    scale: LOAD[kind][units],
    leastShare: LEAST_LOAD_SHARE,
    power: 1,
    applied: (live) => ({ ...element, loads: { ...loads, live } }),
  });
  if (steps === undefined) return [];
  const live = LOAD[kind][units].spell(steps);
  const action = `limit the live load to ${live}, if the use allows it (IBC 1607)`;
  return [{ action, change: { loads: { ...input.loads, live } } }];
};

const [TOP, BOTTOM] = [{ bracing: 'continuous' }, { bottomBracing: 'continuous' }];

/** Bracing for the edge that buckles, or for both. */
export const continuousBracing: Finder = ({ element, ratioOf }) => {
  if (element.kind !== 'beam') return [];
  const options: Option[] = bendsOverSupport(element)
    ? [
        { action: 'brace the top edge continuously', change: TOP },
        { action: 'brace the bottom edge continuously where the moment is negative', change: BOTTOM },
        { action: 'brace the top and bottom edges continuously', change: { ...TOP, ...BOTTOM } },
      ]
    : [{ action: 'brace the compression edge continuously', change: TOP }];
  const option = options.find(({ change }) => withinLimit(ratioOf(withChange(element, change))));
  return option ? [option] : [];
};

const QUARTERS = 4;
const LONGEST_SEAT_INCHES = 24;

const SEATS = { length: 'the seat', interiorLength: 'each interior seat' } as const;
type SeatName = keyof typeof SEATS;

/** The shortest seats that pass, at the ends and within. Each is sought with the other at its longest. */
export const longerSeat: Finder = ({ element, units, ratioOf }) => {
  const { seat, input } = element;
  if (!seat) return [];
  const names = (Object.keys(SEATS) as SeatName[]).filter(
    (name) => name === 'length' || bendsOverSupport(element) || seat[name],
  );
  const given = (name: SeatName) => seat[name] ?? seat.length ?? LONGEST_SEAT_INCHES;
  const longest = Object.fromEntries(names.map((name) => [name, Math.max(given(name), LONGEST_SEAT_INCHES)]));
  const longer: [SeatName, number][] = [];
  for (const name of names) {
    const ratioWith = (inches: number) =>
      ratioOf({ ...element, seat: { ...seat, ...longest, [name]: inches } });
    const ratio = ratioWith(given(name));
    if (withinLimit(ratio)) continue;
    const step = firstPassing({
      first: Math.floor(given(name) * QUARTERS) + 1,
      last: LONGEST_SEAT_INCHES * QUARTERS,
      ratioAt: (at) => ratioWith(at / QUARTERS),
      passes: withinLimit,
      power: -1,
      sizeAt: (at) => at / QUARTERS,
      known: { size: given(name), ratio },
    });
    if (step === undefined) return [];
    longer.push([name, step / QUARTERS]);
  }
  if (longer.length === 0) return [];
  const lengths = Object.fromEntries(longer.map(([name, inches]) => [name, showSize(inches)]));
  const words = longer.map(([name, inches]) => `${SEATS[name]} to ${showSize(inches, units)}`);
  return [{ action: `lengthen ${words.join(' and ')}`, change: { seat: { ...input.seat, ...lengths } } }];
};

/** The widest gap that the joint check covers, in inches. */
const WIDEST_GAP = 0.125;

export const tighterJoint: Finder = async ({ element: { joint, input }, units, ratio, passesInFireWith }) => {
  // An element that has a ratio fails for strength, which no joint gives.
  if (!joint || Number.isFinite(ratio)) return [];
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
