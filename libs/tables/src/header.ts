import { fold, quoted } from '@charline/input';
import { type Dimension, findUnit } from '@charline/project';
import { dimensionOf, type Heading, readHeading } from './heading';
import { columnLetter, filledCells, type Row, type Tally } from './sheet';
import { type Dialect, inDialect, type Meaning, type TableField, type Vocabulary } from './vocabulary';

const SAMPLE_ROWS = 40;

/** A user's word on what a column holds. With no field, it is passed over. */
export interface ColumnMapping {
  readonly heading: string;
  readonly field?: TableField;
  readonly unit?: string;
}

export interface Column extends Omit<Heading, 'meanings'> {
  readonly index: number;
  readonly heading: string;
  /** Absent where the column is not read. */
  readonly field?: TableField;
  readonly rank: number;
  readonly dimension?: Dimension;
  /** The field that the heading names, were it not for its remark. */
  readonly doubted?: TableField;
  /** Its heading could mean a field that says what a row is, whether or not its cells bear that out. */
  readonly describes?: boolean;
  /** Why a column that is not read needs no warning. */
  readonly passedOver?: 'mapped' | 'derived';
}

/** A column that holds something, and that neither a heading nor a mapping accounts for. */
export interface UnreadColumn extends Column {
  /** The field that its heading seems to misspell. */
  readonly resembles?: TableField;
}

export interface Header {
  readonly row: number;
  /** How many rows the headings take. */
  readonly height: number;
  readonly columns: readonly Column[];
  readonly dialect?: Dialect;
}

export interface HeaderReader {
  readonly vocabulary: Vocabulary;
  readonly mappings: readonly ColumnMapping[];
  readonly tally: Tally;
}

/** `F "Span (ft)"` */
export const columnName = ({ index, heading }: Pick<Column, 'index' | 'heading'>): string =>
  `${columnLetter(index)}${heading && ` ${quoted(heading)}`}`;

/** A mapping may leave out the unit of the heading that it names. */
export const maps = (mapping: ColumnMapping, heading: string): boolean =>
  [heading, heading.replace(/[([].*/s, '')].some((text) => fold(text) === fold(mapping.heading));

function choose(
  meanings: readonly Meaning[],
  dimension: Dimension | undefined,
  samples: readonly string[],
  { form }: Vocabulary,
): Meaning | undefined {
  const measures = ({ field }: Meaning) => !dimension || (field.dimensions?.includes(dimension) ?? true);
  const borneOut = ({ field }: Meaning) =>
    2 * samples.filter((text) => form.suits?.(field.key, text) ?? true).length >= samples.length;
  return (
    meanings.find((meaning) => measures(meaning) && (meaning.rank === 0 || borneOut(meaning))) ??
    meanings.find(({ rank }) => rank === 0)
  );
}

function readColumn(heading: string, index: number, below: readonly Row[], reader: HeaderReader): Column {
  if (heading === '') return { index, heading, rank: 0 };
  const { meanings, ...said } = readHeading(heading, reader.vocabulary);
  const samples = below.flatMap(({ cells }) => cells[index]?.text ?? []);
  const dimension = dimensionOf(said.unit, samples);
  const column = { ...said, index, heading, dimension, rank: 0 };
  const mapping = reader.mappings.find((entry) => maps(entry, heading));
  if (mapping) {
    const { field, unit = said.unit } = mapping;
    return {
      ...column,
      field,
      unit,
      remark: undefined,
      entry: field?.list ? index : undefined,
      passedOver: field ? undefined : 'mapped',
    };
  }
  const meaning = choose(meanings, dimension, samples, reader.vocabulary);
  if (said.remark && meaning?.field.type === 'quantity') return { ...column, doubted: meaning.field };
  const { describing = [], repeatable = [] } = reader.vocabulary.form;
  const describes = meanings.some(({ field }) => describing.includes(field.key));
  const entry = meaning && repeatable.includes(meaning.field.key) ? index : said.entry;
  return { ...column, ...meaning, describes, entry };
}

function readColumns(headings: readonly string[], below: readonly Row[], reader: HeaderReader): Column[] {
  const { derived = [] } = reader.vocabulary.form;
  const start = headings.findIndex((_, at) =>
    derived.every((name, offset) => headings[at + offset] === name),
  );
  return headings.map((heading, index) =>
    start >= 0 && index >= start && index < start + derived.length
      ? { index, heading, rank: 0, passedOver: 'derived' }
      : readColumn(heading, index, below, reader),
  );
}

const textsOf = (row: Row): string[] => row.cells.map((cell) => cell?.text ?? '');

const isKnown = (text: string, { vocabulary, mappings }: HeaderReader): boolean =>
  mappings.some((mapping) => maps(mapping, text)) || readHeading(text, vocabulary).meanings.length > 0;

/** What a row of units has under a heading with none. SAP2000 writes the type of the column. */
const isDash = (text: string): boolean => /^(?:[-–—]*|\[-+\]|Text|Unitless|Yes\/No|Degrees)$/.test(text);

function unitIn(text: string): string | undefined {
  const unit = text.replace(/^[([]|[)\]]$/g, '');
  return findUnit(unit) && unit;
}

/** Two rows of headings as one: a row of units, or Dead and Live beneath one Loads. */
function stacked(
  upper: readonly string[],
  lower: readonly string[],
  reader: HeaderReader,
  dialect?: Dialect,
): string[] {
  // N is the axial force in some dialects, and no newton.
  const symbols = Object.values(dialect?.headings ?? {}).flat();
  let spanning = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, index) => {
    const [above = '', beneath = ''] = [upper[index], lower[index]];
    spanning = above || (beneath && spanning);
    if (fold(beneath) === fold(above) || isDash(beneath)) return above;
    const unit = !symbols.includes(beneath) && unitIn(beneath);
    if (unit) return `${spanning} (${unit})`;
    const shared = readHeading(spanning, reader.vocabulary).unit;
    const joined = `${spanning} ${beneath}`.trim();
    const alone = shared ? `${beneath} (${shared})` : beneath;
    return !isKnown(joined, reader) && isKnown(alone, reader) ? alone : joined;
  });
}

