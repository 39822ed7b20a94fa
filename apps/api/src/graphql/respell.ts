// A project file takes `id: 101`, `sealed: yes` and `topping: none`, which GraphQL's own coercion would refuse.
// These put such values in their plain forms first, so that the schema keeps ordinary types.
import { isRecord } from '@charline/input';
import { flag } from '@charline/project';
import {
  astFromValue,
  type DocumentNode,
  getNamedType,
  GraphQLBoolean,
  GraphQLEnumType,
  GraphQLInputObjectType,
  type GraphQLNamedType,
  type GraphQLSchema,
  GraphQLString,
  Kind,
  TypeInfo,
  type ValueNode,
  visit,
  visitWithTypeInfo,
} from 'graphql';
import { SHORTHANDS } from '../types/shorthands';
import { enumName } from '../types/outputs';

const flagSchema = flag();

function respellText(text: string, type: GraphQLNamedType): unknown {
  if (type === GraphQLString) return text;
  if (text.trim() === '') return null;
  if (type === GraphQLBoolean) return flagSchema.safeParse(text).data ?? text;
  if (type instanceof GraphQLEnumType) return type.getValue(enumName(text))?.name ?? text;
  return SHORTHANDS.get(type.name)?.(text) ?? text;
}

/** A variable in the spelling that its type asks for. What cannot be respelled is left for coercion to refuse. */
export function respellValue(value: unknown, type: GraphQLNamedType): unknown {
  if (typeof value === 'string') return respellText(value, type);
  if (typeof value === 'number') return type === GraphQLString ? String(value) : value;
  if (Array.isArray(value))
    return value.map((entry: unknown) => (Array.isArray(entry) ? entry : respellValue(entry, type)));
  if (!isRecord(value) || !(type instanceof GraphQLInputObjectType)) return value;
  const fields = type.getFields();
  // Editors find the JSON Schema of a JSON file by this key.
  const { $schema, ...respelled } = value;
  for (const key in respelled) {
    const field = fields[key];
    if (field) respelled[key] = respellValue(respelled[key], getNamedType(field.type));
  }
  return respelled;
}

function respellLiteral(text: string, type: GraphQLNamedType): ValueNode | undefined {
  const value = respellText(text, type);
  if (type === GraphQLString) return { kind: Kind.STRING, value: text };
  if (typeof value === 'boolean') return { kind: Kind.BOOLEAN, value };
  if (type instanceof GraphQLEnumType && typeof value === 'string' && type.getValue(value))
    return { kind: Kind.ENUM, value };
  return (
    (type instanceof GraphQLInputObjectType && isRecord(value) && astFromValue(value, type)) || undefined
  );
}

/** The document with its literals respelled; the same object where none needed it. */
export function respellDocument(document: DocumentNode, schema: GraphQLSchema): DocumentNode {
  const types = new TypeInfo(schema);
  const literal = {
    leave(node: ValueNode & { value: string }) {
      const type = getNamedType(types.getInputType());
      const respelled = type && respellLiteral(node.value, type);
      const same = respelled?.kind === node.kind && 'value' in respelled && respelled.value === node.value;
      return same ? undefined : respelled;
    },
  };
  const visitor = { StringValue: literal, IntValue: literal, FloatValue: literal, EnumValue: literal };
  return visit(document, visitWithTypeInfo(types, visitor));
}
