import { fold, quoted } from '@charline/input';
import { isNoncombustible, isPanel, type Product } from '@charline/project';
import type { Column, TableRecord } from '@charline/tables';
import { kindIn, productIn } from '../headings';
import { type MemberRow, partsOf, sourceOf } from '../members/member';
import { isOtherSection } from '../sections';
import { about, anyOf, MEND_IT, type Question, type ReadRow, textAt, wordsOf } from './question';

/** Words that keep a heading about the member itself, as Topping and Connection do not. */
const OF_MEMBER =
  '(?:(?:structural|member|element|beam|column|wall|floor|roof|slab|panel|core|frame|framing|timber|product|design|analysis) )?';
const MATERIAL_HEADING = new RegExp(`^${OF_MEMBER}(?:materials?|matl?)(?: (?:name|type|class|grade|prop))?$`);
const TYPE_HEADING = new RegExp(
  `^${OF_MEMBER}(?:family(?: and type| type)?|type|(?:cross |anal )?sect(?:ion)?(?: shape| type)?|prop|profile|shape|category|member|element|construction|assembly|usage|function)(?: name| property)?$`,
);

const PRODUCT_WORDS: readonly [readonly Product[], RegExp][] = [
  [['clt'], anyOf('clt\\d*', 'cross.?lam\\w*', 'x-?lam', 'mpp', 'mass ply\\w*')],
  [['nlt'], anyOf('nlt', 'nail.?lam\\w*')],
  [['dlt'], anyOf('dlt', 'dowel.?lam\\w*')],
  [['glulam', 'glt', 'decking'], anyOf('glu-?lam\\w*', 'gl[bt]?', 'gl\\d+[hc]?', 'glued?.?lam\\w*')],
  [
    ['scl'],
    anyOf(
      'scl',
      'lvl(?! ?\\d{1,2}\\b(?![ -]?[x./\\d]))',
      'psl',
      'lsl',
      'parallam',
      'microllam',
      '(?:veneer|strand|composite) lumber',
    ),
  ],
  [['sawn', 'decking', 'nlt', 'dlt', 'light-frame'], anyOf('sawn', 'dimension(?:al)? lumber')],
  [['light-frame'], anyOf('studs?', 'i-joists?', 'tji', 'light.?frame')],
];
const SPECIES = [
  anyOf('doug\\w*', 'df-?l?', 'd\\.? ?fir'),
  anyOf('southern(?: yellow)? pine', 'sy?p'),
  anyOf('spruce\\w*', 'spf'),
  anyOf('hem-?(?:fir|lock)?', 'hf'),
  anyOf('cedar'),
  anyOf('redwood'),
  anyOf('oak'),
];
const GRADE = /\b(?:\d\dF-(?:[VE]\d+|\d\.\dE)|GL ?\d\d[hc]|No\. ?[123]|(?<=CLT\W{1,3})[EV]\d)\b/i;
const WOOD = anyOf(
  '\\w*wood',
  'timber',
  'lumber',
  '\\w*holz',
  'bois',
  'pine',
  'fir',
  'larch',
  'c(?:16|24|30)',
);

// prettier-ignore
const OTHER_MATERIALS = [
  'concrete', 'conc', 'precast', 'cast.in.place', 'rcc?(?![ -]?\\d)', 'cip', 'steel', 'metal', 'iron', 'alumin(?:i?um)', 'masonry', 'cmu',
  'brick', 'block(?:work)?', 'stone', 'glass', 'glazing', 'curtain wall', 'frp', 'plastic', 'bamboo', 'hollow.?core', 'cfs',
  'cold.formed', 'light.gau?ge', 'stahl', 'beton',
].join('|');
const OTHER = anyOf(
  OTHER_MATERIALS,
  'wide flange',
  'hss\\w*',
  'a(?:36|500|572|992)\\w*',
  's(?:235|275|355)\\w*',
  '[3-9]000 ?psi',
);
/** Steel sections: W12x26, HSS6x6x1/4, L4x4x3/8, IPE 300. */
const STEEL_SHAPE =
  /(?:^|: ?)(?:(?:W|WT|HP|MC|HSS) ?\d[\d.]* ?[x×] ?\d|[CSL]\d{1,2}[x×]\d|(?:IPE|HE[ABM]|U[BC]|[RSC]HS) ?\d)/i;
