// The wood-frame items of IBC Tables 721.1(2) and 721.1(3). Lengths are in inches.
import {
  CHANNEL_TYPES,
  type Edition,
  FINISHES,
  FRAMING_TYPES,
  INSULATION_MATERIALS,
  type Layer,
  LAYER_NAMES,
  type LayerMaterial,
  readNominalSize,
} from '@charline/project';
import { z } from 'zod';
import { knowledgeFile, once, provenanceFields } from './files';

const material = z.enum(Object.keys(LAYER_NAMES) as LayerMaterial[]);
const remarks = z.array(z.string()).default([]);

/** One part of a face. It is compared where it is a `material`, `channel` or `finish`; any other is a condition. */
const partSchema = z.strictObject({
  name: z.string(),
  inches: z.number().optional(),
  material: material.optional(),
  /** A second material that the item allows for it. */
  or: material.optional(),
  channel: z.strictObject({ type: z.enum(CHANNEL_TYPES), inches: z.number() }).optional(),
  finish: z.enum(FINISHES).optional(),
  details: remarks,
  fastening: remarks,
});
export type Part = z.infer<typeof partSchema>;

const itemSchema = z.strictObject({
  item: z.string(),
  minutes: z.number(),
  /** The spacing is the greatest, and each size the least. */
  framing: z.strictObject({
    types: z.array(z.enum(FRAMING_TYPES)),
    spacing: z.number(),
    size: z.string().transform(readNominalSize).optional(),
    depth: z.number().optional(),
    flangeDepth: z.number().optional(),
    flangeArea: z.number().optional(),
    web: z.number().optional(),
    treated: z.boolean().default(false),
  }),
  loadBearing: z.boolean().optional(),
  /** Table 721.1(2) notes m and q. */
  percentOfAllowableStress: z.number().optional(),
  insideOnly: z.boolean().default(false),
  /** Table 721.1(2) note l: a wood structural panel may go between the studs and either face. */
  panelBeneath: z.boolean().default(false),
  /** The ceiling, or a wall's inside face, from the fire towards the framing. */
  face: z.array(partSchema).default([]),
  /** The items from any of which the inside face may be taken. */
  faceOf: z.array(z.string()).optional(),
  /** Absent where a wall is alike on both faces. */
  outside: z.array(partSchema).optional(),
  deck: z
    .strictObject({
      inches: z.number(),
      lumberInches: z.number().optional(),
      /** Of a double floor's second layer. */
      upperInches: z.number().optional(),
      description: z.string(),
    })
    .optional(),
  insulation: z
    .strictObject({
      materials: z.array(z.enum(INSULATION_MATERIALS)),
      pcf: z.number().optional(),
      description: z.string(),
    })
    .optional(),
  details: remarks,
  cautions: remarks,
});

const tableSchema = z.strictObject({ ...provenanceFields, items: z.array(itemSchema) });

const TABLES = [
  { table: '721.1(2)', kinds: ['wall'], read: knowledgeFile('ibc/table-721-1-2.json', tableSchema) },
  { table: '721.1(3)', kinds: ['floor', 'roof'], read: knowledgeFile('ibc/table-721-1-3.json', tableSchema) },
] as const;

export interface TableItem extends z.infer<typeof itemSchema> {
  readonly table: string;
  readonly kinds: readonly ('wall' | 'floor' | 'roof')[];
  readonly citation: string;
  readonly source: string;
  readonly editions: Partial<Record<Edition, 'confirmed' | 'unconfirmed'>>;
}

export const prescriptiveItems = once((): readonly TableItem[] =>
  TABLES.flatMap(({ table, kinds, read }) => {
    const { items, citation, ...provenance } = read();
    return items.map((row) => ({
      ...row,
      ...provenance,
      table,
      kinds,
      citation: `${citation} item ${row.item}`,
    }));
  }),
);

/** The ways to build an item: one, unless it leaves a choice of inside face or of plaster. */
export function variantsOf(item: TableItem): TableItem[] {
  const { faceOf, face } = item;
  if (faceOf)
    return prescriptiveItems()
      .filter((other) => other.table === item.table && faceOf.includes(other.item))
      .map((other) => ({ ...item, face: other.face }));
  if (face.every((part) => !part.or)) return [item];
  return [item, { ...item, face: face.map((part) => ({ ...part, material: part.or ?? part.material })) }];
}

export const layersOf = (parts: readonly Part[]): Layer[] =>
  parts.flatMap(({ material, inches }) => (material && inches ? [{ material, thickness: inches }] : []));

export const channelOf = ({ face }: TableItem): Part['channel'] => face.find((part) => part.channel)?.channel;

export const claddingOf = ({ outside }: TableItem): Part['finish'] =>
  outside?.find((part) => part.finish)?.finish;

/** Its id among the catalogue's records. */
export const recordIdOf = ({ table, item }: TableItem): string =>
  `ibc-${table}-${item}`.replace(/[^a-z\d]+/g, '-');

/**
 * The item that a reference such as `IBC Table 721.1(2), item 14-1.3` names. The two tables share numbers, so
 * where it names no table, that of the element's kind is tried first.
 */
export function itemNamed(reference: string, kind: string): TableItem | undefined {
  const text = reference.toLowerCase().replace(/\s*[\u2010-\u2015\u2212-]\s*/g, '-');
  const table = /721(?:\.1)?\s*\((\d)\)/.exec(text)?.[1];
  const number = /(?<![\d.])\d{1,2}-\d\.\d{1,2}(?!\d)/.exec(text)?.[0];
  const named = prescriptiveItems().filter(
    (row) =>
      recordIdOf(row) === text.trim() || (row.item === number && (!table || row.table === `721.1(${table})`)),
  );
  return named.find(({ kinds }) => kinds.some((listed) => listed === kind)) ?? named[0];
}
