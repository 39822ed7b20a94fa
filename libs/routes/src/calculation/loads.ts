import { actualDimensions, materialNames, SOUTHERN_PINE } from '@charline/knowledge';
import { greatestOf, VARIABLE_LOADS, worstCombination } from '@charline/mechanics';
import { type Element, isPanel } from '@charline/project';
import type { Missing, Unit } from '@charline/result';
import { CLAUSES } from './clauses';
import { fromUnit, LOADS, present, SECTION, type Term, Topic, ZERO } from './term';

/** A member's units, or a panel's for a foot of its width. */
export type Units = Readonly<Record<'force' | 'moment' | 'spread' | 'area', Unit>>;
export const MEMBER_UNITS: Units = { force: 'lb', moment: 'lb-ft', spread: 'lb/ft', area: 'in2' };
export const PANEL_UNITS: Units = { force: 'lb/ft', moment: 'lb-ft/ft', spread: 'psf', area: 'in2/ft' };
export const unitsOf = (element: Element): Units => (isPanel(element) ? PANEL_UNITS : MEMBER_UNITS);

const WIDTH = { field: 'width', question: 'What is its actual width, or its nominal size?' };
const DEPTH = { field: 'depth', question: 'What is its actual depth, or its nominal size?' };
export const LAYUP = { field: 'layup', question: 'What is the layup, such as 5 x 1-3/8 in?' };

export interface Size {
  readonly width: Term;
  readonly depth: Term;
}

export function sizeOf(element: Element): Size {
  const { width, depth } = actualDimensions(element);
  const panel = isPanel(element);
  return {
    width: SECTION.asked('b', 'in', panel ? 'Width of one piece' : 'Width', width, WIDTH),
    depth: panel
      ? SECTION.asked('h', 'in', 'Thickness', depth, element.product === 'clt' ? LAYUP : DEPTH)
      : SECTION.asked('d', 'in', 'Depth', depth, DEPTH),
  };
}

const DENSITY_ASSUMED = { assumption: { message: 'The timber is taken to weigh {}.' } };

/** Pounds a cubic foot, at or above what dry timber of the kind weighs. */
function usualDensity(element: Element): number {
  const { grade = '', species } = materialNames(element);
  if (element.product === 'scl' || /^S\d/.test(grade)) return 45;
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
  dead: ['D', 'Dead load'],
  superimposedDead: ['SD', 'Superimposed dead load'],
  live: ['L', 'Live load'],
  roofLive: ['Lr', 'Roof live load'],
  snow: ['S', 'Snow load'],
  rain: ['R', 'Rain load'],
} as const;

export function givenLoad(name: keyof typeof LOAD_NAMES, letter: string, unit: Unit, value: number): Term {
  const [subscript, label] = LOAD_NAMES[name];
  return LOADS.given(
    `${letter}${letter.includes('_') ? '' : '_'}${subscript}`,
    unit,
    label,
    fromUnit(value, unit),
  );
}

const NO_LOADS = {
  field: 'loads',
  question: 'What loads does it carry? Give loads, or forces from an analysis.',
};
const NO_DEAD = { field: 'loads.dead', question: 'What is the dead load? Give dead, or superimposedDead.' };
const NO_LIVE = { field: 'loads.live', question: 'What is the live load? Give zero if there is none.' };
const NO_ROOF_LOAD = { field: 'loads.roofLive', question: 'What is the roof live, snow or rain load?' };

/** Loads that every such element carries, and that are not given. The checks are still made on those that are. */
export function loadsLacking(element: Element): Missing[] {
  const { loads, kind, pointLoads = [] } = element;
  if (element.loadBearing === false && kind === 'wall') return [];
  if (!loads) return pointLoads.length > 0 ? [NO_DEAD] : [];
  const has = (name: (typeof VARIABLE_LOADS)[number]) =>
    loads[name] !== undefined || pointLoads.some((point) => point[name] !== undefined);
  const variable = kind === 'floor' ? has('live') : VARIABLE_LOADS.some(has);
  return present([
    (loads.dead ?? loads.superimposedDead) === undefined ? NO_DEAD : undefined,
    variable ? undefined : kind === 'roof' || element.supports === 'roof' ? NO_ROOF_LOAD : NO_LIVE,
  ]);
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
  weight: () => Term | undefined,
): Gravity {
  if (!loads) {
    const total = pointLoads?.length ? ZERO : LOADS.asked(letter, unit, 'Total load', undefined, NO_LOADS);
    return { dead: total, total };
  }
  const term = (name: keyof typeof LOAD_NAMES) => {
    const value = loads[name];
    return value === undefined ? undefined : givenLoad(name, letter, unit, value);
  };
  const superimposed = term('superimposedDead');
  const dead = superimposed
    ? LOADS.sum(`${letter}_D`, unit, 'Dead load', superimposed, weight())
    : (term('dead') ?? ZERO);
  const live = term('live');
  const roofs = present([term('roofLive'), term('snow'), term('rain')]);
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
