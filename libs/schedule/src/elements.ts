import { fold, isRecord, quoted } from '@charline/input';
import { expandSize, type Kind } from '@charline/project';
import type { TableField, TableRecord } from '@charline/tables';
import { applyDefaults, type DefaultSet } from './defaults';
import { foreignMaterial } from './questions/material';
import type { Question } from './questions/question';
import { kindIn, productIn } from './headings';

const TITLE_WORDS: readonly [Kind, RegExp][] = [
  ['beam', /\b(?:beams?|girders?|purlins?|joists?|structural framing)\b/i],
  ['column', /\b(?:columns?|posts)\b/i],
  ['wall', /\bwalls?\b/i],
  // In Roof beams and Second floor, these words name a place.
  ['floor', /^(?:\w+lt )?floors?(?: panels?)?(?: schedule)?$/i],
  ['roof', /^(?:\w+lt )?roofs?(?: panels?)?(?: schedule)?$/i],
];

/** The one kind that a table's title or sheet names, as Revit's Structural Column Schedule does. */
function kindByTitle({ titles, sheet }: TableRecord): { kind: Kind; title: string } | undefined {
  for (const title of [...titles, sheet ?? '']) {
    const [first, second] = TITLE_WORDS.filter(([, words]) => words.test(title));
    if (first) return second ? undefined : { kind: first[0], title };
  }
  return undefined;
}

/** What a loose heading such as Length means for each kind. */
function settleLength({ sources }: TableRecord, element: Record<string, unknown>): void {
  for (const key of ['bracing', 'spans']) {
    const column = sources.get(key);
    if (element.kind !== 'column' || !column || column.rank === 0 || element.height !== undefined) continue;
    [element.height, element[key]] = [element[key], undefined];
    sources.set('height', column);
  }
}

/** Revit's Family and Type, as in `Glulam-Western Species: 8.75x24`, ends with the size and may start with the product. */
function withoutFamily(row: Record<string, unknown>): Record<string, unknown> {
  const [, family, size] = /^([^:]+): ?(.+)$/.exec(typeof row.size === 'string' ? row.size : '') ?? [];
  return family ? { ...row, size, product: row.product ?? productIn(family.split(/[ _-]/)[0]) } : row;
}

/** Schedules count the exposed sides. Three are a beam's, under a deck; of a column they could be any three. */
function settleSides(element: Record<string, unknown>): void {
  const [, count] =
    /^(3|4|three|four|all)(?:4|four)?(?:sides?|sided|faces?)?$/.exec(fold(String(element.exposed))) ?? [];
  const three = count === '3' || count === 'three';
  if (count && (!three || element.kind === 'beam'))
    element.exposed = [...(three ? [] : ['top']), 'bottom', 'left', 'right'];
}

const only = (field: string, defaults: readonly DefaultSet[]): DefaultSet[] =>
  defaults.map((set) => ({ ...set, values: set.values.filter(([[name]]) => name === field) }));

export interface ScheduledElement {
  /** As a project file would spell it. */
  readonly input: Record<string, unknown>;
  /** What was taken from outside the row, each as the start of a sentence. */
  readonly assumed: readonly string[];
  /** The keys that defaults gave. */
  readonly filled: readonly string[];
  /** Raised where the row is not of timber. */
  readonly foreign?: Question;
}

/** The element that a row stands for, once the project's defaults and the table's title have had their say. */
export function elementOf(
  record: TableRecord,
  defaults: readonly DefaultSet[],
  fields: ReadonlyMap<string, TableField>,
): ScheduledElement {
  const sized = expandSize(withoutFamily(record.value));
  const input = { ...(isRecord(sized) ? sized : record.value) };
  const assumed: string[] = [];
  const filled = applyDefaults(input, record.sheet, only('kind', defaults), fields);
  const titled =
    input.kind === undefined && !record.header.columns.some(({ field }) => field?.key === 'kind');
  const named = titled ? kindByTitle(record) : undefined;
  if (named) {
    input.kind = named.kind;
    assumed.push(`The title ${quoted(named.title)} gives the kind ${named.kind}`);
  }
  input.kind = kindIn(input.kind) ?? input.kind;
  settleLength(record, input);
  settleSides(input);
  const foreign = input.kind === 'connection' ? undefined : foreignMaterial(record, input);
  // W12x26 is no timber size, nor Steel a product: the question takes their place.
  if (foreign && !productIn(input.product)) input.product = input.size = undefined;
  const fitting = foreign && !input.product ? only('rating', defaults) : defaults;
  filled.push(...applyDefaults(input, record.sheet, fitting, fields));
  if (filled.length > 0) assumed.push(`The project's defaults give ${filled.join(', ')}`);
  return { input, assumed, filled, foreign };
}
