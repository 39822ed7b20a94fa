import {
  framingPhrase,
  partsPhrase,
  protectionPhrase,
  sectionPhrase,
  toppingPhrase,
} from '@charline/assemblies';
import { isTreated } from '@charline/calculation';
import { channelOf, type TableItem } from '@charline/knowledge';
import type { Element } from '@charline/project';
import { type ChecklistItem, measure, show, showRating, showSize, type UnitSystem } from '@charline/result';
import { framingOf } from '../framing';
import type { RouteContext } from '../route';
import { bothSides, type Comparison, isBearing, POINT_TITLES, type PointId } from './comparison';
import { farFacesOf } from './wall-faces';

type Sides = readonly [listed: string | undefined, proposed: string | undefined];

const joined = (...parts: unknown[]) => parts.filter(Boolean).join(', ') || undefined;

function sizes({ framing }: TableItem, element: Element, units: UnitSystem): Sides {
  const size = (inches: number | undefined, what: string) => inches && `${showSize(inches, units)} ${what}`;
  if (framing.size) return [sectionPhrase({ size: framing.size }, units), sectionPhrase(element, units)];
  const { flangeWidth, flangeDepth, web } = element.iJoist ?? {};
  return [
    joined(
      size(framing.depth, 'deep'),
      size(framing.flangeDepth, `flanges of ${show(measure(framing.flangeArea ?? 0, 'in2'), units)}`),
      size(framing.web, 'web'),
    ),
    joined(
      sectionPhrase(element, units),
      size(flangeDepth, 'flanges'),
      size(flangeWidth, 'wide'),
      size(web, 'web'),
    ),
  ];
}

function sidesOf({ item, minutes }: Comparison, context: RouteContext): Record<PointId, Sides> {
  const { element, code } = context;
  const { units } = code;
  const { channels, insulation, sheathing, finish, spacing } = element;
  const size = (inches: number | undefined) => (inches ? showSize(inches, units) : undefined);
  const hung = (type?: string, inches?: number) => joined(type, inches && `at ${size(inches)}`);
  const sheathed =
    sheathing === 0 ? 'none' : sheathing && `${size(sheathing)} ${element.sheathingMaterial ?? 'sheathing'}`;
  const framing = framingOf(element);
  const twoSided = bothSides(context);
  const farFaces = farFacesOf(element).filter((face) => face.length > 0);
  const stress =
    item.percentOfAllowableStress && `to ${item.percentOfAllowableStress}% of the allowable stress`;
  return {
    kind: [item.kinds.join(' or '), element.kind],
    rating: [showRating(minutes), `${showRating(context.minutes)} required`],
    framing: [framingPhrase(item.framing.types), framing && framingPhrase([framing])],
    size: sizes(item, element, units),
    spacing: [size(item.framing.spacing), size(spacing)],
    treatment: ['treated', isTreated(element) ? 'treated' : 'untreated'],
    protection: [
      partsPhrase(item.face, units),
      element.testedProtection?.material ?? protectionPhrase(element.protection ?? [], units),
    ],
    'far-face': [
      partsPhrase(item.outside ?? item.face, units),
      joined(finish, ...farFaces.map((face) => protectionPhrase(face, units))) ??
        protectionPhrase(element.exteriorProtection ?? element.otherFace, units),
    ],
    panel: [
      item.panelBeneath ? 'wood structural panel allowed' : 'none',
      sheathed || 'wood structural panel',
    ],
    channels: [
      hung(channelOf(item)?.type, channelOf(item)?.inches) ?? 'none',
      hung(channels?.type, channels?.spacing),
    ],
    insulation: [
      item.insulation?.description ?? 'none',
      insulation
        ? joined(insulation.material, insulation.density && show(measure(insulation.density, 'pcf'), units))
        : 'none',
    ],
    deck: [
      item.deck?.upperInches ? 'double wood floor' : (size(item.deck?.inches) ?? 'any wood deck'),
      joined(
        finish,
        toppingPhrase(element.topping, units),
        protectionPhrase(element.otherFace, units),
        sheathed,
      ),
    ],
    sides: ['inside', twoSided === undefined ? undefined : twoSided ? 'both faces' : 'inside'],
    load: [
      item.loadBearing ? joined('bearing', stress) : 'nonbearing',
      isBearing(element) ? 'bearing' : 'nonbearing',
    ],
  };
}

/** The checklist, each listed value beside the proposed one. */
export function checklistOf(comparison: Comparison, context: RouteContext): ChecklistItem[] {
  const sides = sidesOf(comparison, context);
  return comparison.points.map(({ id, state, note, settled }) => ({
    id,
    title: POINT_TITLES[id],
    state: state === 'safer' ? 'not-met' : state,
    tested: sides[id][0] ?? 'not stated',
    proposed: sides[id][1] ?? 'not given',
    message: settled ? note.message : 'The element does not give all that this needs.',
    citation: note.citation,
  }));
}
