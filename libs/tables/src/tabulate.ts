import { isRecord, valueAt } from '@charline/input';
import { describeField } from '@charline/project';
import type { z } from 'zod';
import { type TableField, tableFields } from './vocabulary';
import type { OutputCell } from './write';

/** Text that reading would split, or take for a structure. */
const needsBrackets = (entry: unknown): boolean =>
  typeof entry === 'object' || /[;\n]|^[[{]/.test(String(entry));

function cellFor(value: unknown, field: TableField): OutputCell {
  if (value === undefined || value === null || (isRecord(value) && !field.list)) return undefined;
  const entries: unknown[] = [value].flat();
  if (field.list && (entries.length === 0 || entries.some(needsBrackets))) return JSON.stringify(entries);
  return typeof value === 'number' ? value : entries.join('; ');
}

/** Values as `schema` takes them, as a row of headings and a row each, which `readTable` reads back. */
export function tabulate(schema: z.core.$ZodType, values: readonly unknown[]): OutputCell[][] {
  const columns = tableFields(describeField('row', schema))
    .filter(({ inList }) => !inList)
    .map((field) => ({ field, cells: values.map((value) => cellFor(valueAt(value, field.path), field)) }))
    .filter(
      ({ field, cells }) =>
        (field.required && field.path.length === 1) || cells.some((cell) => cell !== undefined),
    );
  return [
    columns.map(({ field }) => field.key),
    ...values.map((_value, at) => columns.map(({ cells }) => cells[at])),
  ];
}
