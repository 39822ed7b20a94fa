import { isTreated } from '@charline/calculation';
import { channelOf, type TableItem } from '@charline/knowledge';
import { type Element, isExteriorWall } from '@charline/project';
import type { Note, Status } from '@charline/result';
import { type Facts, stage } from '@charline/rules';
import { z } from 'zod';
import { notesOfType, type Point, pointsOf, statusOf } from '../checklist';
import { ratedFromBothSides } from '../faces';
import { type Likeness, ROUNDING_INCHES, ungiven } from '../fire-test/likeness';
import { framingOf, hasChannels } from '../framing';
import type { RouteContext } from '../route';
import { compareChannels, compareDeck, compareInsulation, compareSize } from './construction';
import { compareFarFace, compareNearFace, woodBeneath } from './wall-faces';

/** In the order shown. */
export const POINT_TITLES = {
  kind: 'Kind',
  rating: 'Rating',
  framing: 'Framing',
  size: 'Size',
  spacing: 'Spacing',
  treatment: 'Fire-retardant treatment',
  protection: 'Protection',
  'far-face': 'Second face',
  panel: 'Sheathing beneath',
  channels: 'Channels',
  insulation: 'Insulation',
  deck: 'Deck',
  sides: 'Sides of the fire',
  load: 'Load',
} as const;
export type PointId = keyof typeof POINT_TITLES;

const POINT_IDS = Object.keys(POINT_TITLES) as PointId[];

const rules = stage('prescriptive', z.strictObject({ item: z.enum(POINT_IDS).optional() }));

/** One item beside one element. */
export interface Comparison {
  readonly item: TableItem;
  readonly minutes: number;
  readonly status: Status;
  readonly points: readonly Point<PointId>[];
  /** The fields that would settle the unknown points. */
  readonly ungiven: readonly string[];
  /** How many aspects exceed the item's. */
  readonly surplus: number;
  readonly approvals: readonly Note[];
  readonly conditions: readonly Note[];
}

export const isBearing = ({ kind, loadBearing, loads, forces }: Element): boolean =>
  kind === 'wall' && (loadBearing !== false || loads !== undefined || Boolean(forces?.axial));

/** Not known for an exterior wall until its distance from the line is. */
export function bothSides(context: RouteContext): boolean | undefined {
  if (!ratedFromBothSides(context)) return false;
  return isExteriorWall(context.element) && context.element.fireSeparationDistance === undefined
    ? undefined
    : true;
}

function statedFacts(item: TableItem, context: RouteContext): Facts {
  const { element } = context;
  const { kind, spacing, insulation } = element;
  const [framing, beneath] = [framingOf(element), woodBeneath(item, element)];
  return {
    kind,
    kindListed: item.kinds.some((listed) => listed === kind),
    requiredMinutes: context.minutes,
    framingListed: framing && item.framing.types.includes(framing),
    sizeLimited: (item.framing.size ?? item.framing.depth) !== undefined,
    spacingInches: spacing && spacing - ROUNDING_INCHES,
    listedSpacingInches: item.framing.spacing,
    treated: isTreated(element),
    treatmentListed: item.framing.treated,
    panelBeneath: beneath !== undefined,
    panelAllowed: item.panelBeneath && beneath === 'panel',
    channelsListed: channelOf(item) !== undefined,
    onChannels: hasChannels(element),
    insulationListed: item.insulation !== undefined,
    insulation: insulation ? insulation.material : 'none',
    bearing: isBearing(element),
    bearingListed: item.loadBearing ?? false,
    percentOfStress: item.percentOfAllowableStress ?? 0,
    insideOnlyListed: item.insideOnly,
    bothSides: bothSides(context),
  };
}

/** Asks `rules/prescriptive` about one item, taken at `minutes`. */
export async function compareItem(
  item: TableItem,
  minutes: number,
  context: RouteContext,
): Promise<Comparison> {
  const { element, code } = context;
  const likenesses = {
    size: compareSize(item, element),
    protection: compareNearFace(item, element),
    farFace: compareFarFace(item, element),
    channels: compareChannels(item, element),
    insulation: compareInsulation(item, element),
    deck: compareDeck(item, element),
  };
  const matches = Object.entries(likenesses).map(([name, { match }]) => [`${name}Match`, match] as const);
  const facts = { ...statedFacts(item, context), ...Object.fromEntries(matches), listedMinutes: minutes };
  const outcome = await rules.decide(facts, code.edition);
  const [points, approvals] = [pointsOf(outcome, POINT_IDS), notesOfType(outcome, 'approval')];
  const lacks: Partial<Record<PointId, Likeness>> = {
    ...likenesses,
    'far-face': likenesses.farFace,
    framing: ungiven('framing'),
    spacing: ungiven('spacing'),
    sides: ungiven('fireSeparationDistance'),
    ...(!item.insulation && { insulation: ungiven('insulation.material') }),
  };
  return {
    item,
    minutes,
    status: statusOf(points, approvals),
    points,
    ungiven: [
      ...new Set(points.flatMap(({ id, state }) => (state === 'unknown' && lacks[id]?.ungiven) || [])),
    ],
    surplus: matches.filter(([, match]) => match === 'more').length,
    approvals,
    conditions: notesOfType(outcome, 'condition'),
  };
}
