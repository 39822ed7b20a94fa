import { actualDimensions, channelOf, meetsThickness, type TableItem } from '@charline/knowledge';
import type { Element } from '@charline/project';
import {
  both,
  bySize,
  compared,
  type Likeness,
  OTHER,
  ROUNDING_INCHES,
  SAME,
  ungiven,
} from '../fire-test/likeness';
import { hasChannels } from '../framing';

const holds = (truth: boolean): Likeness => (truth ? SAME : OTHER);

const atLeast = (field: string, least: number | undefined, given: number | undefined): Likeness =>
  least === undefined ? SAME : compared(field, least, given, bySize);

export function compareSize({ framing }: TableItem, element: Element): Likeness {
  const { width, depth } = actualDimensions(element);
  if (framing.size) {
    const least = actualDimensions({ size: framing.size });
    if (width === undefined || depth === undefined) return ungiven('size');
    return both(
      atLeast('size', least.width, Math.min(width, depth)),
      atLeast('size', least.depth, Math.max(width, depth)),
    );
  }
  const { flangeWidth, flangeDepth, web } = element.iJoist ?? {};
  return [
    atLeast('depth', framing.depth, depth),
    atLeast('iJoist.flangeDepth', framing.flangeDepth, flangeDepth),
    atLeast(
      flangeWidth ? 'iJoist.flangeDepth' : 'iJoist.flangeWidth',
      framing.flangeArea,
      flangeWidth && flangeDepth && flangeWidth * flangeDepth,
    ),
    atLeast('iJoist.web', framing.web, web),
  ].reduce(both);
}

export function compareChannels(item: TableItem, element: Element): Likeness {
  const listed = channelOf(item);
  if (!listed) return holds(!hasChannels(element));
  const { type, spacing } = element.channels ?? {};
  return both(
    compared('channels.type', listed.type, type),
    compared('channels.spacing', listed.inches, spacing, (most, given) =>
      holds(given <= most + ROUNDING_INCHES),
    ),
  );
}

export function compareInsulation({ insulation: listed }: TableItem, { insulation }: Element): Likeness {
  if (!listed || !insulation) return holds(!listed);
  const { material, density } = insulation;
  return both(
    material ? holds(listed.materials.includes(material)) : ungiven('insulation.material'),
    listed.pcf
      ? compared('insulation.density', listed.pcf, density, (least, given) => holds(meetsPcf(given, least)))
      : SAME,
  );
}

/** Metric densities are rounded: 40 kg/m3 is 2.5 pcf. */
const meetsPcf = (given: number, least: number): boolean => Number(given.toFixed(2)) >= least;

/** The wood panels that the element lays on its joists, from the top down. */
const panelsOnTop = ({ otherFace = [] }: Element): number[] =>
  otherFace.filter(({ material }) => material === 'wood-structural-panel').map(({ thickness }) => thickness);

/** The second layer of a double wood floor. Table 721.1(3) note m. */
function compareUpperFloor(least: number, element: Element): Likeness {
  const { topping, finish } = element;
  // The lowest panel may be the sheathing, stated again.
  if (
    panelsOnTop(element)
      .slice(0, -1)
      .some((inches) => meetsThickness(inches, least))
  )
    return SAME;
  if (topping?.material === 'wood')
    return compared('topping.thickness', least, topping.thickness, (_, given) =>
      holds(meetsThickness(given, least)),
    );
  return compared('finish', 'wood-flooring', finish);
}

export function compareDeck({ deck }: TableItem, element: Element): Likeness {
  const { sheathing, sheathingMaterial = 'wood-structural-panel' } = element;
  const inches = sheathing || (panelsOnTop(element).at(-1) ?? sheathing);
  const material = sheathing ? sheathingMaterial : 'wood-structural-panel';
  const wooden = material === 'wood-structural-panel' || material === 'lumber';
  if (!deck) return holds(inches !== 0 && wooden);
  const least = material === 'lumber' ? deck.lumberInches : deck.inches;
  if (!wooden || least === undefined) return OTHER;
  return both(
    compared('sheathing', least, inches, (_, given) => holds(meetsThickness(given, least))),
    deck.upperInches ? compareUpperFloor(deck.upperInches, element) : SAME,
  );
}
