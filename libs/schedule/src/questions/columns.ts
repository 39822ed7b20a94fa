import { valueAt } from '@charline/input';
import { type Dimension, type Element, isPanel } from '@charline/project';
import type { Column, Row, UnreadColumn } from '@charline/tables';
import { lengthQuestions, thicknessQuestions } from './dimensions';
import { FACTORED_ADVICE, isFactored } from './forces';
import { namesMember } from './material';
import {
  about,
  amountAt,
  anyOf,
  MAP_IT,
  MEND_IT,
  type Question,
  type ReadRow,
  textAt,
  wordsOf,
} from './question';
import { inName, mentionsIn, unheld, WEAKENING } from './remarks';

const LOADS: readonly Dimension[] = ['areaLoad', 'lineLoad', 'force', 'moment', 'momentPerWidth'];
const STRUCTURAL: readonly Dimension[] = [...LOADS, 'length', 'time', 'stress', 'density'];
const TOLERANCE = 0.005;

/** Where a member is, what it costs, how it looks, and results that others worked out. */
// prettier-ignore
const HARMLESS = anyOf(
  'comments?', 'notes?', 'remarks?', 'description', 'cost', 'price', 'levels?', 'stor(?:e?y|ies)', 'phase', 'count', 'qty',
  'quantity', 'volume', 'area', 'perimeter', 'colou?r', 'stain', 'appearance', 'offset', 'elevation', 'elev', 'station', 'grid\\w*',
  'location', 'zone', 'room', 'sheet', 'detail', 'drawing', 'rev', 'revision', 'date', 'status', 'by', 'guid', 'url', 'image',
  'workset', 'keynote', 'supplier', 'carbon', 'gwp', 'camber', 'defl\\w*', 'ratio', 'dcr', 'utili[sz]ation', 'case', 'combo', 'lc', 'node', 'step',
  'stc', 'iic', 'acoustic', 'sound', 'thermal', 'justification', 'extension', 'cutback', 'coord\\w*', 'lead time', 'sequence',
  '^(?:start |end |global )?[xyz](?: ?[12ij])?(?: ft| in| mm?)?$',
);
/** The weight of a piece, for shipping. */
const PIECE_WEIGHT = /^(?:(?:piece|total|shipping|lift|pick|member|panel) )?(?:weight|wt|mass)\b/;

// prettier-ignore
const WEIGHTY = anyOf(
  'loads?', 'loading', 'forces?', 'moments?', 'shear', 'axial', 'torsion', 'torque', 'tension', 'compression', 'bending', 'reactions?',
  'uplift', 'wind', 'seismic', 'snow', 'drift', 'dead', 'live', 'udl', '[sd]?dl', 'll', 'tl', 'self weight', 'ecc\\w*', 'span', 'cantilever',
  'overhang', 'length', 'height', 'width', 'depth', 'thick\\w*', 'thk', 'size', 'dia(?:meter)?', 'radius', 'curved', 'plies', 'ply', 'layers?',
  'layup', 'lams?', 'laminations?', 'openings?', 'cuts?', 'slots?', 'kerf', 'recess', 'splices?', 'built up', 'treat\\w*', 'preservative', 'wet',
  'moisture', 'service (?:class|condition)', 'fire\\w*', 'rating', 'rated', 'frr', 'frl', 'hours?', 'hrs?', 'char', 'expos\\w*', 'concealed',
  'unbraced', 'unprotected', 'cross section rotation', 'plenum', 'transfer', 'supports?', 'carries', 'enclosure', 'exterior', 'grade', 'species', 'strength', 'adhesive', 'gap', 'k factor', 'fixity', 'shaft', 'separation',
);
/** Forces and factors as analysis programs and hand calculations head them: M3, V2, Mu, Fx, Pmax, Ke. */
const SYMBOL =
  /^(?:(?:max|min|abs) )?(?:[mvpntfrwq] ?(?:[123]{1,2}|[xyz]{1,2}|[uafrdls]|ed|sd|max|min|pos|neg)?|k[exy]?|l[eu][xy12]?|c[mtid]|[bdhls])(?: (?:max|min|pos|neg|top|bot|left|right|start|end|[ij]|k|kips?|k ?n\w*|lbs?|ft|in|mm?))*$/;

