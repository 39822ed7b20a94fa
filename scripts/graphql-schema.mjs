// Writes the GraphQL schema from the resolvers.
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { generate } from './generate.mjs';

const bundle = resolve('dist/print-schema.js');

await build({
  entryPoints: ['apps/api/src/print-schema.ts'],
  outfile: bundle,
  bundle: true,
  platform: 'node',
  packages: 'external',
  logLevel: 'warning',
});
const schema = await createRequire(import.meta.url)(bundle).schemaText();
rmSync(bundle);
await generate('schema/charline.graphql', schema);
