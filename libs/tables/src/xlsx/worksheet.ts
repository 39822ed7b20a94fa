import { type Cell, checkLimit, type Row, type Tally, textCell } from '../sheet';
import { damaged } from './archive';
import { GENERAL, type NumberFormat } from './number-format';
import { type Attributes, RichText, walkXml } from './xml';

/** What the sheets of a workbook share. */
export interface Shared {
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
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
      const text = shared.strings[Number(value)];
      if (text === undefined) throw damaged();
      return text === '' ? undefined : { text };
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
      return (shared.formats[Number(style ?? 0)] ?? GENERAL)(Number(value));
  }
}

/** A cell merged down several rows speaks for each of them, though only the first stores it. */
function fillMerged(grid: Grid, range: string, tally: Tally): void {
  const [first, last] = range.split(':').map((address) => position(address));
  const cell = first && grid.get(first.row)?.[first.column];
  if (!cell || !last) return;
  tally.addCells(Math.max(0, last.row - first.row));
  for (let number = first.row + 1; number <= last.row; number++) {
    const cells = grid.get(number);
    if (cells) cells[first.column] = cell;
  }
}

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
  let formula = false;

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
      else if (name === 'f') formula = true;
      else if (name === 'c') {
        [attributes, value, formula] = [given, '', false];
        ({ row, column } = attributes.r ? position(attributes.r) : { row, column: column + 1 });
      }
    },
    close(name, text) {
      if (name === 'v') value = text;
      else if (name !== 'c') inline.close(name, text);
      else {
        const uncomputed = formula && value === '' && attributes.t !== 'str';
        const cell = uncomputed ? NOT_COMPUTED : cellOf(attributes, inline.take() || value, shared);
        if (cell) store(cell);
      }
    },
  });
  return [...grid]
    .map(([number, cells]) => ({ number, cells: Array.from(cells) }))
    .sort((one, other) => one.number - other.number);
}
