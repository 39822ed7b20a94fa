import { demandsOf, type ElementDemands, longestTime } from '@charline/calculation';
import { lineage, stepsOf, type Term, Topic } from '@charline/calculation/worksheet';
import {
  doubtAbout,
  actualDimensions,
  type EurocodeProduct,
  eurocodeTable,
  isGypsumBoard,
} from '@charline/knowledge';
import { VARIABLE_LOADS } from '@charline/mechanics';
import type { RouteContext } from '@charline/routes';
import {
  eurocodeRates,
  KG_PER_M3_PER_PCF,
  MM_PER_INCH,
  protectedCharDepth,
  zeroStrengthLayer,
} from '../equations';
import type { Element, Product } from '@charline/project';
import { type Note, type Reference } from '@charline/result';
import { eurocodeRatio, type Member, unbracedLength } from './eurocode-section';
import { notesOf, questionsOf, sourceOf, withheld } from './method';

const LONGEST_MINUTES = 240;
const PRODUCTS: Partial<Record<Product, EurocodeProduct>> = { sawn: 'sawn', glulam: 'glulam', scl: 'lvl' };
const CHAR = new Topic('Char', 'EN 1995-1-2 3.4, 4.2.2');

/** The element with its variable loads scaled for the fire situation. */
function inFireSituation(element: Element, factor: number): Element {
  const scaled = <Loads extends Partial<Record<(typeof VARIABLE_LOADS)[number], number>>>(
    loads: Loads,
  ): Loads => ({
    ...loads,
    ...Object.fromEntries(VARIABLE_LOADS.map((name) => [name, loads[name] && factor * loads[name]])),
  });
  return {
    ...element,
    loads: element.loads && scaled(element.loads),
    pointLoads: element.pointLoads?.map(scaled),
  };
}

/** Minutes until charring starts behind the outer board and half of the next. EN 1995-1-2 3.4.3.3. */
function onsetOf({ protection = [] }: Element): number {
  const [outer = 0, inner = 0] = protection.filter(isGypsumBoard).map(({ thickness }) => thickness);
  return Math.max(0, 2.8 * MM_PER_INCH * (outer + inner / 2) - 14);
}

function wantedValues({ element, values, moment, weakMoment, axial }: Member): string[] {
  const faces = new Set(element.exposed);
  const eccentric =
    faces.has('top') !== faces.has('bottom') ||
    faces.has('left') !== faces.has('right') ||
    element.eccentricity ||
    element.weakEccentricity;
  const compressed = axial > 0 && element.kind !== 'tie';
  return Object.entries({
    fmk: moment > 0 || weakMoment > 0 || (axial > 0 && eccentric),
    ft0k: axial > 0 && !compressed,
    fc0k: compressed,
    E005: compressed || (moment > 0 && unbracedLength(element) !== 0),
  }).flatMap(([name, needed]) =>
    needed && !values[name as keyof Member['values']] ? [`eurocode.${name}`] : [],
  );
}

function memberOf(element: Element, product: EurocodeProduct, demands: ElementDemands): Member {
  const { fmk = 0, fvk = 0, ft0k = 0, fc0k = 0, E005 = 0 } = element.eurocode ?? {};
  const { width = 0, depth = 0 } = actualDimensions(element);
  return {
    element,
    width,
    depth,
    kfi: eurocodeTable().fireFactor[product],
    moment: 12 * Math.abs(demands.moment?.value ?? 0),
    weakMoment: 12 * Math.abs(element.forces?.weakMoment ?? 0),
    shear: Math.abs(demands.shear?.value ?? 0),
    axial: demands.axial?.value ?? 0,
    values: { fmk, fvk, ft0k, fc0k, E005 },
  };
}

function limitsOf(member: Member): Note[] {
  const { element, width, depth, moment, axial } = member;
  const wanted = wantedValues(member);
  const column = element.kind === 'column';
  return notesOf(
    width * depth === 0 && 'What are the width and the depth?',
    wanted.length > 0 && `Give ${wanted.join(', ')}.`,
    (column ? !element.height : moment > 0 && unbracedLength(element) === undefined) &&
      'What is the unbraced length?',
    element.kind === 'beam' && axial > 0 && 'Enter a member in compression as a column.',
    element.builtUp === true && 'The method is for solid members.',
  );
}

function effectiveChar(rate: number, onset: number, minutes: number): Term {
  const from = [CHAR.given('t', 'min', 'Fire exposure', minutes)];
  const char = CHAR.given(
    'd_char',
    'in',
    'Notional char depth',
    protectedCharDepth(rate, minutes, onset) / MM_PER_INCH,
    { from },
  );
  const heated = CHAR.given(
    'd_0',
    'in',
    'Zero-strength layer',
    zeroStrengthLayer(minutes, onset) / MM_PER_INCH,
  );
  return CHAR.sum('d_ef', 'in', 'Effective char depth', char, heated);
}

/** The reduced cross-section method, for a member whose characteristic values are given. */
export function eurocode({ element, minutes, code }: RouteContext): Reference | undefined {
  const product = element.product && PRODUCTS[element.product];
  if (!element.eurocode || !product || !['beam', 'column', 'tie'].includes(element.kind)) return undefined;
  const { wood = 'softwood', density, combinationFactor = 1 } = element.eurocode;
  const demands = demandsOf(inFireSituation(element, combinationFactor));
  const member = memberOf(element, product, demands);
  const kilograms = density && density * KG_PER_M3_PER_PCF;
  const { notional, leastDensity } = eurocodeRates(product, wood, kilograms);
  const light =
    Math.round(kilograms ?? Infinity) < leastDensity &&
    `The Eurocode gives no rate below a density of ${leastDensity} kg/m3.`;
  const limits = [...notesOf(...questionsOf(demands.missing), light), ...limitsOf(member)];
  if (limits.length > 0) return withheld('eurocode-5', limits);

  const onset = onsetOf(element);
  const ratio = (time: number) => eurocodeRatio(member, effectiveChar(notional, onset, time));
  const enduranceMinutes = longestTime((time) => ratio(time).value, LONGEST_MINUTES);
  const notes = notesOf(
    `The notional rate is ${Number(notional.toFixed(3))} mm/min.`,
    element.forces
      ? 'The forces are taken as given.'
      : `The variable loads are taken at ${Math.round(100 * combinationFactor)}%.`,
    member.moment > 0 &&
      member.shear * member.values.fvk === 0 &&
      'Shear is checked only where it is known and eurocode.fvk is given.',
    onset > 0 && `The boards are taken to fall when charring starts, at ${Math.floor(onset)} min.`,
    element.testedProtection && 'The tested protection earns no time.',
    enduranceMinutes >= LONGEST_MINUTES && 'The search stops at 4 h.',
  );
  return {
    ...sourceOf('eurocode-5'),
    enduranceMinutes,
    notes: [...notes, ...doubtAbout('eurocode-member')],
    steps: stepsOf(lineage([ratio(minutes > 0 ? minutes : enduranceMinutes)]), code),
  };
}
