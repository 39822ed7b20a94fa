import { GraphQLSchemaHost } from '@nestjs/graphql';
import { printSchema } from 'graphql';
import { startGraph } from './graphql/standalone';

/** The API's schema in the GraphQL schema language. */
export async function schemaText(): Promise<string> {
  const app = await startGraph();
  const text = printSchema(app.get(GraphQLSchemaHost).schema);
  await app.close();
  return `# Written by scripts/graphql-schema.mjs. Do not edit.\n\n${text}\n`;
}
