import { z } from 'zod';

/** The input types that also take a text, each with the reader that turns the text into its fields. */
export const SHORTHANDS = new Map<string, (text: string) => unknown>();

/** Notes each group under `schema` that takes a text, as `topping: none` is taken for `{ material: none }`. */
export function findShorthands(schema: z.core.$ZodType): void {
  if (schema instanceof z.ZodOptional) findShorthands(schema.unwrap());
  if (schema instanceof z.ZodArray) findShorthands(schema.element);
  if (schema instanceof z.ZodObject) Object.values<z.core.$ZodType>(schema.shape).forEach(findShorthands);
  if (!(schema instanceof z.ZodPipe)) return;
  const { in: first, out: then } = schema;
  if (first instanceof z.ZodTransform && then instanceof z.ZodObject)
    SHORTHANDS.set(`${then.meta()?.typeName}Input`, (text) => first.parse(text));
  findShorthands(first);
  findShorthands(then);
}
