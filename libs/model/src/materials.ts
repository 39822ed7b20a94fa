// What a part is made of, from names that no standard governs.
import { fold, quoted } from '@charline/input';
import type { Product } from '@charline/project';
import { best } from './geometry/vector';
import type { Layer, Part } from './ifc/parts';

const words = (...patterns: string[]) => new RegExp(`(?<!\\p{L})(?:${patterns.join('|')})(?!\\p{L})`, 'iu');

const PRODUCTS: readonly (readonly [Product, RegExp])[] = [
  ['clt', words('clt', 'cross.?lam\\w*', 'x.?lam', 'bsp', 'brettsperrholz', 'klh', 'mpp', 'mass ply\\w*')],
  ['nlt', words('nlt', 'nail.?lam\\w*')],
  ['dlt', words('dlt', 'dowel.?lam\\w*')],
  [
    'glulam',
    words(
      'glue?.?lam\\w*',
      'glued.lam\\w*',
      'gl[bt]',
      'gl ?\\d\\d[hc]',
      'bsh',
      'brettschichtholz',
      'lamell[ée].coll[ée]',
      'limtr[äeæ]',
      '\\d\\df-[ve]\\d+',
    ),
  ],
  [
    'scl',
    words(
      'scl',
      'lvl(?! ?\\d{1,2}(?![\\d x./-]))',
      'psl',
      'lsl',
      'parallam',
      'microllam',
      'kerto',
      'baubuche',
      '(?:veneer|strand|composite) lumber',
    ),
  ],
  ['sawn', words('sawn', 'dimension(?:al)? lumber', 'kvh', 'vollholz')],
];
// prettier-ignore
const TIMBER = words(
  '\\w*wood(?:en)?', 'timber', 'lumber', '\\w*holz\\w*', 'bois', 'madera', 'madeira', 'legno', '(?:naald|loof|vuren)?hout', 'trä', 'puu', 'drewno', 'spruce', 'pine',
  'fir', 'douglas\\w*', 'larch', 'cedar', 'oak', 'hemlock', 'spf', 'syp', 'fichte', 'tanne', 'kiefer', 'l(?:ä|ae)rche', 'eiche', '[ée]pic[ée]a', 'sapin',
);
/** Of EN 338. Only in a material's name, since a column's mark looks the same; and C30 is also concrete. */
const STRENGTH_CLASS = words('c(?:14|16|18|22|24|27)(?![\\d/]|[ -]\\d)');
// prettier-ignore
const OTHER = words(
  'concrete', 'precast', 'steel', 'metal', 'iron', 'alumin(?:i?um)', 'copper', 'masonry', 'cmu', 'brick', 'stone', 'granite', 'glass', 'glazing',
  '\\w*b[ée]ton', '\\w*stahl', 'acier', 'staal', 'hormig[óo]n', 'acero', '\\w*stein', '\\w*ziegel', 'mauerwerk', 's(?:235|275|355)\\w*', 'a(?:36|500|572|992)',
);
/** Wood, or named after it, but not structure. */
// prettier-ignore
const COVERING = words(
  'flooring', 'finish\\w*', 'sheathing', 'siding', 'cladding', 'shingles?', 'veneer(?! lumber)', 'trim', 'furring', 'battens?', 'parquet', 'parkett',
  'insulation', 'fib(?:re|er)\\w*', 'wool', 'holzfaser\\w*', 'holzwolle\\w*', '(?<!mass )plywood', 'osb',
);
const FRAMING = words('studs?', 'joists?', 'rafters?', 'fram\\w*');

/** What `timber` calls a part that has no material. */
const NO_MATERIAL = 'none';

export interface Material {
  readonly name: string;
  readonly sort: 'timber' | 'other' | 'covering' | 'unknown';
  readonly product?: Product;
  /** Of the timber alone, where it is one of several layers. */
  readonly thickness?: number;
  /** Another structural material that it also has. */
  readonly mixedWith?: string;
  /** The user named it as timber. */
  readonly named?: boolean;
}

const spaced = (name: string): string => name.slice(0, 200).replaceAll('_', ' ');

