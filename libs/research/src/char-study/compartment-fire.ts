import { doubtAbout, transferTable } from '@charline/knowledge';
import {
  hadvigCharring,
  metres,
  MM_PER_INCH,
  narrowFaceFactor,
  naturalCharDepth,
  type NaturalCharring,
  parametricCharring,
  transferCoefficient,
} from '../equations';
import { measure, type Note } from '@charline/result';
import { type Compartment, compartmentOf } from './compartment';
import { type Charring, type Parameter, rateParameter, sourceOf, type Study } from './charring';
import { eurocodeTimber, woodOf } from './standard-fire';

/** The b of the enclosure for which the parametric curve follows the standard one, in J/(m2 s^0.5 K). */
const STANDARD_INERTIA = 1160;

const outside = (name: string, value: number, least: number, most: number, unit: string): string | false =>
  (value < least || value > most) && `The ${name} must be from ${least} to ${most} ${unit}.`;

/** The member's smaller and larger side, in mm. */
const sidesOf = ({ member }: Study): number[] =>
  member
    ? [member.width, member.depth].map((side) => side * MM_PER_INCH).sort((one, other) => one - other)
    : [];

/** Past a quarter, the core warms and charring speeds up. */
const pastQuarter = (study: Study, depth: number): string | false =>
  depth > (sidesOf(study)[0] ?? Infinity) / 4 &&
  "The model holds only until a quarter of the member's smaller side has charred.";

function parametersOf(
  factor: number,
  fireLoad: number,
  charring: NaturalCharring,
  study: Study,
): Parameter[] {
  const burning = [
    rateParameter('Initial rate', charring.rate, study),
    { id: 'steady', label: 'Steady until', quantity: measure(charring.steadyMinutes, 'min') },
    { id: 'end', label: 'Charring ends', quantity: measure(charring.endMinutes, 'min') },
  ];
  return [
    { id: 'opening-factor', label: 'Opening factor', quantity: { value: factor, unit: 'm^0.5' } },
    { id: 'fire-load', label: 'Fire load per surface area', quantity: { value: fireLoad, unit: 'MJ/m2' } },
    ...(charring.rate > 0 ? burning : []),
  ];
}

/** The factor on the narrow faces; none for a section that Hadvig's tests do not cover. */
function hadvigNarrowFace(study: Study): number | undefined {
  const [narrow = Infinity, wide = Infinity] = sidesOf(study).map((side) => Number(side.toFixed(6)));
  if (narrow >= 80 || (narrow === wide && narrow >= 50)) return 1;
  return narrow >= 30 && wide / narrow >= 1.7 ? narrowFaceFactor(narrow) : undefined;
}

function hadvigNotes({ enclosure = 'A', fuel = 'wood', openingFactor }: Compartment): Note[] {
  const { enclosures, openingFactors, citation } = transferTable();
  const { description, coefficients } = enclosures[enclosure];
  const tabulated =
    new Set(coefficients).size === 1 ||
    (openingFactor >= Math.min(...openingFactors) && openingFactor <= Math.max(...openingFactors));
  return [
    { message: `The fuel is ${fuel}, and the enclosure is type ${enclosure}: ${description}.`, citation },
    ...(tabulated
      ? []
      : [{ message: 'The opening factor is off the table of k, whose nearest column is used.' }]),
    { message: 'The equations were fitted to glulam of 470 kg/m3 at 10% moisture.' },
    ...doubtAbout('hadvig'),
  ];
}

function hadvig(room: Compartment, study: Study): Charring {
  const k = transferCoefficient(room.enclosure ?? 'A', room.openingFactor, room.fireLoadPerSurfaceArea);
  const factor = k * room.openingFactor * (room.roofOpeningFactor ?? 1);
  const fireLoad = k * room.fireLoadPerSurfaceArea;
  const charring = hadvigCharring(factor, fireLoad, room.fuel ?? 'wood');
  const narrowFace = hadvigNarrowFace(study);
  return {
    ...sourceOf('hadvig'),
    parameters: parametersOf(factor, fireLoad, charring, study),
    notes: hadvigNotes(room),
    narrowFace,
    depth: (minutes) => naturalCharDepth(charring, minutes),
    beyond: (minutes, depth) => [
      outside('design opening factor', factor, 0.02, 0.3, 'm^0.5'),
      Math.min(minutes, charring.endMinutes) >= 120 && 'The model holds for less than 120 min of charring.',
      !narrowFace &&
        'A member under 80 mm wide must be a square of at least 50 mm, or at least 30 mm wide and 1.7 times as deep.',
      pastQuarter(study, depth),
    ],
  };
}

function parametric(room: Compartment, study: Study): Charring {
  const { openingFactor, fireLoadPerSurfaceArea, thermalInertia = STANDARD_INERTIA } = room;
  const { length = 0, width = 0, height = 0, roofOpeningFactor = 1 } = room;
  const { notional, note, uncovered } = eurocodeTimber(study);
  const charring = parametricCharring(notional, openingFactor, fireLoadPerSurfaceArea, thermalInertia);
  const limits = [
    uncovered,
    woodOf(study) === 'hardwood' && 'The model is for softwood.',
    room.fuel === 'plastic' && 'The parametric fire is for cellulosic fuel.',
    roofOpeningFactor > 1 && 'The parametric fire is for compartments with no opening in the roof.',
    outside('opening factor', openingFactor, 0.02, 0.2, 'm^0.5'),
    outside('fire load', fireLoadPerSurfaceArea, 50, 1000, 'MJ per m2 of surface'),
    metres(length) * metres(width) > 500 && 'The floor area must be at most 500 m2.',
    metres(height) > 4 + 1e-9 && 'The compartment must be at most 4 m high.',
    charring.steadyMinutes > 40 && 'The steady charring must last at most 40 min.',
  ];
  return {
    ...sourceOf('eurocode-parametric'),
    parameters: parametersOf(openingFactor, fireLoadPerSurfaceArea, charring, study),
    notes: [
      note,
      {
        message: `The enclosure's b is ${thermalInertia} J/(m2 s^0.5 K). Burning timber is not added to the fuel.`,
      },
      ...doubtAbout('eurocode-parametric'),
    ],
    depth: (minutes) => naturalCharDepth(charring, minutes),
    beyond: (_minutes, depth) => [...limits, pastQuarter(study, depth)],
  };
}

/** The models of charring in the fire of one compartment, if one is given. */
export function compartmentCharring(study: Study): Charring[] {
  if (!study.compartment) return [];
  const room = compartmentOf(study.compartment);
  return [hadvig(room, study), parametric(room, study)];
}