const namesId = (text: string, { vocabulary, mappings }: HeaderReader): boolean =>
  vocabulary.meanings(text).some(({ field }) => field.key === 'id') ||
  mappings.some((mapping) => mapping.field?.key === 'id' && maps(mapping, text));

function isFigures(row: Row): boolean {
  const cells = filledCells(row);
  return 2 * cells.filter(({ text }) => /^\d/.test(text)).length >= cells.length;
}

const understood = (columns: readonly Column[]): number =>
  columns.reduce((sum, { field, unit }) => sum + (field ? 1 : 0) + (field && unit ? 1 : 0), 0);

export interface HeaderNeeds {
  /** The fields that it must name, the id among them. */
  readonly fewest?: number;
  /** A column that says what the rows are may stand in for the id. */
  readonly unmarked?: boolean;
}

/** The header that starts at a row, if one does. */
export function headerAt(
  rows: readonly Row[],
  at: number,
  given: HeaderReader,
  { fewest = 2, unmarked }: HeaderNeeds = {},
): Header | undefined {
  const [row, next] = [rows[at], rows[at + 1]];
  if (!row || isFigures(row)) return undefined;
  const [upper, lower] = [textsOf(row), next ? textsOf(next) : []];
  const { form } = given.vocabulary;
  const dialect = form.dialectOf?.(lower.some((text) => /^\d/.test(text)) ? upper : [...upper, ...lower]);
  const reader = dialect ? { ...given, vocabulary: inDialect(given.vocabulary, dialect) } : given;
  const describes = (text: string) =>
    reader.vocabulary.meanings(text).some(({ field }) => form.describing?.includes(field.key));
  const idAt = upper.findIndex((text) => text && (unmarked ? describes(text) : namesId(text, reader)));
  if (idAt < 0) return undefined;
  reader.tally.addHeadings(row.cells.findLastIndex(Boolean) + 1);
  const below = rows.slice(at + 1, at + SAMPLE_ROWS);
  let header = { row: row.number, height: 1, columns: readColumns(upper, below, reader), dialect };
  const beneathId = lower[idAt] ?? '';
  if (
    (isDash(beneathId) || [upper[idAt], 'No.'].includes(beneathId)) &&
    !lower.some((text) => /^\d/.test(text))
  ) {
    const columns = readColumns(stacked(upper, lower, reader, dialect), below.slice(1), reader);
    const unitsOnly = lower.every((text) => isDash(text) || unitIn(text) || /^\(?\p{Sc}\)?$/u.test(text));
    if (unitsOnly || understood(columns) > understood(header.columns) || (dialect && beneathId === 'No.'))
      header = { ...header, height: 2, columns };
  }
  const known = new Set(
    header.columns.flatMap(({ field, describes }) => field?.key ?? (describes ? 'type' : [])),
  );
  // A title block has labels too, but values beside them.
  const least = upper.some((text) => /^\d|:$/.test(text)) ? Math.max(3, fewest) : dialect ? 1 : fewest;
  const named = unmarked ? header.columns.some(({ field }) => field?.type === 'quantity') : known.has('id');
  return named && known.size >= least && filledCells(row).length >= Math.min(2, fewest) ? header : undefined;
}

/** Whether a row would be a header if it named the id. */
export const lacksOnlyId = (row: Row, reader: HeaderReader): boolean =>
  textsOf(row).filter((text) => text && isKnown(text, reader)).length >= 3;
