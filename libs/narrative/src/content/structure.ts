import { type Element, isPanel } from '@charline/project';
import type { Unit, UnitSystem } from '@charline/result';
import { amount, counted, distance, series, size, spelledOut } from './wording';

const LOAD_NAMES = {
  dead: 'dead',
  superimposedDead: 'superimposed dead',
  live: 'live',
  roofLive: 'roof live',
  snow: 'snow',
  rain: 'rain',
} as const;

type Loads = Partial<Record<keyof typeof LOAD_NAMES, number>>;

const forceUnit = (element: Element): Unit => (isPanel(element) ? 'lb/ft' : 'lb');
const spreadUnit = (element: Element): Unit => (isPanel(element) ? 'psf' : 'lb/ft');

const loadUnit = (element: Element): Unit =>
  ['floor', 'roof', 'beam'].includes(element.kind) ? spreadUnit(element) : forceUnit(element);

const given = (value: number | undefined, words: (value: number) => string): string[] =>
  value === undefined ? [] : [words(value)];

/** Each load as a phrase, such as `65 psf live`. */
const loadPhrases = (loads: Loads | undefined, unit: Unit, units: UnitSystem): string[] =>
  Object.entries(LOAD_NAMES).flatMap(([load, name]) =>
    given(loads?.[load as keyof Loads], (value) => `${amount(value, unit, units)} ${name}`),
  );

function forcePhrases(element: Element, units: UnitSystem): string[] {
  const { moment, negativeMoment, weakMoment, shear, weakShear, interiorReaction, axial } =
    element.forces ?? {};
  const momentUnit = isPanel(element) ? 'lb-ft/ft' : 'lb-ft';
  return [
    ...given(moment, (value) => `${amount(value, momentUnit, units)} moment`),
    ...given(negativeMoment, (value) => `${amount(Math.abs(value), momentUnit, units)} negative moment`),
    ...given(weakMoment, (value) => `${amount(value, momentUnit, units)} weak-axis moment`),
    ...given(shear, (value) => `${amount(value, forceUnit(element), units)} shear`),
    ...given(weakShear, (value) => `${amount(value, 'lb', units)} weak-axis shear`),
    ...given(interiorReaction, (value) => `${amount(value, 'lb', units)} interior reaction`),
    ...given(axial, (value) => `${amount(value, forceUnit(element), units)} axial force`),
  ];
}

const lateralPhrases = (element: Element, units: UnitSystem): string[] =>
  given(element.lateralLoad, (value) => `${amount(value, spreadUnit(element), units)} lateral`);

/** What an element carries, for a table cell. */
export const demandText = (element: Element, units: UnitSystem): string =>
  [
    ...loadPhrases(element.loads, loadUnit(element), units),
    ...lateralPhrases(element, units),
    ...(element.pointLoads?.length ? [counted(element.pointLoads.length, 'point load')] : []),
    ...forcePhrases(element, units),
  ].join(', ');

function spanClauses({ spans = [], height, weakAxisHeight }: Element, units: UnitSystem): string[] {
  const lengths = spans.map((span) => distance(span, units));
  if (lengths.length === 1) return [`spans ${lengths[0]}`];
  if (lengths.length > 1) {
    const listed = new Set(lengths).size > 1 ? lengths : lengths.slice(0, 1);
    return [`is continuous over ${spelledOut(lengths.length)} spans of ${series(listed)}`];
  }
  const weak = given(weakAxisHeight, (value) => ` (${distance(value, units)} about its weak axis)`).join('');
  return given(height, (value) => `has an unbraced height of ${distance(value, units)}${weak}`);
}

/** How an element spans and what it carries, in sentences. */
export function structureOf(element: Element, units: UnitSystem): string[] {
  const { bracing, bottomBracing, seat, cantilevers, pointLoads = [] } = element;
  const loads = [...loadPhrases(element.loads, loadUnit(element), units), ...lateralPhrases(element, units)];
  const forces = forcePhrases(element, units);
  const clauses = [
    ...spanClauses(element, units),
    ...(['left', 'right'] as const).flatMap((end) =>
      given(
        cantilevers?.[end] || undefined,
        (value) => `overhangs ${distance(value, units)} at its ${end} end`,
      ),
    ),
    ...(loads.length > 0 ? [`carries ${series(loads)} load`] : []),
    ...(forces.length > 0 ? [`is designed for ${series(forces)} from the structural analysis`] : []),
  ];
  const points = pointLoads.map(
    (point) => `${series(loadPhrases(point, forceUnit(element), units))} at ${distance(point.at, units)}`,
  );
  const braced = (how: Element['bracing']) =>
    how === 'continuous' ? ['continuously'] : given(how, (value) => `at ${distance(value, units)}`);
  return [
    clauses.length > 0 ? `It ${series(clauses)}.` : '',
    points.length > 0 ? `Its point loads, measured from the left end, are ${points.join('; ')}.` : '',
    ...given(element.eccentricity, (value) => `The axial load acts ${size(value, units)} off center.`),
    ...given(
      element.weakEccentricity,
      (value) => `Across the width it acts ${size(value, units)} off center.`,
    ),
    element.endConditions ? `Its ends, base first, are ${element.endConditions}.` : '',
    ...braced(bracing).map((how) => `Its top edge is braced ${how}.`),
    ...braced(bottomBracing).map((how) => `Its bottom edge is braced ${how}.`),
    ...given(seat?.length, (value) => `It bears on a seat ${size(value, units)} long.`),
    ...given(
      seat?.interiorLength,
      (value) => `Each support that it runs over is ${size(value, units)} long.`,
    ),
  ];
}
