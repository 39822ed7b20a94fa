import { actualDimensions, eurocodeTable } from '@charline/knowledge';
import { VARIABLE_LOADS } from '@charline/mechanics';
import {
  eurocodeRates,
  KG_PER_M3_PER_PCF,
  MM_PER_INCH,
  protectedCharDepth,
  zeroStrengthLayer,
} from '@charline/mechanics/research';
import type { Element } from '@charline/project';
import { type Reference, withinLimit } from '@charline/result';
import { demandsOf, longestTime } from '../calculation';
import type { RouteContext } from '../route';
import { term, Worksheet } from '../worksheet';
import { eurocodeRatio, type Member, unbracedLength } from './eurocode-section';
import { doubtAbout, notesOf, questionsOf, sourceOf, withheld } from './method';

const LONGEST_MINUTES = 240;
const PRODUCTS = { sawn: 'sawn', glulam: 'glulam', scl: 'lvl' } as const;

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
  const [outer = 0, inner = 0] = protection
    .filter(({ material }) => material !== 'wood-structural-panel')
    .map(({ thickness }) => thickness);
  return Math.max(0, 2.8 * MM_PER_INCH * (outer + inner / 2) - 14);
}

function wantedValues({ element, values, moment, axial }: Member): string[] {
  const faces = new Set(element.exposed);
  const eccentric =
    faces.has('top') !== faces.has('bottom') ||
    faces.has('left') !== faces.has('right') ||
    element.eccentricity ||
    element.weakEccentricity;
  const compressed = axial > 0 && element.kind !== 'tie';
  return Object.entries({
    fmk: moment > 0 || element.forces?.weakMoment || (axial > 0 && eccentric),
    ft0k: axial > 0 && !compressed,
    fc0k: compressed,
    E005: compressed || (moment > 0 && unbracedLength(element) !== 0),
  }).flatMap(([name, needed]) =>
    needed && !values[name as keyof Member['values']] ? [`eurocode.${name}`] : [],
  );
}

/** The reduced cross-section method, for a member whose characteristic values are given. */
export function eurocode({ element, minutes, code }: RouteContext): Reference | undefined {
  const product = PRODUCTS[element.product as keyof typeof PRODUCTS] as
    (typeof PRODUCTS)[keyof typeof PRODUCTS] | undefined;
  if (!element.eurocode || !product || !['beam', 'column', 'tie'].includes(element.kind)) return undefined;
  const {
    wood = 'softwood',
    density,
    combinationFactor = 1,
    fmk = 0,
    fvk = 0,
    ft0k = 0,
    fc0k = 0,
    E005 = 0,
  } = element.eurocode;
  const demands = demandsOf(inFireSituation(element, combinationFactor));
  const { width = 0, depth = 0 } = actualDimensions(element);
  const [moment = 0, shear = 0, axial = 0] = [demands.moment, demands.shear, demands.axial].map((action) =>
    Math.abs(action?.value ?? 0),
  );
  const kfi = eurocodeTable().fireFactor[product];
  const member: Member = {
    element,
    width,
    depth,
    kfi,
    moment: 12 * moment,
    shear,
    axial,
    values: { fmk, fvk, ft0k, fc0k, E005 },
  };
  const kilograms = density && density * KG_PER_M3_PER_PCF;
  const { notional, leastDensity } = eurocodeRates(product, wood, kilograms);
  const wanted = wantedValues(member);
  const limits = notesOf(
    ...questionsOf(demands.missing),
    width * depth === 0 && 'What are the width and the depth?',
    wanted.length > 0 && `Give ${wanted.join(', ')}.`,
    (moment > 0 || element.kind === 'column') &&
      unbracedLength(element) === undefined &&
      'What is the unbraced length?',
    element.kind === 'beam' && axial > 0 && 'Enter a member in compression as a column.',
    element.builtUp === true && 'The method is for solid members.',
    Math.round(kilograms ?? Infinity) < leastDensity &&
      `The Eurocode gives no rate below a density of ${leastDensity} kg/m3.`,
  );
  if (limits.length > 0) return withheld('eurocode-5', limits);

  const onset = onsetOf(element);
  const ratio = (time: number, sheet = new Worksheet()) => {
    const char = protectedCharDepth(notional, time, onset);
    sheet.under('Char', 'EN 1995-1-2 3.4, 4.2.2').given('Time', term('t', time, 'min'));
    sheet.given('Notional char depth', term('d_char', char / MM_PER_INCH, 'in'));
    const lost = term('d_ef', (char + zeroStrengthLayer(time, onset)) / MM_PER_INCH, 'in');
    return eurocodeRatio(member, sheet.given('With the zero-strength layer', lost), sheet);
  };
  const enduranceMinutes = withinLimit(ratio(0))
    ? longestTime((time) => withinLimit(ratio(time)), LONGEST_MINUTES)
    : 0;
  const sheet = new Worksheet(code.units);
  ratio(minutes > 0 ? minutes : enduranceMinutes, sheet);
  const notes = notesOf(
    `The notional rate is ${Number(notional.toFixed(3))} mm/min, and k_fi is ${kfi}.`,
    element.forces
      ? 'The forces are taken as given.'
      : `The variable loads are taken at ${combinationFactor} times their value.`,
    shear > 0 && !fvk && 'Shear is not checked: give eurocode.fvk.',
    onset > 0 && `The boards are taken to fall when charring starts, at ${Math.floor(onset)} min.`,
    enduranceMinutes >= LONGEST_MINUTES && 'The search stops at 4 h.',
  );
  return {
    ...sourceOf('eurocode-5'),
    enduranceMinutes,
    notes: [...notes, ...doubtAbout('eurocode-member')],
    steps: sheet.steps,
  };
}
