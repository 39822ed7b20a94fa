import { layerMinutes } from '@charline/knowledge';
import { type Element, isPanel, type Layer, mayBeMassTimber } from '@charline/project';
import { heavyTimberSize } from '@charline/requirements';
import { passesUnaided } from './calculated';
import { facesOf, weakestFace } from './faces';
import type { RouteContext } from './route';
import { GAUGES, type RouteName } from './table';

/** 2304.11 also asks for a deck's joints and overlay, which are no part of its size. */
const SIZE_ALONE: Partial<Element> = {
  joint: { type: 'tongue-and-groove' },
  sheathing: 1,
  topping: undefined,
};

const BARE: Partial<Element> = {
  protection: undefined,
  testedProtection: undefined,
  exteriorProtection: undefined,
  otherFace: undefined,
  faceProtection: undefined,
};

async function isUndersized({ element, code }: RouteContext): Promise<boolean> {
  if (element.builtUp) return true;
  return (await heavyTimberSize({ ...element, ...SIZE_ALONE }, code)).status === 'not-satisfied';
}

/** Layers run from the fire side inward. */
const overWood = (layers: readonly Layer[] = []): boolean =>
  layers.some(
    (layer, index) =>
      layerMinutes(layer) > 0 &&
      layers.slice(index).some(({ material }) => material === 'wood-structural-panel'),
  );

/** The faces of a member that a deck above it leaves open. */
const BELOW_DECK = ['bottom', 'left', 'right'] as const;

const isShielded = ({ kind, exposed }: Element): boolean =>
  !isPanel({ kind }) && BELOW_DECK.some((face) => exposed?.includes(face) === false);

/** The calculations that the timber would not pass bare; an undersized member, with nothing but a deck to shield it. */
function needingProtection(context: RouteContext, undersized: boolean): RouteName[] {
  const { element } = context;
  const exposed =
    undersized && element.exposed ? [...new Set([...element.exposed, ...BELOW_DECK])] : element.exposed;
  const bare = { ...context, element: { ...element, ...BARE, exposed } };
  return (Object.keys(GAUGES) as RouteName[]).filter((id) => !passesUnaided(bare, id));
}

const ORDINARY = { undersized: false, boardOverWood: false, needProtection: [] };

/**
 * Whether protection is as IBC 722.7 has it, directly on mass timber, and whether a member relies on it (704.2 to
 * 704.4). These are facts of `rules/routes`.
 */
export async function protectionFacts(context: RouteContext) {
  const { element } = context;
  const covered = weakestFace(context).minutes > 0 || element.faceProtection || isShielded(element);
  if (element.kind === 'connection' || !element.product || !mayBeMassTimber(element) || !covered)
    return ORDINARY;
  const undersized = await isUndersized(context);
  const boardOverWood = facesOf(context).some(({ layers }) => overWood(layers));
  if (!undersized && !boardOverWood && isPanel(element)) return ORDINARY;
  return { undersized, boardOverWood, needProtection: needingProtection(context, undersized) };
}
