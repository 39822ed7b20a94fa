import { Float, Int, ObjectType, registerEnumType, type ReturnTypeFuncValue } from '@nestjs/graphql';
import { z } from 'zod';
import { declareType, type DerivedField } from './declare';
import { FileData } from './file-data';

type Shape = z.core.$ZodType;

const namedTypes = new Map<string, ReturnTypeFuncValue>();

const notesOf = (shape: Shape): { typeName?: string; description?: string } =>
  z.globalRegistry.get(shape) ?? {};

function once(name: string, declare: () => ReturnTypeFuncValue): ReturnTypeFuncValue {
  const type = namedTypes.get(name) ?? declare();
  namedTypes.set(name, type);
  return type;
}

/** `needs-approval` as `NEEDS_APPROVAL`, and `leastRating` as `LEAST_RATING`. */
export const enumName = (value: string): string =>
  value
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .replace(/\W/g, '_')
    .toUpperCase();

/** An enum whose values reach the resolvers as they are spelled here. */
export const enumType = (name: string, values: readonly string[], description?: string) =>
  once(name, () => {
    const members = Object.fromEntries(values.map((value) => [enumName(value), value]));
    registerEnumType(members, { name, description });
    return members;
  });

const isWrapper = (shape: Shape) =>
  shape instanceof z.ZodOptional || shape instanceof z.ZodNullable || shape instanceof z.ZodReadonly;

function unnamedChoices(shape: Shape): string | undefined {
  if (isWrapper(shape)) return unnamedChoices(shape.unwrap());
  if (shape instanceof z.ZodArray) return unnamedChoices(shape.element);
  return shape instanceof z.ZodEnum && !notesOf(shape).typeName
    ? `One of: ${shape.options.join(', ')}.`
    : undefined;
}

const outputField = ([name, shape]: [string, Shape]): DerivedField => ({
  name,
  type: outputType(shape),
  nullable: shape instanceof z.ZodOptional || shape instanceof z.ZodNullable,
  description: [notesOf(shape).description, unnamedChoices(shape)].filter(Boolean).join(' ') || undefined,
});

/** `describe()` makes a copy, and the type's own description is on the original. */
function namedAncestor(shape: Shape): Shape {
  const { parent } = shape._zod;
  return parent && notesOf(parent).typeName === notesOf(shape).typeName ? namedAncestor(parent) : shape;
}

/** The GraphQL type of a result's zod shape. An object, and an enum with a `typeName`, becomes a named type. */
export function outputType(shape: Shape): ReturnTypeFuncValue {
  if (isWrapper(shape)) return outputType(shape.unwrap());
  if (shape instanceof z.ZodArray) return [outputType(shape.element)];
  if (shape instanceof z.ZodString) return String;
  if (shape instanceof z.ZodBoolean) return Boolean;
  if (shape instanceof z.ZodNumber) return shape.format?.includes('int') ? Int : Float;
  if (shape instanceof z.ZodRecord || shape instanceof z.ZodUnknown) return FileData;
  const { typeName, description } = notesOf(namedAncestor(shape));
  if (shape instanceof z.ZodEnum)
    return typeName ? enumType(typeName, shape.options.map(String), description) : String;
  if (shape instanceof z.ZodObject && typeName)
    return once(typeName, () =>
      declareType(ObjectType(typeName, { description }), Object.entries<Shape>(shape.shape).map(outputField)),
    );
  throw new Error(
    `A result shape of type ${shape._zod.def.type} has no GraphQL type. Use part() for objects.`,
  );
}
