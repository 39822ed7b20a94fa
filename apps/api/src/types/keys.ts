import { type GraphQLSchema, isObjectType } from 'graphql';

/** The one type whose id names the same thing in every answer. */
const STORED_RECORD = 'Assembly';

const REASON =
  'Use key, which has the same value. It is not unique, and a client that caches by id mixes up the results that share it.';

/**
 * Gives each type that has an `id` a `key` of the same value, and deprecates the `id`. Apollo Client and its like
 * take objects of one type and id for one object, so a failing `nds` route would read as another element's passing one.
 */
export function withKeys(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    const fields = type.getFields();
    if (!fields.id || type.name === STORED_RECORD) continue;
    if (fields.key) throw new Error(`${type.name} has an id, so the name key is taken. Rename that field.`);
    fields.key = { ...fields.id, name: 'key', resolve: ({ id }: { id: unknown }) => id };
    fields.id.deprecationReason = REASON;
  }
  return schema;
}
