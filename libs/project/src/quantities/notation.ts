import { LIMITS } from '@charline/input/limits';
import { plainText, readQuantity } from './quantity';
import { fold, quoted, SpellingError } from '@charline/input/spelling';

const THINNEST_PLY_INCHES = 0.05;
const THICKEST_PLY_INCHES = 4;

/** Splits `5 x 1-3/8 in` into its count and the rest. */
function counted(text: string, most: number, noun: string): [number, string] {
  const [, count = '1', rest = text] =
    /^\(?(\d+)\)?(?: ?[x*@] ?|[ -](?:layers?|ply|plies) (?:of |x |@ )?|(?<=\)) ?)(.+)$/i.exec(text) ?? [];
  if (Number(count) < 1 || Number(count) > most)
    throw new SpellingError(`${quoted(text)} must have from 1 to ${most} ${noun}.`);
  return [Number(count), rest];
}

const parts = (text: string): string[] => plainText(text).split(/ ?[+;] ?|, (?=[\d(])/);

export type PlyDirection = 'major' | 'minor';

export interface Ply {
  /** Inches. */
  readonly thickness: number;
  readonly direction: PlyDirection;
}

export type TypedPly = Pick<Ply, 'thickness'> & Partial<Ply>;

/** `5 x 1-3/8 in`, one ply, or several joined by `+`. A doubled ply says its direction: `2 x 35 mm major`. */
export const readPlies = (text: string): TypedPly[] =>
  parts(text).flatMap((part) => {
    const [count, rest] = counted(part, LIMITS.plies, 'plies');
    const [, size = rest, direction] = /^(.*?) \(?(major|minor)\)?$/i.exec(rest) ?? [];
    const thickness = readQuantity(size, ['length']).value;
    if (thickness < THINNEST_PLY_INCHES || thickness > THICKEST_PLY_INCHES)
      throw new SpellingError(
        `${quoted(size)} is not the thickness of one ply. Give the count and each ply, as in 5 x 1-3/8 in.`,
      );
    return Array<TypedPly>(count).fill(
      direction ? { thickness, direction: direction.toLowerCase() as PlyDirection } : { thickness },
    );
  });

/** Gives each ply its direction: across the ply before it, unless it says otherwise. */
export function orientPlies(typed: readonly TypedPly[]): Ply[] {
  let next: PlyDirection = 'major';
  const plies = typed.map(({ thickness, direction = next }) => {
    next = direction === 'major' ? 'minor' : 'major';
    return { thickness, direction };
  });
  if (plies.length < 3 || plies.length > LIMITS.plies)
    throw new SpellingError(`A layup has from 3 to ${LIMITS.plies} plies, as in 5 x 1-3/8 in.`);
  if (plies[0]?.direction !== 'major' || plies.at(-1)?.direction !== 'major')
    throw new SpellingError(
      'Both outer plies must run in the major direction. Give an odd number of plies, or mark doubled ones: [2 x 35 mm major, 35 mm, 2 x 35 mm major].',
    );
  return plies;
}

/** Each covering, by the name that `readLayers` reads back. */
export const LAYER_NAMES = {
  'type-x': 'Type X',
  'type-c': 'Type C',
  gypsum: 'gypsum',
  'wood-structural-panel': 'wood structural panel',
  'gypsum-lath': 'gypsum lath',
  'type-x-lath': 'Type X gypsum lath',
  'gypsum-plaster': 'gypsum plaster',
  'wood-fibered-plaster': 'wood-fibered gypsum plaster',
  'lightweight-plaster': 'perlite or vermiculite gypsum plaster',
  'cement-plaster': 'cement plaster',
} as const;

export type LayerMaterial = keyof typeof LAYER_NAMES;

/** The names in full, for prose. */
export const LAYER_TITLES: Readonly<Record<LayerMaterial, string>> = {
  ...LAYER_NAMES,
  'type-x': 'Type X gypsum board',
  'type-c': 'Type C gypsum board',
  gypsum: 'regular gypsum board',
};

/** The minutes that Type X board of each thickness earns, thinnest first, where a jurisdiction has changed any. */
export type BoardTimes = readonly {
  readonly inches: number;
  readonly minutes: number;
  readonly amendedBy?: string;
}[];

export interface Layer {
  readonly material: LayerMaterial;
  /** Inches. */
  readonly thickness: number;
  /** A wood panel that is fire-retardant-treated. */
  readonly treated?: true;
  readonly localTimes?: BoardTimes;
}

const BOARD = '(?:gypsum|gyp|gwb|gypsumboard|gypboard|gypsumwallboard|gypsumsheathing|wallboard|drywall)';
const ON_LATH = '(?:on(?:metal|wire)lath)?';
const LAYER_MATERIALS: readonly [LayerMaterial, RegExp][] = [
  ['type-x', new RegExp(`^${BOARD}?typex${BOARD}?$`)],
  ['type-c', new RegExp(`^${BOARD}?typec${BOARD}?$`)],
  ['gypsum', new RegExp(`^(?:regular|(?:regular|standard)?${BOARD}|${BOARD}regular)$`)],
  ['gypsum-lath', /^(?:plain|perforated|regular)?gypsumlath$/],
  ['type-x-lath', /^typex(?:gypsum)?lath$/],
  ['gypsum-plaster', new RegExp(`^(?:sanded)?gypsum(?:sand)?plaster${ON_LATH}$`)],
  ['wood-fibered-plaster', new RegExp(`^(?:neat)?woodfib(?:er|ered|re|red)(?:gypsum)?plaster${ON_LATH}$`)],
  [
    'lightweight-plaster',
    new RegExp(`^(?:perlite|vermiculite|perliteorvermiculite|lightweight)(?:gypsum)?plaster${ON_LATH}$`),
  ],
  ['cement-plaster', new RegExp(`^(?:(?:portland)?cementplaster|stucco)${ON_LATH}$`)],
  ['wood-structural-panel', /^(?:woodstructuralpanels?|wsp|(?:douglasfir)?plywood|osb)(?:sheathing)?$/],
];
const TREATED = /^(?:frtw?|fireretardanttreated)/;
const THICKEST_LAYER_INCHES = 1.25;

/** `2 x 5/8 in Type X`, several such joined by `+`, or `none`. */
export function readLayers(text: string): Layer[] {
  if (/^(none|bare|exposed|unprotected)$/.test(fold(text))) return [];
  return parts(text).flatMap((part) => {
    const [count, rest] = counted(part, LIMITS.protectionLayers, 'layers');
    const [, size, name = ''] = /^(.*?(?:"|(?:in|inch|mm)\b\.?)) ?(.*)$/i.exec(rest) ?? [];
    const material = LAYER_MATERIALS.find(([, pattern]) =>
      pattern.test(fold(name).replace(TREATED, '')),
    )?.[0];
    if (size === undefined || !material)
      throw new SpellingError(
        `${quoted(part)} is not a known covering. Give layers of Type X, Type C, regular gypsum, gypsum lath, gypsum plaster, cement plaster or wood structural panel, as in 2 x 5/8 in Type X, or none. Another material goes under testedProtection.`,
      );
    const thickness = readQuantity(size, ['length']).value;
    if (thickness <= 0 || thickness > THICKEST_LAYER_INCHES)
      throw new SpellingError(`${quoted(size)} is not the thickness of one board. Write 2 x 5/8 in Type X.`);
    return Array<Layer>(count).fill({
      material,
      thickness,
      ...(TREATED.test(fold(name)) && { treated: true }),
    });
  });
}

/** Nominal lumber size, in whole inches. */
export interface NominalSize {
  readonly width: number;
  readonly depth: number;
}

/** `8x12`. */
export function readNominalSize(text: string): NominalSize {
  const match = /^(\d{1,2})"? ?(?:x|by) ?(\d{1,2})"?(?: nominal)?$/i.exec(plainText(text));
  const [width, depth] = [Number(match?.[1]), Number(match?.[2])];
  if (!(width >= 2 && depth >= 2))
    throw new SpellingError(
      `${quoted(text)} is not a nominal lumber size such as 8x12 or 2x8. Actual dimensions go under width and depth.`,
    );
  return { width, depth };
}
