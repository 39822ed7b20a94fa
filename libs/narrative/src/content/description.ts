import { exposedSides, secondFace } from '@charline/knowledge';
import {
  type Element,
  isBalcony,
  isNoncombustible,
  isPanel,
  isProjecting,
  type Layer,
  LAYER_TITLES,
} from '@charline/project';
import { capitalized, type UnitSystem } from '@charline/result';
import { structureOf } from './structure';
import { type Design, type Family, groupedBy } from './groups';
import { counted, crossed, distance, series, size, someIds, spelledOut, withArticle } from './wording';

export const layersText = (layers: readonly Layer[], units: UnitSystem): string =>
  series(
    groupedBy(layers, (layer) => layer).map(
      (like) =>
        `${counted(like.length, 'layer')} of ${size(like[0].thickness, units)} ${LAYER_TITLES[like[0].material]}`,
    ),
  );

/** What covers the fire-exposed faces, face by face where they differ; empty for bare timber. */
export function protectionText(element: Element, units: UnitSystem): string {
  const { protection = [], testedProtection } = element;
  const usual = testedProtection
    ? `${testedProtection.material} (${testedProtection.report})`
    : layersText(protection, units);
  const sides = exposedSides(element).map(({ side, layers }) => ({
    side,
    cover: layers ? layersText(layers, units) : usual,
  }));
  const alike = groupedBy(sides, ({ cover }) => cover);
  if (alike.length < 2) return sides[0]?.cover ?? usual;
  return series(
    alike.map((like) => `${like[0].cover || 'nothing'} on the ${series(like.map(({ side }) => side))}`),
  );
}

const wrapping = ({ wrap }: Element, units: UnitSystem): string =>
  wrap
    ? `Each exposed face is wrapped in ${size(wrap.thickness, units)} of wood, whose joints are ${wrap.sealed ? '' : 'not '}sealed.`
    : '';

/** The face that `protection` does not cover, where the element states it; stated to be bare, if it is. */
export function farFace(element: Element, units: UnitSystem): { name: string; cover: string } | undefined {
  const layers = secondFace(element);
  if (!layers) return undefined;
  const side = element.exterior || element.exteriorProtection ? 'outside face' : 'second face';
  return { name: element.kind === 'wall' ? side : 'top', cover: layersText(layers, units) };
}

function treatment({ fireRetardantTreated, treatmentFactors = {} }: Element): string {
  const factors = Object.entries(treatmentFactors).flatMap(([name, factor]) =>
    factor ? `${factor} on ${name}` : [],
  );
  if (factors.length > 0)
    return `The wood is fire-retardant-treated, with the treater's factors of ${series(factors)}.`;
  if (fireRetardantTreated === undefined) return '';
  return `The wood is ${fireRetardantTreated ? '' : 'not '}fire-retardant-treated.`;
}

function faceNames({ exposed = [] }: Element): string[] {
  const named = new Set(exposed);
  if (named.size === 0 || named.size === 4) return ['all four faces'];
  const sides = [...named].filter((face) => face === 'left' || face === 'right');
  const others = [...named]
    .filter((face) => face === 'top' || face === 'bottom')
    .map((face) => `the ${face}`);
  return sides.length > 0 ? [...others, sides.length === 1 ? 'one side' : 'both sides'] : others;
}

function exposure(element: Element, units: UnitSystem): string {
  const cover = protectionText(element, units);
  const state = cover ? `covered with ${cover}` : 'bare';
  // Its cited design or test says what else covers it.
  if (isNoncombustible(element)) return cover && `It is covered with ${cover}.`;
  if (element.shieldedBy !== undefined && !cover)
    return `It lies behind the membrane of ${element.shieldedBy}.`;
  if (element.kind === 'connection') {
    const wood = element.cover?.thickness;
    const layers = [wood === undefined ? '' : `${size(wood, units)} of wood`, cover].filter(Boolean);
    return layers.length > 0 ? `It is covered with ${series(layers)}.` : '';
  }
  if (isPanel(element))
    return `The ${element.kind === 'wall' ? 'fire-exposed face' : 'underside'} is ${state}.`;
  return `It is exposed to fire on ${series(faceNames(element))}, where the timber is ${state}.`;
}

