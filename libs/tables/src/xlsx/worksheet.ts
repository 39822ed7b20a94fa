import { type Cell, checkLimit, type Row, type Tally, textCell } from '../sheet';
import { damaged } from './archive';
import { GENERAL, type NumberFormat } from './number-format';
import { STRUCK, type Styles } from './styles';
import { type Attributes, isSet, RichText, strikes, walkXml } from './xml';

/** What the sheets of a workbook share. */
export interface Shared {
  /** A blank one is null. */
  readonly strings: readonly (Cell | null)[];
  readonly styles: Styles;
  /** A program that cannot calculate saves 0 for each formula, and leaves the workbook `pending`. */
  readonly results: 'computed' | 'pending' | 'stale';
  readonly tally: Tally;
}

type Grid = Map<number, (Cell | undefined)[]>;

function position(address = ''): { row: number; column: number } {
  const [, letters, row] = /^([A-Z]{1,3})(\d{1,7})$/.exec(address) ?? [];
  if (!letters) throw damaged();
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { row: Number(row), column };
}

function cellOf({ t: type, s: style }: Attributes, value: string, shared: Shared): Cell | undefined {
  if (value === '') return undefined;
  switch (type) {
    case 's': {
      const cell = shared.strings[Number(value)];
      if (cell === undefined) throw damaged();
      return cell ?? undefined;
    }
    case 'str':
    case 'inlineStr':
      return textCell(value);
    case 'b':
      return { text: value === '1' || value === 'true' ? 'true' : 'false' };
    case 'd':
      return { text: value.slice(0, 10), type: 'date' };
    case 'e':
      return { text: value };
    default:
      if (!Number.isFinite(Number(value))) throw damaged();
      return (shared.styles.cells[Number(style ?? 0)]?.format ?? GENERAL)(Number(value));
  }
}

/** A cell merged down several rows speaks for each of them, though only the first stores it. */
function fillMerged(grid: Grid, range: string, tally: Tally): void {
  const [first, last] = range.split(':').map((address) => position(address));
  const stored = first && grid.get(first.row)?.[first.column];
  if (!stored || !last) return;
  const cell = last.column > first.column ? { ...stored, mergedTo: last.column } : stored;
  tally.addCells(Math.max(0, last.row - first.row));
  for (let number = first.row; number <= last.row; number++) {
    const cells = grid.get(number);
    if (cells) cells[first.column] = cell;
  }
}

/** The stored cells of ranges such as `A1:B9 D4`, each with a way to put a doubt on it. */
function* cellsIn(grid: Grid, ranges: string, tally: Tally): Iterable<[Cell, (doubt: string) => void]> {
  for (const range of ranges.split(' ').filter((text) => /^[A-Z]+\d+(?::[A-Z]+\d+)?$/.test(text))) {
    const [first = position(), last = first] = range.split(':').map((address) => position(address));
    const numbers =
      last.row - first.row < grid.size
        ? Array.from({ length: last.row - first.row + 1 }, (_, at) => first.row + at)
        : [...grid.keys()];
    for (const number of numbers) {
      const cells = (number >= first.row && number <= last.row && grid.get(number)) || [];
      const end = Math.min(last.column + 1, cells.length);
      tally.addFormatted(Math.max(1, end - first.column));
      for (let column = first.column; column < end; column++) {
        const cell = cells[column];
        if (cell) yield [cell, (doubt) => (cells[column] = { ...cell, doubt })];
      }
    }
  }
}

/** The rule's condition is a formula, so whether its format is the one on show cannot be told. */
function doubtConditional(grid: Grid, ranges: string, format: NumberFormat, tally: Tally): void {
  const unitOf = ({ text }: Cell) => text.replace(/[\d\s.+-]/g, '');
  const unit = unitOf(format(1));
  for (const [cell, doubt] of unit ? cellsIn(grid, ranges, tally) : [])
    if (cell.type === 'number' && cell.text !== '0' && unitOf(cell) !== unit)
      doubt('has conditional formatting that may show it in another unit. Type the value with its unit');
}

const NOT_RECALCULATED =
  'is a formula that the workbook has yet to calculate. Recalculate the workbook and save it, or type the value';

/** What stands in for the result of a formula until it is calculated. */
const isStandIn = (text: string): boolean => /^(?:false|[^\d]*0+(?![\d.])\D*)$/.test(text);

const NOT_COMPUTED: Cell = {
  text: 'Its formula has no saved result; open the workbook and save it again',
  type: 'unreadable',
};

export function readWorksheet(xml: string, shared: Shared): Row[] {
  const grid: Grid = new Map();
  const inline = new RichText();
  let [row, column] = [0, -1];
  let attributes: Attributes = {};
  let value = '';
  let formula: Attributes | undefined;
  let [saved, struck] = [false, false];
  let formatted = '';
  /** An array formula is stored in the first of its cells alone. */
  const arrays: Attributes[] = [];

  const awaited = (text: string, { ca, aca }: Attributes): boolean =>
    shared.results === 'stale' ||
    (isStandIn(text) && (shared.results === 'pending' || isSet(ca) || isSet(aca)));

  function finished(): Cell | undefined {
    const typed = inline.take() || value;
    if (formula && typed === '') {
      if (attributes.t !== 'str') return NOT_COMPUTED;
      return saved && shared.results === 'computed' ? undefined : { text: '-', doubt: NOT_RECALCULATED };
    }
    const cell = cellOf(attributes, typed, shared);
    if (cell && formula && awaited(typed, formula)) return { ...cell, doubt: NOT_RECALCULATED };
    const lined = struck || shared.styles.cells[Number(attributes.s ?? 0)]?.struck;
    return cell && lined ? { ...cell, doubt: STRUCK } : cell;
  }

  function store(cell: Cell): void {
    checkLimit('columns', column + 1);
    if (!grid.has(row)) shared.tally.addRow();
    const cells = grid.get(row) ?? [];
    shared.tally.addCells(Math.max(1, column + 1 - cells.length));
    cells[column] = cell;
    grid.set(row, cells);
  }

  walkXml(xml, {
    open(name, given) {
      if (name === 'row') [row, column] = [Number(given.r ?? row + 1), -1];
      else if (name === 'mergeCell') fillMerged(grid, given.ref ?? '', shared.tally);
      else if (name === 'conditionalFormatting') formatted = given.sqref ?? '';
      else if (name === 'cfRule') {
        const format = shared.styles.conditional[Number(given.dxfId)];
        if (format) doubtConditional(grid, formatted, format, shared.tally);
      } else if (name === 'f') {
        formula = given;
        if (given.t === 'array' || given.t === 'dataTable') arrays.push(given);
      } else if (strikes(name, given)) struck = true;
      else if (name === 'c') {
        [attributes, value, formula, saved, struck] = [given, '', undefined, false, false];
        ({ row, column } = attributes.r ? position(attributes.r) : { row, column: column + 1 });
      }
    },
    close(name, text) {
      if (name === 'v') [value, saved] = [text, true];
      else if (name !== 'c') inline.close(name, text);
      else {
        const cell = finished();
        if (cell) store(cell);
      }
    },
  });
  for (const array of arrays)
    for (const [{ text }, doubt] of cellsIn(grid, array.ref ?? '', shared.tally))
      if (awaited(text, array)) doubt(NOT_RECALCULATED);
  return [...grid]
    .map(([number, cells]) => ({ number, cells: Array.from(cells) }))
    .sort((one, other) => one.number - other.number);
}
