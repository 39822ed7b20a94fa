import {
  type Cell,
  ibcLimits,
  ibcTable,
  protectionTable,
  type ProvisionUnit,
  TABLE_NUMBERS,
  type TableNumber,
} from '@charline/knowledge';
import type { Edition } from '@charline/project';
import { measure, show, showRating, showSize, type UnitSystem } from '@charline/result';
import { cellInWords, limitInWords } from './provision-words';

/** One figure of the code: a cell of a table, or a limit in its text. */
export interface Provision<Value extends Cell = Cell> {
  /** What an amendment calls it. */
  readonly name: string;
  /** What a reader would call it. */
  readonly inWords: () => string;
  readonly value: Value;
  readonly unit: ProvisionUnit;
  readonly unconfirmed: boolean;
  /** The local section that replaces the model code's value. */
  readonly amendedBy?: string;
}

/** A cell of the height, story and area tables: infinite where unlimited, and zero where not permitted. */
export function amountOf({ value }: Provision): number {
  if (typeof value === 'number') return value;
  return value === 'UL' ? Infinity : 0;
}

/** A cell as the model code has it; nothing where the table here lacks it. */
export function modelCell(
  edition: Edition,
  number: TableNumber,
  row: string,
  column: string,
): Provision | undefined {
  const { rows, columns, unit, editions } = ibcTable(number);
  const value = rows.get(row)?.cells[columns.indexOf(column)];
  if (value === undefined) return undefined;
  const name = `Table ${number} ${row}${columns.length > 1 ? ` ${column}` : ''}`;
  return {
    name,
    inWords: () => cellInWords(number, row, column),
    value,
    unit,
    unconfirmed: editions[edition] !== 'confirmed',
  };
}

/** The limits of the model code, by the names that rules know them by. */
export function modelLimits(edition: Edition): [string, Provision<number>][] {
  const file = ibcLimits();
  return Object.entries(file.limits).map(([key, { provision, value, unit, editions = file.editions }]) => [
    key,
    {
      name: provision,
      inWords: () => limitInWords(provision),
      value: typeof value === 'number' ? value : value[edition],
      unit,
      unconfirmed: editions[edition] !== 'confirmed',
    },
  ]);
}

export const boardName = (inches: number): string => `Table 722.7.1(2) ${showSize(inches)} Type X`;

const boardProvisions = (edition: Edition): Provision<number>[] =>
  protectionTable().layers.map(({ inches, minutes }) => ({
    name: boardName(inches),
    inWords: () =>
      `The time that IBC Table 722.7.1(2) gives a layer of ${showSize(inches)} Type X gypsum board`,
    value: minutes,
    unit: 'min',
    unconfirmed: protectionTable().editions[edition] !== 'confirmed',
  }));

/** Everything that a project may amend. */
export const modelProvisions = (edition: Edition): Provision[] => [
  ...modelLimits(edition).map(([, limit]) => limit),
  ...boardProvisions(edition),
  ...TABLE_NUMBERS.flatMap((number) => {
    const { rows, columns } = ibcTable(number);
    return [...rows.keys()].flatMap((row) =>
      columns.flatMap((column) => modelCell(edition, number, row, column) ?? []),
    );
  }),
];

const WORDS = {
  UL: 'unlimited',
  NP: 'not permitted',
  HT: 'heavy timber',
  '1/HT': '1 h or heavy timber',
  A: 'Class A',
  B: 'Class B',
  C: 'Class C',
} as const;

/** A provision's value for reading. */
export function showValue({ value, unit }: Pick<Provision, 'value' | 'unit'>, units: UnitSystem): string {
  if (typeof value !== 'number') return WORDS[value];
  if (unit === 'h') return showRating(value * 60);
  if (unit === 'in') return showSize(value, units);
  if (unit === 'stories') return `${value} ${value === 1 ? 'story' : 'stories'}`;
  return show(measure(value, unit === 'class' ? '' : unit), units, 5);
}

/** The table cells and limits that `amendments` may name, with the model code's values. */
export const listProvisions = (edition: Edition = 'IBC-2024', units: UnitSystem = 'us') =>
  modelProvisions(edition).map((provision) => ({
    provision: provision.name,
    value: showValue(provision, units),
    unconfirmed: provision.unconfirmed,
  }));
