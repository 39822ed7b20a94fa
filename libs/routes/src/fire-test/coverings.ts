import { countsAs } from '@charline/knowledge';
import { exposedSides } from '@charline/knowledge';
import type { Element, Layer, Test } from '@charline/project';
import { SECOND_FACE_FIELDS } from '../faces';
import { both, bySize, compared, type Likeness, MORE, OTHER, SAME, ungiven } from './likeness';

/** 16 mm is 5/8 in, but 15 mm is not; 1.6 mm is 1/16 in. */
const BOARD_ROUNDING_INCHES = 0.006;
const GAP_ROUNDING_INCHES = 0.002;

function byLayer(tested: Layer, proposed: Layer): Likeness {
  const better = countsAs(proposed.material, tested.material);
  const material = tested.material === proposed.material ? SAME : better ? MORE : OTHER;
  return both(material, bySize(tested.thickness, proposed.thickness, BOARD_ROUNDING_INCHES));
}

/** Each tested layer must be there, in its order. A further layer of wood is fuel, not protection. */
export function byLayers(tested: readonly Layer[], proposed: readonly Layer[]): Likeness {
  let [likeness, next] = [SAME, 0];
  for (const layer of proposed) {
    const awaited = tested[next];
    const match = awaited ? byLayer(awaited, layer) : OTHER;
    if (match !== OTHER) next++;
    else if (layer.material === 'wood-structural-panel') return OTHER;
    likeness = both(likeness, match === OTHER ? MORE : match);
  }
  return next === tested.length ? likeness : OTHER;
}

/** A specimen is taken to be covered alike on each face, so each face of the design must match it. A wrap is fuel. */
export function compareProtection(test: Test, element: Element): Likeness {
  const { protection = [], testedProtection } = element;
  return compared('protection', test.protection, protection, (tested) => {
    const inside = testedProtection ? (tested.length === 0 ? MORE : OTHER) : byLayers(tested, protection);
    if (element.wrap) return OTHER;
    const sides = exposedSides(element).map(({ layers }) => (layers ? byLayers(tested, layers) : inside));
    if (sides.length > 0) return sides.reduce(both);
    const others = element.kind === 'wall' ? SECOND_FACE_FIELDS.map((field) => element[field]) : [];
    return others.reduce((held, face) => (face ? both(held, byLayers(tested, face)) : held), inside);
  });
}

export const compareTopping = ({ topping: tested }: Test, { topping: proposed }: Element): Likeness =>
  compared('topping', tested?.material, proposed?.material, (one, other) => {
    if (one === 'none') return other === 'none' ? SAME : MORE;
    if (one !== other) return OTHER;
    const thickness = compared('topping.thickness', tested?.thickness, proposed?.thickness, bySize);
    return one === 'other' ? both(ungiven('topping.material'), thickness) : thickness;
  });

export const compareSheathing = (test: Test, element: Element): Likeness =>
  test.sheathing === 0 && element.sheathing === undefined
    ? SAME
    : compared('sheathing', test.sheathing, element.sheathing, bySize);

function bySeal(tested: boolean | undefined, proposed: boolean | undefined): Likeness {
  if (tested === false) return proposed ? MORE : SAME;
  return compared('joint.sealed', tested, proposed);
}

export function compareJoint(
  { joint: tested = {}, keptDry: testedDry }: Test,
  { joint: proposed = {}, keptDry, product }: Element,
): Likeness {
  // Laminations simply abut: their joint has a type or a seal only where the record says so.
  const abutting = product === 'nlt' || product === 'dlt';
  // Panels meet somewhere, and a specimen in one piece shows nothing of that.
  if (tested.type === 'none' && (!abutting || proposed.type)) return OTHER;
  const gap = compared('joint.gap', tested.gap, proposed.gap, (one, other) =>
    other <= one + GAP_ROUNDING_INCHES ? SAME : OTHER,
  );
  const type =
    abutting && (tested.type ?? 'none') === 'none'
      ? SAME
      : compared('joint.type', tested.type, proposed.type);
  const seal = abutting && tested.sealed === undefined ? SAME : bySeal(tested.sealed, proposed.sealed);
  // Laminations that have been wet shrink apart.
  const dryness = abutting && testedDry ? compared('keptDry', true, keptDry) : SAME;
  return [type, gap, seal, dryness].reduce(both);
}