/** What helps a member, so that No under it is a fact too, if the element has that help. */
const HELPS: readonly [RegExp, (element: Element) => unknown][] = [
  [
    anyOf(
      'protect\\w*',
      'gyp\\w*',
      'gwb',
      'drywall',
      'type x',
      'encapsulat\\w*',
      'wrap\\w*',
      'lining',
      'cover\\w*',
    ),
    ({ protection }) => protection?.length,
  ],
  [anyOf('brac\\w*', 'restrain\\w*', 'lateral support'), ({ bracing }) => bracing],
  [anyOf('topping', 'screed'), ({ topping }) => topping?.thickness],
  [anyOf('seal\\w*', 'splines?', 'joints?'), ({ joint }) => joint?.sealed],
];

const LENGTH =
  /^(?:(?:cut|overall|total|member|actual|system|piece|panel|column|beam|wall) )?(?:length|l)(?: (?:ft|in|mm?))?$/;
const THICKNESS =
  /^(?:(?:default|core|overall|total|panel|wall|floor|slab|clt) )?(?:thickness|thk|width|depth)(?: (?:ft|in|mm?))?$/;
const NOTHING = /^(?:no?|none|nil|false|untreated|dry|[+-]?[0.,]+(?:[ '"-]+0+)? ?[^\d]{0,10})$/i;

/** What an unread column is, by its heading and unit. */
export type Bearing = 'none' | 'weighty' | 'length' | 'thickness' | 'unheaded';

export function bearingOf(column: UnreadColumn): Bearing {
  const { heading, dimension, resembles } = column;
  const words = wordsOf(heading);
  if (!heading) return 'unheaded';
  // The nodes at a member's ends, which are no joint of panels.
  if (/^(?:[ijk] (?:joint|node)|joint [ij])$/.test(words)) return 'none';
  if (WEAKENING.test(words)) return 'weighty';
  if (PIECE_WEIGHT.test(words) && (!dimension || dimension === 'force')) return 'none';
  if (dimension && LOADS.includes(dimension)) return 'weighty';
  if (namesMember(column) || (HARMLESS.test(words) && !/\b(?:fire|height|unbraced)\b/.test(words)))
    return 'none';
  if (LENGTH.test(words)) return 'length';
  if (THICKNESS.test(words)) return 'thickness';
  const named = [WEIGHTY, SYMBOL, ...HELPS.map(([help]) => help)].some((pattern) => pattern.test(words));
  const misspelt = resembles && !['id', 'name'].includes(resembles.key);
  return named || misspelt || (dimension && STRUCTURAL.includes(dimension)) ? 'weighty' : 'none';
}

/** Whether a cell only repeats, or is covered by, what the row gives elsewhere. */
function accountedFor({ record, element, filled }: ReadRow, row: Row, column: Column): boolean {
  const words = wordsOf(column.heading);
  const { loads, rating } = element;
  const within = (limit: number | undefined, dimension: Dimension) =>
    (amountAt(row, column, [dimension]) ?? Infinity) <= (limit ?? 0) * (1 + TOLERANCE);
  if (column.dimension === 'time') return typeof rating === 'number' && within(rating, 'time');
  // The row's own line load or force has its tributary width in it already.
  if (/^trib\w*(?: width)?(?: (?:ft|in|mm?))?$/.test(words))
    return (
      (record.value.loads ?? record.value.forces) !== undefined &&
      !filled.some((key) => key.startsWith('loads.'))
    );
  if (!/^(?:total(?: uniform| service)?(?: load)?|tl|dl? ll?)(?: \w+)?$/.test(words)) return false;
  const total = Object.values(loads ?? {}).reduce<number>((sum, load) => sum + (load ?? 0), 0);
  const flat = element.kind === 'floor' || element.kind === 'roof';
  return within(
    total,
    flat ? 'areaLoad' : element.kind === 'beam' || element.kind === 'wall' ? 'lineLoad' : 'force',
  );
}

/** Headings whose cells are the names of things, so that Wind there is a load case and no remark. */
const NAMES_OF_THINGS = anyOf(
  'case',
  'combo',
  'combination',
  'lc',
  'guid',
  'global ?id',
  'url',
  'image',
  'workset',
  'phase',
  'supplier',
  'by',
);
/** A heading under which the name of a material is a remark in itself. */
const CEILING = /\b(?:ceiling|soffit)\b/;
const NO_CEILING = /^(?:exposed|open|none|no|bare)\b|^(?:clt|timber|wood)$/i;

/** The question for a cell of prose that speaks of something that the row does not hold. */
export function remarkQuestions({ element }: ReadRow, row: Row, column: Column): Question[] {
  const [text = '', words] = [textAt(row, column), wordsOf(column.heading)];
  if (!text || NAMES_OF_THINGS.test(words) || (PIECE_WEIGHT.test(words) && /^\d/.test(text))) return [];
  const mentions = mentionsIn(text);
  const hidden =
    CEILING.test(words) && !NO_CEILING.test(text) && !element.concealed && !element.protection?.length;
  const topic =
    unheld(column.field?.key === 'name' ? inName(mentions, element) : mentions, element) ??
    (hidden && /^\p{L}/u.test(text) && 'a ceiling');
  const settle =
    'Give that in its own field, or allow for it, and then map the column to ignore under schedule.columns.';
  return topic ? [about(row, column, `, which speaks of ${topic} and was not used. ${settle}`)] : [];
}

/** The question, if any, that one cell of an unread column raises for an element. */
export function unreadQuestions(read: ReadRow, row: Row, column: Column, bearing: Bearing): Question[] {
  const cell = row.cells[column.index];
  const text = textAt(row, column) ?? (cell?.doubt && cell.text);
  if (!cell || !text) return [];
  const ask = (settle = MAP_IT) => [
    about(row, column, `, which could bear on the verdict and was not used. ${settle}`),
  ];
  if (bearing === 'none') return remarkQuestions(read, row, column);
  if (NOTHING.test(text) && !cell.doubt) {
    const words = wordsOf(column.heading);
    return HELPS.some(([help, has]) => help.test(words) && has(read.element)) ? ask() : [];
  }
  if (bearing === 'unheaded') {
    // Bare numbers before the first heading count the rows.
    const counting =
      /^\d+$/.test(text) && !read.record.header.columns.slice(0, column.index).some(({ heading }) => heading);
    const figure = /^[+-]?\.?\d/.test(text) && cell.type !== 'date' && !counting;
    const carried = column.index >= read.record.header.columns.length;
    return figure || cell.type === 'unreadable' || unheld(mentionsIn(text), read.element)
      ? ask('Give the column a heading, or clear the cell.').map((question) => ({ ...question, carried }))
      : [];
  }
  const length = bearing === 'weighty' ? undefined : amountAt(row, column, ['length']);
  const place = { ...read, record: { ...read.record, row } };
  if (length && bearing === 'length') return lengthQuestions(place, column, length);
  if (length && isPanel(read.element)) return thicknessQuestions(place, column, length);
  return accountedFor(read, row, column) ? [] : ask(isFactored(column) ? FACTORED_ADVICE : MAP_IT);
}

/** Loose columns that a more exact one overruled, where they say something else. */
export function overruledQuestions(read: ReadRow): Question[] {
  const { record, element } = read;
  return record.overruled.flatMap((column) => {
    const { field } = column;
    if (field?.type !== 'quantity' || NOTHING.test(textAt(record.row, column) ?? '')) return [];
    const stated = amountAt(record.row, column, field.dimensions ?? []);
    const upright = field.key === 'bracing' && element.kind === 'column';
    if (stated && (field.key === 'spans' || field.key === 'height' || upright))
      return lengthQuestions(read, column, stated);
    if (stated && field.key === 'depth' && isPanel(element)) return thicknessQuestions(read, column, stated);
    const used = Number(valueAt(element, field.path));
    if (stated && Math.abs(stated - used) <= TOLERANCE * Math.abs(used)) return [];
    return about(record.row, column, `, but another column gives ${field.key} differently. ${MEND_IT}`);
  });
}
