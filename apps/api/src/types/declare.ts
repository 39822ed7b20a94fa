import type { PipeTransform, Type } from '@nestjs/common';
import { Args, Field, type ReturnTypeFuncValue } from '@nestjs/graphql';

export interface DerivedField {
  readonly name: string;
  readonly type: ReturnTypeFuncValue;
  readonly nullable: boolean;
  readonly description?: string;
}

/** A Nest type class, for fields that are known only from a zod schema. */
export function declareType(decorator: ClassDecorator, fields: readonly DerivedField[]): Type {
  @decorator
  class Derived {}
  for (const { name, type, nullable, description } of fields)
    Field(() => type, { description, ...(nullable && { nullable }) })(Derived.prototype, name);
  return Derived;
}

/** GraphQL has two ways to give nothing; the libraries have one. */
const nullAsAbsent: PipeTransform<object> = {
  transform: (args) => Object.fromEntries(Object.entries(args).filter(([, value]) => value !== null)),
};

/** `@Args()` with its class named. Nest would read the class from compiler metadata, which esbuild does not emit. */
export const ArgsOf =
  (type: Type): ParameterDecorator =>
  (target, method, index) => {
    Reflect.defineMetadata('design:paramtypes', [], target, method as string);
    Args({ type: () => type }, nullAsAbsent)(target, method, index);
  };
