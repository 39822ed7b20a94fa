import { layerMinutes, protectionMinutes } from '@charline/knowledge';
import type { Element, Layer } from '@charline/project';
import { showSize, type UnitSystem } from '@charline/result';
import { leastPassing } from '../search';
import type { Finder, Option } from './option';

const BOARD: Layer = { material: 'type-x', thickness: 0.625 };
const MOST_ADDED_LAYERS = 4;

const boards = (count: number): string => `${count} x ${showSize(BOARD.thickness)} Type X`;

/** The covering of one face with further boards on its fire side. */
function covering(layers: readonly Layer[], typed: unknown, added: number): unknown {
  const alike = layers.every(
    ({ material, thickness }) => material === BOARD.material && thickness === BOARD.thickness,
  );
  return alike ? boards(layers.length + added) : [boards(added), typed].flat();
}

function addedBoards(element: Element, added: number, units: UnitSystem): Option {
  const { protection = [], exteriorProtection, input } = element;
  const what = `${added} ${protection.length > 0 ? 'more ' : ''}${added === 1 ? 'layer' : 'layers'}`;
  return {
    action: `add ${what} of ${showSize(BOARD.thickness, units)} Type X gypsum board to each exposed face`,
    change: {
      protection: covering(protection, input.protection, added),
      ...(exteriorProtection && {
        exteriorProtection: covering(exteriorProtection, input.exteriorProtection, added),
      }),
    },
    fireOnly: true,
  };
}

const layersLacking = (element: Element, requiredMinutes: number): number =>
  Math.max(0, Math.ceil((requiredMinutes - protectionMinutes(element)) / layerMinutes(BOARD)));

/** The boards that bring an element up to the protection that its construction type requires, if it lacks any. */
export function requiredBoards(element: Element, minutes: number, units: UnitSystem): Option | undefined {
  const lacking = layersLacking(element, minutes);
  return lacking > 0 && !element.testedProtection ? addedBoards(element, lacking, units) : undefined;
}

/** The fewest layers of Type X that pass, and give the `minutes` of protection that the code requires anyway. */
export const moreBoards =
  (minutes: number): Finder =>
  async ({ element, units, passesInFireWith }) => {
    if (element.testedProtection) return [];
    for (let added = layersLacking(element, minutes) || 1; added <= MOST_ADDED_LAYERS; added++) {
      const option = addedBoards(element, added, units);
      if (await passesInFireWith(option.change)) return [option];
    }
    return [];
  };

const EIGHTHS = 8;
const THICKEST_COVER_INCHES = 8;

/** The thinnest wood cover that protects a connection. */
export const thickerCover: Finder = async ({ element, units, passesInFireWith }) => {
  if (element.kind !== 'connection') return [];
  const change = (step: number) => ({
    cover: { ...element.input.cover, thickness: showSize(step / EIGHTHS) },
  });
  const step = await leastPassing(1, THICKEST_COVER_INCHES * EIGHTHS, (at) => passesInFireWith(change(at)));
  return step === undefined
    ? []
    : [{ action: `cover it with ${showSize(step / EIGHTHS, units)} of wood`, change: change(step) }];
};
