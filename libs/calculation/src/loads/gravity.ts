import { materialNames, SOUTHERN_PINE } from '@charline/knowledge';
import {
  type Combination,
  greatestOf,
  ROOF_LOADS,
  VARIABLE_LOADS,
  worstCombination,
} from '@charline/mechanics';
import { type Element, isPanel } from '@charline/project';
import type { Missing, Unit } from '@charline/result';
import { isMassPlywood } from '../timber/mass-plywood';
import type { Size } from '../timber/size';
import { CLAUSES, fromUnit, LOADS, present, type Term, Topic, ZERO } from '../worksheet';

/** A member's units, or a panel's for a foot of its width. */
export type Units = Readonly<Record<'force' | 'moment' | 'spread' | 'area', Unit>>;
const MEMBER_UNITS: Units = { force: 'lb', moment: 'lb-ft', spread: 'lb/ft', area: 'in2' };
const PANEL_UNITS: Units = { force: 'lb/ft', moment: 'lb-ft/ft', spread: 'psf', area: 'in2/ft' };
export const unitsOf = (element: Element): Units => (isPanel(element) ? PANEL_UNITS : MEMBER_UNITS);

const DENSITY_ASSUMED = { assumption: { message: 'The timber is taken to weigh {}.', routine: true } };

/** Pounds a cubic foot, at or above what dry timber of the kind weighs. */
function usualDensity(element: Element): number {
  const { grade = '', species } = materialNames(element);
  if (element.product === 'scl' || isMassPlywood(element) || /^S\d/.test(grade)) return 45;
  return species === SOUTHERN_PINE || /^(V3|E4|24F-V[35]|Combination (4[789]|50))$/.test(grade) ? 38 : 35;
}

/** The timber's own weight along its length, or over the whole of `height`. */
export function selfWeight(element: Element, { width, depth }: Size, height?: Term): Term {
  const pcf = element.density ?? usualDensity(element);
  const density = LOADS.given(
    'gamma',
    'pcf',
    'Density',
    fromUnit(pcf, 'pcf'),
    element.density ? undefined : DENSITY_ASSUMED,
  );
  const { force, spread } = unitsOf(element);
  const [symbol, unit] = height ? ['P_sw', force] : ['w_sw', spread];
  return LOADS.product(
    symbol,
    unit,
    'Self-weight',
    density,
    isPanel(element) ? undefined : width,
    depth,
    height,
  );
}

const LOAD_NAMES = {
  dead: { subscript: 'D', label: 'Dead load' },
  superimposedDead: { subscript: 'SD', label: 'Superimposed dead load' },
  live: { subscript: 'L', label: 'Live load' },
  roofLive: { subscript: 'Lr', label: 'Roof live load' },
  snow: { subscript: 'S', label: 'Snow load' },
  rain: { subscript: 'R', label: 'Rain load' },
} as const;
type LoadName = keyof typeof LOAD_NAMES;

/** The term of a load, if it is given. `stem` is its symbol up to the name of the load. */
export function loadTerm(
  name: LoadName,
  stem: string,
  value: number | undefined,
  unit: Unit,
): Term | undefined {
  const { subscript, label } = LOAD_NAMES[name];
  return value === undefined ? undefined : LOADS.given(stem + subscript, unit, label, fromUnit(value, unit));
}

const NO_LOADS = {
  field: 'loads',
  question: 'What loads does it carry? Give loads, or forces from an analysis.',
};
const NO_DEAD = { field: 'loads.dead', question: 'What is the dead load? Give dead, or superimposedDead.' };
const NO_LIVE = { field: 'loads.live', question: 'What is the live load? Give zero if there is none.' };
const NO_ROOF_LOAD = { field: 'loads.roofLive', question: 'What is the roof live, snow or rain load?' };

/** Loads that every such element carries, and that are not given. The checks are still made on those that are. */
export function loadsLacking({ loads, kind, pointLoads, loadBearing, supports }: Element): Missing[] {
  if (loadBearing === false && kind === 'wall') return [];
  if (!loads) return pointLoads?.length ? [NO_DEAD] : [];
  const varies = (given: Combination) =>
    kind === 'floor' ? given.live !== undefined : VARIABLE_LOADS.some((name) => given[name] !== undefined);
  const lacking = (loads.dead ?? loads.superimposedDead) === undefined ? [NO_DEAD] : [];
  if (!varies(loads) && !pointLoads?.some(varies))
    lacking.push(kind === 'roof' || supports === 'roof' ? NO_ROOF_LOAD : NO_LIVE);
  return lacking;
}

export interface Gravity {
  readonly dead: Term;
  /** The worst ASD combination. */
  readonly total: Term;
}

const COMBINED = new Topic('Loads', CLAUSES.combinations);

/** The element's `loads`, called `w` if spread and `P` if axial. `weight` is added to a superimposed dead load. */
export function gravityLoads(
  { loads, pointLoads }: Element,
  letter: 'w' | 'P',
  unit: Unit,
  weight: Term | undefined,
): Gravity {
  if (!loads) {
    const total = pointLoads?.length ? ZERO : LOADS.asked(letter, unit, 'Total load', undefined, NO_LOADS);
    return { dead: total, total };
  }
  const stated = (name: LoadName) => loadTerm(name, `${letter}_`, loads[name], unit);
  const superimposed = stated('superimposedDead');
  const dead = superimposed
    ? LOADS.sum(`${letter}_D`, unit, 'Dead load', superimposed, weight)
    : (stated('dead') ?? ZERO);
  const live = stated('live');
  const roofs = present(ROOF_LOADS.map(stated));
  const roof =
    roofs.length > 1
      ? COMBINED.work(`${letter}_roof`, unit, 'Greatest roof load', greatestOf(roofs.length), ...roofs)
      : roofs[0];
  const total =
    live && roof
      ? COMBINED.work(letter, unit, 'Worst load combination', worstCombination, dead, live, roof)
      : COMBINED.sum(letter, unit, 'Total load', dead, live ?? roof);
  return { dead, total };
}
