import {
  jointPhrase,
  loadingPhrase,
  productPhrase,
  protectionPhrase,
  resultPhrase,
  sectionPhrase,
  spansPhrase,
  toppingPhrase,
} from '@charline/assemblies';
import { bendsOverSupport } from '@charline/calculation';
import { exposedSides, secondFace } from '@charline/knowledge';
import type { Element, Test } from '@charline/project';
import { type ChecklistItem, show, showRating, showSize, type UnitSystem } from '@charline/result';
import type { RouteContext } from '../route';
import { type Item, ITEM_TITLES, type ItemId } from './checklist';
import { ALL_FACES, testedFaces } from './construction';
import { designDemands } from './design';
import { carriesNothing, testedHeight } from './load';
import { subjectOf } from './questions';

type Sides = readonly [tested: string | undefined, proposed: string | undefined];
type Words = (test: Test, context: RouteContext, units: UnitSystem) => Sides;

const joined = (separator: string, ...parts: unknown[]) => parts.filter(Boolean).join(separator) || undefined;
const length = (inches: number | undefined, units: UnitSystem) =>
  inches ? spansPhrase([inches], units) : undefined;

const alike =
  (words: (either: Test | Element, units: UnitSystem) => string | undefined): Words =>
  (test, { element }, units) => [words(test, units), words(element, units)];

function proposedProtection(element: Element, units: UnitSystem): string | undefined {
  const inside = element.testedProtection?.material ?? protectionPhrase(element.protection ?? [], units);
  const outside = protectionPhrase(secondFace(element), units);
  const sides = exposedSides(element).map(
    ({ side, layers }) => `${side} ${layers ? protectionPhrase(layers, units) : inside}`,
  );
  return joined(
    '; ',
    sides.join(', ') || inside,
    outside && `other face ${outside}`,
    element.wrap && `${showSize(element.wrap.thickness, units)} wood wrap`,
  );
}

function proposedLoad(element: Element, units: UnitSystem): string | undefined {
  if (carriesNothing(element)) return 'nonbearing';
  const { axial, load = axial } = designDemands(element);
  return joined(
    ', ',
    load && `${show(load, units)} total`,
    element.spans && `${spansPhrase(element.spans, units)} span`,
    element.cantilevers && 'cantilevered',
    element.pointLoads?.length && 'point loads',
    element.forces && 'forces from analysis',
  );
}

const bracingPhrase = (bracing: Element['bracing'], units: UnitSystem) =>
  typeof bracing === 'number' ? `every ${length(bracing, units)}` : bracing;

const WORDS: Record<ItemId, Words> = {
  product: alike(({ product, kind }) => joined(' ', productPhrase(product), kind)),
  rating: (test, { minutes }) => [resultPhrase(test), `${showRating(minutes)} required`],
  standard: ({ standard }) => [standard, 'ASTM E119 or UL 263'],
  grade: alike(({ species, grade }) => joined(' ', species, grade)),
  treatment: () => ['taken as untreated', 'treated'],
  section: (test, { element }, units) => [
    sectionPhrase(test, units),
    joined(
      ', ',
      sectionPhrase(element, units),
      element.builtUp && 'built up',
      element.spanDirection === 'minor' && 'minor direction',
    ),
  ],
  maker: alike(({ manufacturer }) => manufacturer),
  protection: (test, { element }, units) => [
    protectionPhrase(test.protection, units),
    proposedProtection(element, units),
  ],
  topping: alike(({ topping }, units) => toppingPhrase(topping, units)),
  sheathing: alike(({ sheathing }, units) =>
    sheathing === undefined ? undefined : showSize(sheathing, units),
  ),
  joint: alike(({ joint, keptDry }, units) => {
    const dryness = keptDry === undefined ? '' : `, ${keptDry ? '' : 'not '}kept dry`;
    return jointPhrase(joint, units)?.concat(dryness);
  }),
  faces: (test, { element }) => [
    `${test.exposed ? '' : 'taken as '}${testedFaces(test).join(', ')}`,
    (element.exposed ?? ALL_FACES).join(', '),
  ],
  bracing: (test, { element }, units) => [
    bracingPhrase(test.bracing, units),
    joined(
      '; bottom edge ',
      bracingPhrase(element.bracing, units) ?? 'unbraced',
      bendsOverSupport(element) && (bracingPhrase(element.bottomBracing, units) ?? 'not given'),
    ),
  ],
  load: (test, { element }, units) => [loadingPhrase(test, units), proposedLoad(element, units)],
  height: (test, { element }, units) => [length(testedHeight(test), units), length(element.height, units)],
  bearing: (_test, { element: { seat } }, units) => [
    'not tested',
    seat?.length ? `${showSize(seat.length, units)} seat` : undefined,
  ],
  'hose-stream': ({ hoseStream }) => [
    hoseStream === undefined ? undefined : hoseStream ? 'passed' : 'not passed',
    'required',
  ],
  evidence: ({ evidence }) => [evidence, 'a test report'],
  reviewed: ({ id, limitations = [] }, { element }) => [
    `${limitations.length || 'no'} limitation${limitations.length === 1 ? '' : 's'} on record`,
    element.testsReviewed?.includes(id) ? 'reviewed' : 'not reviewed',
  ],
};

function unknownMessage({ unstated, ungiven }: Item): string {
  const lacks = (whose: string, fields: readonly string[]) =>
    fields.length > 0 && `Not established for the ${whose}: ${fields.map(subjectOf).join('; ')}.`;
  return (
    joined(' ', lacks('test', unstated), lacks('element', ungiven)) ?? 'A fact that this needs is missing.'
  );
}

/** An item as it is shown, the tested value beside the proposed one. */
export function sideBySide(item: Item, test: Test, context: RouteContext): ChecklistItem {
  const [tested = 'not stated', proposed = 'not given'] = WORDS[item.id](test, context, context.code.units);
  return {
    id: item.id,
    title: ITEM_TITLES[item.id],
    state: item.state === 'safer' ? 'not-met' : item.state,
    tested,
    proposed,
    message: item.settled ? item.note.message : unknownMessage(item),
    citation: item.note.citation,
  };
}
