import { fold, LIMITS, nearest, quoted, SpellingError } from '@charline/input';
import { z } from 'zod';
import { readQuantity } from '../quantities/quantity';
import type { Dimension } from '../quantities/units';

export const KINDS = ['floor', 'roof', 'wall', 'beam', 'column', 'tie', 'connection'] as const;
export const WOOD_PRODUCTS = ['clt', 'nlt', 'dlt', 'glt', 'decking', 'glulam', 'sawn', 'scl', 'light-frame'] as const;
export const NONCOMBUSTIBLE_PRODUCTS = ['steel', 'concrete', 'masonry', 'steel-stud'] as const;
export const PRODUCTS = [...WOOD_PRODUCTS, ...NONCOMBUSTIBLE_PRODUCTS] as const;
export type Kind = (typeof KINDS)[number];
export type Product = (typeof PRODUCTS)[number];

/** What the JSON Schema, the GraphQL input, the schedule columns and the web forms know about a field. */
export interface FieldNotes {
  readonly title: string;
  readonly description: string;
  /** The kinds and products that it applies to; absent means all. */
  readonly kinds?: readonly Kind[];
  readonly products?: readonly Product[];
}

/** A field that may be absent. */
export const field = <T extends z.ZodType>(schema: T, notes: FieldNotes) =>
  schema.optional().meta({ ...notes });

/** A zod transform from a reader that throws `SpellingError`. */
export const reading =
  <In, Out>(read: (input: In) => Out) =>
  (input: In, context: z.RefinementCtx): Out => {
    try {
      return read(input);
    } catch (error) {
      if (!(error instanceof SpellingError)) throw error;
      context.addIssue({ code: 'custom', message: error.message });
      return z.NEVER;
    }
  };

/** Text. YAML reads `id: 101` and `grade: 48` as numbers, so those are taken too. */
export const text = () =>
  z
    .union([z.string().max(LIMITS.textCharacters), z.number()])
    .transform((value) => String(value).trim())
    .meta({ spelling: 'text' });

/** Text in a notation of its own. */
export const spelled = <Out>(read: (text: string) => Out) => text().transform(reading(read));

type Sign = 'positive' | 'non-negative' | 'any';

/** Reads a quantity of the right sign, as a number in its dimension's own unit. */
export function readSigned(typed: string, dimensions: readonly Dimension[], sign: Sign): number {
  const { value } = readQuantity(typed, dimensions);
  if (sign === 'positive' && value < 1e-6) throw new SpellingError(`${quoted(typed)} must be more than zero.`);
  if (sign === 'non-negative' && value < 0) throw new SpellingError(`${quoted(typed)} cannot be negative.`);
  return value;
}

/** A quantity with its unit. Parsed, it is in inches, square feet, minutes, lb, plf, psf, lb-ft, psi or pcf. */
export function quantity(dimension: Dimension | readonly Dimension[], sign: Sign = 'positive') {
  const dimensions = typeof dimension === 'string' ? [dimension] : dimension;
  return spelled((typed) => readSigned(typed, dimensions, sign)).meta({ spelling: 'quantity', dimensions });
}

/** Finds one of `values` by name or alias, whatever the case and punctuation. */
export function choiceReader<const T extends string>(
  values: readonly T[],
  aliases: Partial<Record<NoInfer<T>, readonly string[]>> = {},
): (typed: string) => T {
  const names = new Map(
    values.flatMap((value) => [value, ...(aliases[value] ?? [])].map((name) => [fold(name), value] as const)),
  );
  return (typed) => {
    const value = names.get(fold(typed));
    if (value !== undefined) return value;
    const guess = nearest(typed, values);
    throw new SpellingError(
      `${quoted(typed)} is not known.${guess ? ` Did you mean ${guess}?` : ''} Accepted: ${values.join(', ')}.`,
    );
  };
}

/** One of a fixed set of names. */
export const choice = <const T extends string>(
  values: readonly T[],
  aliases: Partial<Record<NoInfer<T>, readonly string[]>> = {},
) => spelled(choiceReader(values, aliases)).meta({ spelling: 'choice', choices: values });

const readFlag = choiceReader(['true', 'false'], { true: ['yes', 'y'], false: ['no', 'n'] });

export const flag = () =>
  z
    .union([z.boolean(), z.string()])
    .transform(reading((value) => readFlag(String(value)) === 'true'))
    .meta({ spelling: 'flag' });

/** A whole number, which a form or a cell may hand over as text. */
export const count = (least: number, most: number) =>
  z.preprocess<unknown, z.ZodNumber, number | string>(
    (value) => (typeof value === 'string' && /^\s*-?\d+(\.0*)?\s*$/.test(value) ? Number(value) : value),
    z.number().int().min(least).max(most),
  );

/** A list, where a single entry may stand without brackets. */
export const list = <T extends z.ZodType>(entry: T, most: number = LIMITS.listEntries, least = 0) =>
  z
    .preprocess<unknown[], z.ZodArray<T>, z.input<T> | readonly z.input<T>[]>(
      (value) => (Array.isArray(value) ? value : [value]),
      z.array(entry).min(least).max(most),
    )
    .meta({ spelling: 'list' });

/** A group's keys, and those of the groups in it, as `loads.dead`. */
const knownKeys = (shape: z.ZodRawShape): string[] =>
  Object.entries(shape).flatMap(([key, schema]) => {
    const inner = schema instanceof z.ZodOptional ? schema.unwrap() : schema;
    return [key, ...(inner instanceof z.ZodObject ? Object.keys(inner.shape).map((name) => `${key}.${name}`) : [])];
  });

/** A group of fields. `name` is its GraphQL type, less the `Input`. */
export const group = <Shape extends z.ZodRawShape>(name: string, shape: Shape) =>
  z
    .strictObject(shape, {
      // The issue's message carries the known keys, from which `schemaProblems` makes its suggestion.
      error: (issue) => (issue.code === 'unrecognized_keys' ? knownKeys(shape).join(' ') : undefined),
    })
    .meta({ typeName: name });
