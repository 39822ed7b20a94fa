import {
  type ITableCellOptions,
  Math as Equation,
  Paragraph,
  Table as WordTable,
  TableBorders,
  TableCell,
  TableRow,
} from 'docx';
import { latexToMath } from 'docx/math';
import {
  type Block,
  type Calculation,
  type Column,
  hasHeadings,
  type Table,
  type WorkedStep,
} from '../../document';
import { equated, type Term } from '../../equations/formula';
import { latex } from '../../equations/latex';
import { COLORS } from '../writer';
import { styled } from './runs';
import { HAIRLINE, MEASURE, RULE, twips } from './styles';

const SEAL_SIDE = 144;
/** A table of no more rows than this is kept on one page. */
const SHORT_TABLE = 4;

const cell = (children: readonly Paragraph[], options: Omit<ITableCellOptions, 'children'> = {}) =>
  new TableCell({ children, ...options });

const alignment = (column?: Column) => (column?.numeric ? ('right' as const) : undefined);

function grid(shares: readonly number[], rows: readonly TableRow[], ruled = true): WordTable {
  return new WordTable({
    rows,
    width: { size: MEASURE, type: 'dxa' },
    columnWidths: shares.map((share) => Math.round(share * MEASURE)),
    layout: 'fixed',
    margins: { top: twips(2), bottom: twips(2), left: twips(4), right: twips(4) },
    borders: {
      ...TableBorders.NONE,
      ...(ruled && { top: HAIRLINE, bottom: HAIRLINE, insideHorizontal: HAIRLINE }),
    },
  });
}

const shares = (columns: readonly Column[]): number[] => columns.map(({ width }) => width);

const headingRow = (columns: readonly Column[]): TableRow =>
  new TableRow({
    tableHeader: true,
    cantSplit: true,
    children: columns.map((column) =>
      cell([styled('TableHeading', column.title, { alignment: alignment(column) })], {
        shading: { fill: COLORS.shade },
        borders: { bottom: RULE },
        verticalAlign: 'bottom',
      }),
    ),
  });

export function wordTable(table: Table): WordTable {
  const { columns } = table;
  const headed = hasHeadings(table);
  const rows = table.rows.map((cells, row) => {
    const keepNext = table.rows.length <= SHORT_TABLE && row < table.rows.length - 1;
    const children = cells.map((words, column) =>
      cell([
        styled(headed || column > 0 ? 'TableText' : 'TableHeading', words, {
          alignment: alignment(columns[column]),
          keepNext,
        }),
      ]),
    );
    return new TableRow({ cantSplit: true, children });
  });
  return grid(shares(columns), headed ? [headingRow(columns), ...rows] : rows);
}

/** LibreOffice sets equations at 12 points whatever the style, and clips them, so they get a wider column here. */
const STEP_COLUMNS: readonly Column[] = [
  { title: 'Quantity and reference', width: 0.27 },
  { title: 'Calculation', width: 0.73 },
];
const LINE_WIDTH = 60;
/** A step of more lines than this may run over a page. */
const MOST_LINES_KEPT = 16;

/** LibreOffice also rejects a line that opens with an operator. */
const BLANK: Term = { type: 'word', text: '\u00a0' };

function stepRow({ label, sides, citation }: WorkedStep): TableRow {
  const equations = equated(sides, LINE_WIDTH).map(
    (line, index) =>
      new Paragraph({
        style: 'Equation',
        indent: index > 0 ? { left: twips(12) } : undefined,
        children: [new Equation({ children: latexToMath(latex(index > 0 ? [BLANK, ...line] : line)) })],
      }),
  );
  const name = styled('TableText', [label, citation && { text: ` (${citation})`, style: 'citation' }]);
  return new TableRow({
    cantSplit: equations.length <= MOST_LINES_KEPT,
    children: [[name], equations].map((content) => cell(content, { verticalAlign: 'center' })),
  });
}

export const calculationTable = ({ groups }: Calculation): WordTable =>
  grid(shares(STEP_COLUMNS), [
    headingRow(STEP_COLUMNS),
    ...groups.flatMap(({ title, steps }) => [
      new TableRow({
        children: [cell([styled('TableHeading', title)], { columnSpan: STEP_COLUMNS.length })],
      }),
      ...steps.map(stepRow),
    ]),
  ]);

export function sealTable({ lines, note }: Extract<Block, { type: 'seal' }>): WordTable {
  const line = { ...RULE, size: 4 };
  const box = cell(
    [styled('TableText', { text: note, style: 'citation' }, { alignment: 'center', keepNext: true })],
    {
      rowSpan: lines.length,
      verticalAlign: 'bottom',
      borders: { top: line, bottom: line, left: line, right: line },
    },
  );
  const rows = lines.map(([name, value], row) => {
    const entry = (words: string, borders = {}) =>
      cell([styled('TableText', words, { keepNext: row < lines.length - 1 })], {
        verticalAlign: 'bottom',
        borders,
      });
    return new TableRow({
      cantSplit: true,
      height: { value: twips(SEAL_SIDE / lines.length), rule: 'atLeast' },
      children: [entry(name), entry(value, { bottom: line }), entry(''), ...(row === 0 ? [box] : [])],
    });
  });
  const side = twips(SEAL_SIDE) / MEASURE;
  return grid([0.18, 0.76 - side, 0.06, side], rows, false);
}
