import { fold } from '@charline/input';
import { EDITIONS } from '@charline/project';
import { z } from 'zod';
import { knowledgeFile, provenanceFields } from './files';

const unitSchema = z.enum(['h', 'min', 'ft', 'in', 'sf', '%', 'stories', 'class', '']);
export type ProvisionUnit = z.infer<typeof unitSchema>;

/** A number, unlimited, not permitted, heavy timber, 1 hour or heavy timber, or a finish class. */
const cellSchema = z.union([z.number(), z.enum(['UL', 'NP', 'HT', '1/HT', 'A', 'B', 'C'])]);
export type Cell = z.infer<typeof cellSchema>;

const tableSchema = z
  .strictObject({
    ...provenanceFields,
    title: z.string(),
    unit: unitSchema,
    remarks: z.array(z.string()).optional(),
    columns: z.array(z.string()),
    rows: z.array(
      z.strictObject({
        /** The rows that share these cells; `case` completes the name of each. */
        keys: z.array(z.string()),
        case: z.string().optional(),
        cells: z.array(cellSchema),
        /** The letters of the notes on a cell, by column. */
        notes: z.record(z.string(), z.string()).optional(),
      }),
    ),
  })
  .refine(
    ({ columns, rows }) => rows.every(({ cells }) => cells.length === columns.length),
    'Each row needs a cell for every column.',
  )
  .transform(({ rows, ...table }) => ({
    ...table,
    rows: new Map(
      rows.flatMap((row) => row.keys.map((key) => [row.case ? `${key} ${row.case}` : key, row] as const)),
    ),
  }));
export type IbcTable = z.infer<typeof tableSchema>;

// prettier-ignore
export const TABLE_NUMBERS = [
  '504.3', '504.4', '506.2', '506.3.3', '508.4', '509.1', '601', '705.5', '706.4', '707.3.10', '722.7.1(1)', '803.13', '1020.2',
  '2304.11',
] as const;
export type TableNumber = (typeof TABLE_NUMBERS)[number];

const tables = Object.fromEntries(
  TABLE_NUMBERS.map((number) => [
    number,
    knowledgeFile(`ibc/table-${number.match(/\d+/g)?.join('-')}.json`, tableSchema),
  ]),
) as Record<TableNumber, () => IbcTable>;

/** A table of the IBC, with its rows by name, such as `B S` in Table 504.4. */
export const ibcTable = (number: TableNumber): IbcTable => tables[number]();

/** The figures that the text of the IBC sets, by the names that rules know them by. */
export const ibcLimits = knowledgeFile(
  'ibc/limits.json',
  z.strictObject({
    ...provenanceFields,
    limits: z.record(
      z.string(),
      z.strictObject({
        provision: z.string(),
        unit: unitSchema,
        value: z.union([z.number(), z.record(z.enum(EDITIONS), z.number())]),
        editions: provenanceFields.editions.optional(),
      }),
    ),
  }),
);

export const flameSpreadTable = knowledgeFile(
  'ibc/flame-spread.json',
  z.strictObject({
    ...provenanceFields,
    /** The highest index of each class. IBC 803.1.2. */
    classes: z.strictObject({ A: z.number(), B: z.number(), C: z.number() }),
    species: z.array(
      z.strictObject({
        name: z.string(),
        /** The lowest and highest index reported. */
        index: z.tuple([z.number(), z.number()]),
        aliases: z.array(z.string()).default([]),
        cltGrades: z.array(z.string()).default([]),
      }),
    ),
  }),
);

/** The reported flame spread of a species or, where none is named, of the lumber in a CLT grade. */
export function flameSpreadOf(species: string | undefined, cltGrade: string | undefined) {
  const wanted = fold(species ?? cltGrade ?? '');
  return flameSpreadTable().species.find(({ name, aliases, cltGrades }) =>
    (species === undefined ? cltGrades : [name, ...aliases]).some((known) => fold(known) === wanted),
  );
}