/** A section named with its grade of concrete, as B230X450M20. */
const CONCRETE_SECTION = /\d[x×]\d+ ?M[1-6][05]$/i;
/** Steel beams, or Concrete alone; not Beams on steel columns. */
const OTHER_MEMBERS = new RegExp(
  `(?<!\\b(?:on|over|at|to|under|above|below|with|from|by|and|for|of|supports?|supporting|carries|carrying|near|beside)\\b.{0,20})\\b(?:${OTHER_MATERIALS})(?:[ -]+(?:\\w+ )?(?:beam|girder|joist|lintel|column|post|wall|slab|floor|framing|member|schedule)s?\\b)|^(?:${OTHER_MATERIALS})(?:$|,| astm)`,
  'i',
);
/** What a model calls a material that nobody chose. */
const UNASSIGNED = /^(?:<.*>|default\b.*|by category|none|solid|generic|0)$/i;

/** The first that a name matches is its product. */
const NONCOMBUSTIBLE: readonly [Product, RegExp][] = [
  ['steel-stud', anyOf('(?:steel|metal|mtl\\.?) studs?', 'cfs', 'cold.formed', 'light.gau?ge')],
  ['masonry', anyOf('masonry', 'cmu', 'blockwork', '^brick')],
  ['concrete', anyOf('concrete', 'conc', 'precast', 'cast.in.place', 'hollow.?core', '(?:stahl)?beton')],
  ['concrete', CONCRETE_SECTION],
  [
    'steel',
    anyOf('steel', 'stahl', 'wide flange', 'hss\\w*', 'a(?:36|500|572|992)\\w*', 's(?:235|275|355)\\w*'),
  ],
  ['steel', STEEL_SHAPE],
];
/** A panel may be named for what covers it, and be timber within. */
const COVERING = anyOf(
  'veneer',
  'topping',
  'clad\\w*',
  'siding',
  'roofing',
  'finish',
  'fac(?:ed|ing)',
  'tiles?',
  'on',
  'over',
  'brick',
  'composite',
);

const isTimber = (product?: Product): boolean => product !== undefined && !isNoncombustible({ product });

const spaced = (text: string): string => text.slice(0, 200).replaceAll('_', ' ');

export const saysTimber = (text: string): boolean =>
  [WOOD, GRADE, ...SPECIES].some((words) => words.test(text)) ||
  PRODUCT_WORDS.some(([[product], words]) => product !== 'light-frame' && words.test(text)) ||
  isTimber(productIn(text));

/** The one timber product that a name speaks of. */
export function timberIn(text: string): Product | undefined {
  const [first, second] = PRODUCT_WORDS.filter(([, words]) => words.test(spaced(text)));
  const product = second ? undefined : first?.[0][0];
  // Studs may be steel, and a mass plywood member is no panel.
  return product === 'light-frame' || /\bglt\b|mpp|mass ply/i.test(text) ? undefined : product;
}

/** Whether a column says what its member is or is made of, as Type and Structural Material do. */
export function namesMember({ heading }: Column): boolean {
  const words = wordsOf(heading);
  return MATERIAL_HEADING.test(words) || TYPE_HEADING.test(words);
}

/** The columns of a table that name its members, read or not. */
export const namingColumns = ({ header }: TableRecord): Column[] =>
  header.columns.filter(
    (column) =>
      !column.passedOver &&
      (column.field
        ? ['product', 'size'].includes(column.field.key) || (column.field.key === 'kind' && column.rank > 0)
        : namesMember(column)),
  );

/** A cell that names a member's family, type, section or material. */
export interface Name {
  readonly text: string;
  readonly record: TableRecord;
  readonly column: Column;
}

export const namesOf = (member: MemberRow): Name[] =>
  partsOf(member).flatMap((record) =>
    namingColumns(record).flatMap((column) => {
      const text = textAt(record.row, column);
      return text ? { text, record, column } : [];
    }),
  );

const NOT_TIMBER = ', which is not known as timber. Give its product, or take the row out';

