import {
  type DocumentNode,
  getNamedType,
  GraphQLError,
  type GraphQLNamedType,
  type GraphQLSchema,
  Kind,
  parse,
  print,
  typeFromAST,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from 'graphql';
import { INLINE_LIMITS, REQUEST_LIMITS } from '../limits';
import { Refusal } from '../refusal';
import { measure } from './measure';
import { respellDocument } from './respell';

/** The extensions of a field that always runs in a worker. */
export const HEAVY = { heavy: true };

/** A query that is within the limits. */
export interface Screened {
  readonly query: string;
  readonly heavy: boolean;
  readonly document?: DocumentNode;
}

function parsed(query: string): DocumentNode | undefined {
  try {
    return parse(query, { maxTokens: REQUEST_LIMITS.tokens, noLocation: true });
  } catch (error) {
    // Apollo words the syntax error, with its place.
    if (error instanceof GraphQLError) return undefined;
    throw error instanceof RangeError
      ? new Refusal(
          'LIMIT_EXCEEDED',
          `The query has more than the limit of ${REQUEST_LIMITS.depth} levels of depth.`,
        )
      : error;
  }
}

function selectsHeavyField(document: DocumentNode, schema: GraphQLSchema): boolean {
  const types = new TypeInfo(schema);
  let heavy = false;
  const visitor = {
    Field: () => void (heavy ||= types.getFieldDef()?.extensions.heavy === true),
    Argument: () => false,
  };
  visit(document, visitWithTypeInfo(types, visitor));
  return heavy;
}

/** Checks a query against the limits, respells its literals and weighs it. */
export function screen(query: string, schema: GraphQLSchema): Screened {
  const document = parsed(query);
  if (!document) return { query, heavy: false };
  const { fields, aliases } = measure(document);
  const heavy =
    fields > INLINE_LIMITS.fields || aliases > INLINE_LIMITS.aliases || selectsHeavyField(document, schema);
  const respelled = respellDocument(document, schema);
  return { query: respelled === document ? query : print(respelled), heavy, document };
}

/** The type of each variable of the operation that will run. */
export function variableTypes(
  { document }: Screened,
  operationName: unknown,
  schema: GraphQLSchema,
): [string, GraphQLNamedType][] {
  const operation = document?.definitions
    .filter((node) => node.kind === Kind.OPERATION_DEFINITION)
    .find((node) => !operationName || node.name?.value === operationName);
  return (operation?.variableDefinitions ?? []).flatMap(({ variable, type }) => {
    const named = getNamedType(typeFromAST(schema, type));
    return named ? [[variable.name.value, named]] : [];
  });
}
