import { END_CONDITIONS, formula } from '@charline/mechanics';
import type { Element } from '@charline/project';
import type { Missing, Unit } from '@charline/result';
import type { Size } from '../timber/size';
import { assuming, fromUnit, LOADS, number, type Term, Topic } from '../worksheet';
import { type Gravity, gravityLoads, loadsLacking, selfWeight, unitsOf } from './gravity';
import { bendsOverSupport, type Flexure, flexureOf, hidesNegativeMoment } from './spans';

/** What an element must carry at ASD level. */
export interface Actions extends Flexure {
  readonly weakMoment?: Term;
  readonly weakShear?: Term;
  /** Tension in a tie, and otherwise compression. */
  readonly axial?: Term;
  readonly gravity?: Gravity;
  readonly height?: Term;
  /** Loads that are lacking, without which the rest are too low. */
  readonly missing?: readonly Missing[];
}

const HEIGHT = { field: 'height', question: 'What is its unbraced height?' };
const ASKED = {
  moment: { field: 'forces.moment', question: 'What is the peak moment?' },
  shear: { field: 'forces.shear', question: 'What is the peak shear?' },
  axial: { field: 'forces.axial', question: 'What is the axial force?' },
};

const AS_GREAT = {
  assumption: { message: 'With no negative moment given, it is taken to be as great as the positive one.' },
};

const BOTH_SIDES = {
  message: 'With no interiorReaction given, it is taken as {}: the peak shear on both sides of the support.',
};

const STATICS = new Topic('Loads', 'Statics');
const sideLoadMoment = formula('k * w * H^2', 'k', 'w', 'H');

const isUpright = ({ kind }: Element): boolean => kind === 'column' || kind === 'wall';
const carriesAxially = (element: Element): boolean => isUpright(element) || element.kind === 'tie';

function lateralLoadOf(element: Element): Term | undefined {
  const { spread } = unitsOf(element);
  return element.lateralLoad
    ? LOADS.given('w_lat', spread, 'Lateral load', fromUnit(element.lateralLoad, spread))
    : undefined;
}

type Forces = NonNullable<Element['forces']>;

/** Two negative moments are one, and so are the two of an upright member, which is checked as bent either way. */
function withMomentsJoined(element: Element, forces: Forces): Forces {
  const { moment = 0, negativeMoment, ...others } = forces;
  if (!negativeMoment || (moment >= 0 && !isUpright(element))) return forces;
  return { ...others, moment: -Math.max(Math.abs(moment), Math.abs(negativeMoment)) };
}

function interiorReactionOf(element: Element, shear: Term | undefined): Term | undefined {
  const [label, given] = ['Interior reaction', element.forces?.interiorReaction];
  if (given) return LOADS.given('R_i', 'lb', label, given);
  if (!shear || !bendsOverSupport(element)) return undefined;
  return assuming(STATICS.product('R_i', shear.unit, label, number(2), shear), BOTH_SIDES);
}

function fromForces(element: Element, forces: Forces): Actions {
  const units = unitsOf(element);
  const size = (value: number | undefined, unit: Unit) =>
    value === undefined ? value : Math.abs(fromUnit(value, unit));
  const stated = (name: keyof typeof ASKED, symbol: string, unit: Unit, label: string, needed: boolean) =>
    needed || forces[name]
      ? LOADS.asked(symbol, unit, label, size(forces[name], unit), ASKED[name])
      : undefined;
  const spans = !carriesAxially(element);
  const hogs = (forces.moment ?? 0) < 0;
  const moment = stated(
    'moment',
    hogs ? 'M_n' : 'M',
    units.moment,
    hogs ? 'Negative moment' : 'Moment',
    spans,
  );
  const shear = stated('shear', 'V', units.force, 'Shear', spans);
  const weak = size(forces.weakMoment, units.moment);
  const negative = size(forces.negativeMoment, units.moment);
  const across = size(forces.weakShear, units.force);
  const hidden =
    moment && (element.kind === 'beam' || element.kind === 'tie') && hidesNegativeMoment(element)
      ? LOADS.given('M_n', units.moment, 'Negative moment', moment.value, AS_GREAT)
      : undefined;
  return {
    sagging: hogs ? undefined : moment,
    hogging: hogs
      ? moment
      : negative
        ? LOADS.given('M_n', units.moment, 'Negative moment', negative)
        : hidden,
    shear,
    reaction: shear,
    interiorReaction: interiorReactionOf(element, shear),
    weakShear: across ? LOADS.given('V_y', units.force, 'Weak-axis shear', across) : undefined,
    weakMoment: weak ? LOADS.given('M_y', units.moment, 'Weak-axis moment', weak) : undefined,
    axial: stated('axial', 'P', units.force, 'Axial force', !spans && element.loadBearing !== false),
  };
}

function uprightActions(element: Element, size: Size, height: Term): Actions {
  const { force, moment } = unitsOf(element);
  const lateral = lateralLoadOf(element);
  const unloaded = element.kind === 'wall' && element.loadBearing === false && !element.loads;
  const gravity = unloaded ? undefined : gravityLoads(element, 'P', force, selfWeight(element, size, height));
  if (!lateral) return { gravity, axial: gravity?.total };
  const ends = END_CONDITIONS[element.endConditions ?? 'pinned-pinned'];
  return {
    gravity,
    axial: gravity?.total ?? selfWeight(element, size, height),
    sagging: STATICS.work(
      'M',
      moment,
      'Moment from the lateral load',
      sideLoadMoment,
      number(ends.moment),
      lateral,
      height,
    ),
    shear: STATICS.product('V', force, 'Shear from the lateral load', number(ends.shear), lateral, height),
  };
}

/** A tie's `loads` pull on it, as does its weight over its `height`. Over its spans, that and other loads bend it. */
function tieActions(element: Element, size: Size): Actions {
  const { height } = element;
  const weight = height ? selfWeight(element, size, LOADS.given('H', 'ft', 'Height', height)) : undefined;
  const gravity = gravityLoads(element, 'P', 'lb', weight);
  const lateral = lateralLoadOf(element);
  if (!element.spans && !element.cantilevers && !lateral && !element.pointLoads?.length)
    return { gravity, axial: gravity.total };
  const dead = LOADS.sum('w', 'lb/ft', 'Load across the tie', selfWeight(element, size), lateral);
  return { ...flexureOf(element, { dead, total: dead }, undefined), gravity, axial: gravity.total };
}

function fromLoads(element: Element, size: Size, height: Term | undefined): Actions {
  if (height) return uprightActions(element, size, height);
  if (element.kind === 'tie') return tieActions(element, size);
  const gravity = gravityLoads(element, 'w', unitsOf(element).spread, selfWeight(element, size));
  return { gravity, ...flexureOf(element, gravity, element.loads) };
}

export function actionsOf(element: Element, size: Size): Actions {
  const height = isUpright(element)
    ? LOADS.asked('H', 'ft', 'Unbraced height', element.height, HEIGHT)
    : undefined;
  if (element.forces) return { height, ...fromForces(element, withMomentsJoined(element, element.forces)) };
  return { height, missing: loadsLacking(element), ...fromLoads(element, size, height) };
}