/** For a row whose material, type, family, description or title is not timber: its product, or else the question. */
export function foreignMaterial(
  member: MemberRow,
  input: Record<string, unknown>,
): Product | Question | undefined {
  const stated = productIn(input.product);
  if (isNoncombustible({ product: stated })) return undefined;
  const names = namesOf(member).map((name) => ({ ...name, text: spaced(name.text) }));
  const kind = kindIn(input.kind);
  const foreign = names.filter(({ text, column }) => {
    const composite = kind !== 'floor' && kind !== 'roof' && /^(?:steel|concrete)\b/i.test(text);
    if (saysTimber(text) && !composite) return false;
    // Under a column that is read, the schema tells of a misspelt product.
    const unknown =
      !stated && !column.field && MATERIAL_HEADING.test(wordsOf(column.heading)) && !UNASSIGNED.test(text);
    return unknown || [OTHER, STEEL_SHAPE, CONCRETE_SECTION].some((words) => words.test(text));
  });
  if (foreign[0]) {
    const doubted = ({ text }: Name) =>
      saysTimber(text) || ((!kind || isPanel({ kind })) && COVERING.test(text));
    const [product, other] = new Set(
      foreign.flatMap(({ text }) => NONCOMBUSTIBLE.find(([, words]) => words.test(text))?.[0] ?? []),
    );
    if (product && !other && !stated && !names.some(doubted)) return product;
    return about(
      foreign[0].record.row,
      foreign[0].column,
      `${NOT_TIMBER}; or map the column to ignore under schedule.columns.`,
    );
  }
  const name = sourceOf(member, 'name') ? String(input.name) : undefined;
  const captions = partsOf(member).flatMap(({ group, titles, sheet }) => [group, titles[0], sheet]);
  const said = (stated ? [] : [name, ...captions]).find(
    (text) => text && OTHER_MEMBERS.test(spaced(text)) && !saysTimber(spaced(text)),
  );
  if (!said) return undefined;
  const question = `The schedule puts this row under ${quoted(said)}${NOT_TIMBER}.`;
  return { field: 'product', question, carried: said !== name };
}

const INCH = 25.4;

/** Whether a name such as `GL 8 3/4x24` or `222 x 610` gives a section other than the one that is checked. */
function otherSection(text: string, { element: { width, depth, size, kind } }: ReadRow): boolean {
  const used = width && depth ? { width, depth } : size;
  return used !== undefined && ['beam', 'column', 'tie'].includes(kind) && isOtherSection(text, used);
}

/** What the element was taken to be, where a name says otherwise. */
function contradicted(text: string, read: ReadRow): string | undefined {
  const { kind, product, grade, species, layup, exterior, loadBearing } = read.element;
  const products = PRODUCT_WORDS.flatMap(([some, words]) => (words.test(text) ? some : []));
  const misnamed = isTimber(product)
    ? product && products.length > 0 && !products.includes(product)
    : saysTimber(text);
  if (product && misnamed) return product;
  if (
    (kindIn(text) ?? kind) !== kind &&
    !(kind === 'tie' && kindIn(text) === 'beam') &&
    !(kind === 'roof' && kindIn(text) === 'floor')
  )
    return `a ${kind}`;
  const named = GRADE.exec(text)?.[0];
  if (grade && named && !fold(grade).includes(fold(named))) return `grade ${quoted(grade)}`;
  const kinds = SPECIES.filter((words) => words.test(text));
  if (species && kinds.length > 0 && !kinds.some((words) => words.test(species))) return quoted(species);
  const plies = Number(
    /\b(\d{1,2})[ -]?(?:ply|plies|layers?(?! of| type| gyp)|s)\b/i.exec(text)?.[1] ?? layup?.length,
  );
  if (layup && plies !== layup.length) return `${layup.length} plies`;
  const [, after, before] = /clt[ -]?(\d{2,3})\b(?![ -]?(?:ply|min))|\b(\d{2,3}) ?mm clt/i.exec(text) ?? [];
  const thickness = (layup ?? []).reduce((sum, ply) => sum + ply.thickness * INCH, 0);
  if (layup && Number(after ?? before) >= 50 && Math.abs(Number(after ?? before) - thickness) > 2)
    return `${Math.round(thickness)} mm thick`;
  if (kind === 'wall' && /\bexterior\b/i.test(text) && !exterior) return 'an interior wall';
  if (loadBearing === false && /^(?:load.?)?bearing$/i.test(text)) return 'not load-bearing';
  return otherSection(text, read) ? 'another section' : undefined;
}

/** Types, families and materials that were not read, and that name something other than what is checked. */
export function contradictions(read: ReadRow, columns: readonly Column[]): Question[] {
  const { row, sources } = read.record;
  return columns.flatMap((column) => {
    const text = spaced(textAt(row, column) ?? '');
    const used = column.field?.key !== 'size' && sources.get(column.field?.key ?? '') === column;
    const taken = used && (kindIn(text) ?? productIn(text)) ? undefined : contradicted(text, read);
    return taken ? about(row, column, `, but the row is checked as ${taken}. ${MEND_IT}`) : [];
  });
}