function layup({ layup = [] }: Element, units: UnitSystem): string {
  const plies = layup.map(({ thickness }) => size(thickness, units));
  if (plies.length === 0) return '';
  const oneWay = layup.every(({ direction }) => direction === 'major') ? ', and all run one way' : '';
  return new Set(plies).size === 1
    ? `Each ply is ${plies[0]} thick${oneWay}.`
    : `From the fire side, the plies are ${series(plies)} thick${oneWay}.`;
}

function onTop({ topping, sheathing, kind }: Element, units: UnitSystem): string {
  const material = topping?.material === 'other' ? 'topping' : topping?.material?.replace('-', ' ');
  const layers = [
    ...(sheathing ? [`${size(sheathing, units)} sheathing`] : []),
    ...(material && material !== 'none'
      ? [topping?.thickness === undefined ? material : `${size(topping.thickness, units)} of ${material}`]
      : []),
  ];
  if (layers.length > 0)
    return `The ${kind === 'wall' ? 'other face' : 'top'} is covered with ${series(layers)}.`;
  return material === 'none' ? 'There is no topping.' : '';
}

/** A panel's joint as a phrase, such as `sealed spline joints, with gaps of at most 1/16 in`; empty if it has none. */
function jointText({ joint }: Element, units: UnitSystem): string {
  if (!joint) return '';
  const sealed = joint.sealed === undefined ? undefined : joint.sealed ? 'sealed' : 'unsealed';
  const gap =
    joint.gap === undefined
      ? ''
      : joint.gap > 0
        ? ` with gaps of at most ${size(joint.gap, units)}`
        : ' with no gap';
  return [sealed, joint.type, 'joints'].filter(Boolean).join(' ') + gap;
}

function projecting(element: Element, units: UnitSystem): string {
  if (!isProjecting(element)) return '';
  const { projection, sprinklered } = element;
  const reach =
    projection === undefined ? '' : ` that reaches ${distance(projection, units)} beyond the wall`;
  const sprinklers = sprinklered === undefined ? '' : `, and is ${sprinklered ? '' : 'not '}sprinklered`;
  return `It is part of a ${isBalcony(element) ? 'balcony' : 'projection'}${reach}${sprinklers}.`;
}

export const described = ({ result }: Design): string => crossed(result.description);

/** What a family is, in a phrase that starts a cell or a heading. */
export function familyDescription({ designs, lead, mixed }: Family): string {
  const sizes = new Set(designs.map(described)).size;
  const { role, grade, kind, product = '' } = lead.element;
  if (mixed && sizes > 1)
    return capitalized(
      `${product.replace(/^(?:\wlt|scl|mpp)$/, (name) => name.toUpperCase())} ${kind}s`.trim(),
    );
  const many = [role, grade, `${kind}s of ${spelledOut(sizes)} sizes`].filter(Boolean).join(' ');
  return capitalized(sizes > 1 ? many : described(lead));
}

/** What an element is, in sentences. */
export function descriptionOf(design: Design, units: UnitSystem): string[] {
  const { element, ids } = design;
  const maker = element.manufacturer ? ` made by ${element.manufacturer}` : '';
  const template = element.template === undefined ? '' : ` (type ${element.template})`;
  const joints = jointText(element, units);
  const far = farFace(element, units);
  const subject = ids.length > 1 ? `${someIds(ids)} are identical. Each` : element.id;
  return [
    `${subject} is ${withArticle(described(design))}${maker}${template}.`,
    projecting(element, units),
    ...structureOf(element, units),
    element.spacing === undefined ? '' : `Its framing is at ${size(element.spacing, units)} on center.`,
    layup(element, units),
    joints && `It has ${joints}.`,
    exposure(element, units),
    far ? `The ${far.name} is ${far.cover ? `covered with ${far.cover}` : 'bare'}.` : '',
    wrapping(element, units),
    element.fireOnBothFaces ? 'One fire can reach both its faces at once.' : '',
    onTop(element, units),
    treatment(element),
  ];
}
