import { actualDimensions, materialNames, SOUTHERN_PINE } from '@charline/knowledge';
import { type Combination, greatestOf, worstCombination } from '@charline/mechanics';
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

export function sizeOf(
  element: Pick<Element, 'kind' | 'product' | 'width' | 'depth' | 'size' | 'layup'>,
): Size {
  const { width, depth } = actualDimensions(element);
  const panel = isPanel(element);
  return {
    width: SECTION.asked('b', 'in', panel ? 'Width of one piece' : 'Width', width, WIDTH),
    depth: panel
      ? SECTION.asked('h', 'in', 'Thickness', depth, element.product === 'clt' ? LAYUP : DEPTH)
      : SECTION.asked('d', 'in', 'Depth', depth, DEPTH),
  };
}

const DENSITY_ASSUMED = { assumption: { message: 'The timber is taken to weigh {}.', routine: true } };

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
  dead: { subscript: 'D', label: 'Dead load' },
  superimposedDead: { subscript: 'SD', label: 'Superimposed dead load' },
  live: { subscript: 'L', label: 'Live load' },
  roofLive: { subscript: 'Lr', label: 'Roof live load' },
  snow: { subscript: 'S', label: 'Snow load' },
  rain: { subscript: 'R', label: 'Rain load' },
} as const;
type LoadName = keyof typeof LOAD_NAMES;

/** Makes the term of a load, if it is given. `stem` is its symbol up to the name of the load. */
export function loadTerm(name: LoadName, stem: string) {
  const { subscript, label } = LOAD_NAMES[name];
  const symbol = stem + subscript;
  return (value: number | undefined, unit: Unit): Term | undefined =>
    value === undefined ? undefined : LOADS.given(symbol, unit, label, fromUnit(value, unit));
}

const loadTerms = (stem: string) => ({
  dead: loadTerm('dead', stem),
  superimposedDead: loadTerm('superimposedDead', stem),
  live: loadTerm('live', stem),
  roofLive: loadTerm('roofLive', stem),
  snow: loadTerm('snow', stem),
  rain: loadTerm('rain', stem),
});
const SPREAD = loadTerms('w_');
const AXIAL = loadTerms('P_');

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
  const varies = ({ live, roofLive, snow, rain }: Combination) =>
    (kind === 'floor' ? live : (live ?? roofLive ?? snow ?? rain)) !== undefined;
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
  weight: () => Term | undefined,
): Gravity {
  if (!loads) {
    const total = pointLoads?.length ? ZERO : LOADS.asked(letter, unit, 'Total load', undefined, NO_LOADS);
    return { dead: total, total };
  }
  const terms = letter === 'w' ? SPREAD : AXIAL;
  const superimposed = terms.superimposedDead(loads.superimposedDead, unit);
  const dead = superimposed
    ? LOADS.sum(`${letter}_D`, unit, 'Dead load', superimposed, weight())
    : (terms.dead(loads.dead, unit) ?? ZERO);
  const live = terms.live(loads.live, unit);
  const roofs = present([
    terms.roofLive(loads.roofLive, unit),
    terms.snow(loads.snow, unit),
    terms.rain(loads.rain, unit),
  ]);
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
