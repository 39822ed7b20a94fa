import { actualDimensions } from '@charline/knowledge';
import { type Layer, LAYER_NAMES, type Ply, type Product, type Test } from '@charline/project';
import { measure, show, showRating, showSize, type Unit, type UnitSystem } from '@charline/result';
import { plyCountOf, thicknessOf } from './record';

// A test and a design are put into words alike, so that they can stand side by side.

const ABBREVIATED: readonly Product[] = ['clt', 'nlt', 'dlt', 'glt', 'scl'];

export const productPhrase = (product?: Product): string | undefined =>
  product && ABBREVIATED.includes(product) ? product.toUpperCase() : product;

/** `2 x a + 1 x b` from a, a, b. */
function runs(names: readonly string[]): string {
  const counted: [number, string][] = [];
  for (const name of names) {
    const last = counted.at(-1);
    if (last?.[1] === name) last[0]++;
    else counted.push([1, name]);
  }
  return counted.map(([count, name]) => `${count} x ${name}`).join(' + ');
}

function layupPhrase(layup: readonly Ply[], units: UnitSystem): string {
  const doubled = layup.some((ply, index) => ply.direction === layup[index - 1]?.direction);
  return runs(layup.map((ply) => `${showSize(ply.thickness, units)}${doubled ? ` ${ply.direction}` : ''}`));
}

type Sized = Pick<
  Test,
  'product' | 'layup' | 'size' | 'designation' | 'width' | 'depth' | 'plyCount' | 'thickness'
>;

export function sectionPhrase(sized: Sized, units: UnitSystem): string | undefined {
  if (sized.layup) return layupPhrase(sized.layup, units);
  if (sized.designation) return sized.designation;
  if (sized.size) return `${sized.size.width}x${sized.size.depth}`;
  const { width, depth = sized.thickness ?? sized.depth } = actualDimensions(sized);
  if (width && depth) return `${showSize(width, units)} x ${showSize(depth, units)}`;
  const known = [sized.plyCount && `${sized.plyCount}-ply`, depth && showSize(depth, units)];
  return known.filter(Boolean).join(', ') || undefined;
}

export const protectionPhrase = (layers: readonly Layer[] | undefined, units: UnitSystem) =>
  layers &&
  (runs(layers.map(({ thickness, material }) => `${showSize(thickness, units)} ${LAYER_NAMES[material]}`)) ||
    'none');

export const toppingPhrase = (topping: Test['topping'], units: UnitSystem): string | undefined =>
  [topping?.thickness && showSize(topping.thickness, units), topping?.material].filter(Boolean).join(' ') ||
  undefined;

export function jointPhrase(
  { type, gap, sealed }: Test['joint'] = {},
  units: UnitSystem,
): string | undefined {
  const known = [
    type,
    gap !== undefined && `${showSize(gap, units)} gap`,
    sealed !== undefined && (sealed ? 'sealed' : 'not sealed'),
  ];
  return known.filter(Boolean).join(', ') || undefined;
}

export const spansPhrase = (inches: readonly number[], units: UnitSystem): string =>
  inches.map((span) => show(measure(span / 12, 'ft'), units)).join(' + ');

export function loadUnit(kind: Test['kind']): Unit {
  if (kind === 'floor' || kind === 'roof') return 'psf';
  return kind === 'wall' || kind === 'beam' ? 'lb/ft' : 'lb';
}

export function loadingPhrase({ kind, loading, height, loadBearing }: Test, units: UnitSystem) {
  const known = [
    loadBearing === false && 'not loaded',
    loading?.total !== undefined && `${show(measure(loading.total, loadUnit(kind)), units)} total`,
    loading?.spans && `${spansPhrase(loading.spans, units)} span`,
    height && `${spansPhrase([height], units)} high`,
    loading?.percentOfAsd && `${loading.percentOfAsd}% of ASD load`,
    loading?.description,
  ];
  return known.filter(Boolean).join(', ') || undefined;
}

export function resultPhrase({ rating, timeReached, fRating, tRating }: Test): string {
  const known = [
    rating !== undefined && `${showRating(rating)} rating`,
    fRating !== undefined && `F ${showRating(fRating)}`,
    tRating !== undefined && `T ${showRating(tRating)}`,
    timeReached !== undefined && timeReached !== rating && `reached ${timeReached} min`,
  ];
  return known.filter(Boolean).join(', ') || 'not stated';
}

/** A test's name, or what it is: `Example Mill 5-ply 6-7/8 in V1 CLT floor`. */
export function titleOf(test: Test, units: UnitSystem): string {
  if (test.name) return test.name;
  const [plies, thickness] = [plyCountOf(test), thicknessOf(test)];
  return [
    test.manufacturer,
    plies ? `${plies}-ply${thickness ? ` ${showSize(thickness, units)}` : ''}` : sectionPhrase(test, units),
    test.grade,
    productPhrase(test.product),
    test.kind,
  ]
    .filter(Boolean)
    .join(' ');
}