const productIn = (name: string): Product | undefined =>
  PRODUCTS.find(([, pattern]) => pattern.test(spaced(name)))?.[0];

/** Of `Steel, oak finish` and `Glulam with steel shoe`, the first word tells. */
function sortOf(name: string, panel: boolean, alsoTimber: readonly RegExp[] = []): Material['sort'] {
  const place = (pattern: RegExp) => pattern.exec(spaced(name))?.index ?? Infinity;
  const timber = Math.min(...[TIMBER, ...alsoTimber, ...PRODUCTS.map(([, pattern]) => pattern)].map(place));
  if (place(OTHER) <= Math.min(timber, name.length)) return 'other';
  if (timber === Infinity) return 'unknown';
  return panel && COVERING.test(spaced(name)) && !productIn(name) ? 'covering' : 'timber';
}

function productOf(part: Part, material: string, panel: boolean): Product | undefined {
  const names = [material, part.type, part.name];
  const product = names.map(productIn).find(Boolean);
  if (!panel) return product === 'glulam' || product === 'scl' || product === 'sawn' ? product : undefined;
  if (product === 'glulam') return 'glt';
  if (product && product !== 'sawn') return product === 'scl' ? undefined : product;
  return names.some((name) => FRAMING.test(spaced(name))) ? 'light-frame' : undefined;
}

/** `timber` names the materials, or the types, that are timber though their names do not say so. */
export function materialOf(part: Part, panel: boolean, timber: readonly string[]): Material {
  const stated = part.properties.get('structuralmaterial') ?? part.properties.get('material') ?? '';
  const named = part.materials.filter(({ name }) => name !== '');
  const layers: readonly Layer[] = named.length > 0 ? named : [{ name: stated || NO_MATERIAL, category: '' }];
  const isNamed = (name: string) =>
    name !== '' && timber.some((other) => other === name || (fold(other) && fold(other) === fold(name)));
  const sorted = layers.map((layer) => ({
    ...layer,
    sort: isNamed(layer.name) ? 'timber' : sortOf(`${layer.name} ${layer.category}`, panel, [STRENGTH_CLASS]),
  }));
  const of = (sort: Material['sort']) => sorted.filter((layer) => layer.sort === sort);
  const thickest = (some: readonly Layer[]) => best(some, ({ thickness = 0 }) => thickness);
  const [wood, other] = [thickest(of('timber')), thickest(of('other'))];
  // Timber that is thinner than the concrete or masonry beside it is its lining, unless it is mass timber.
  const lining = wood && !productIn(wood.name) && (other?.thickness ?? 0) > (wood.thickness ?? Infinity);
  if (other && (!wood || lining)) return { name: other.name, sort: 'other' };
  const { name } = wood ?? thickest(of('covering')) ?? thickest(layers) ?? { name: NO_MATERIAL };
  const byType = isNamed(part.type) ? 'timber' : sortOf(`${part.type} ${part.name}`, panel);
  const sort = wood ? 'timber' : byType !== 'timber' && of('covering')[0] ? 'covering' : byType;
  if (sort !== 'timber') return { name, sort };
  const product = productOf(part, name, panel);
  // CLT may be modelled ply by ply.
  const plies = of('timber').filter(
    (layer) => layer === wood || (product === 'clt' && productIn(layer.name) === productIn(name)),
  );
  const thickness = plies.reduce((sum, layer) => sum + (layer.thickness ?? NaN), 0);
  return {
    name,
    sort,
    product,
    thickness: panel && layers.length > 1 && thickness > 0 ? thickness : undefined,
    named: [part, ...layers].some((each) => isNamed('type' in each ? each.type : each.name)),
    mixedWith: panel ? undefined : other?.name,
  };
}

/** Why a part of this material is left out. */
export function notTimber({ name, sort }: Material): string {
  if (sort === 'other')
    return name === NO_MATERIAL
      ? 'Its type is not timber.'
      : `It is of ${quoted(name)}, which is not timber.`;
  if (sort === 'covering') return `It is of ${quoted(name)}, which is a covering and not structure.`;
  return name === NO_MATERIAL
    ? 'It has no material.'
    : `Its material ${quoted(name)} is not known as timber.`;
}
