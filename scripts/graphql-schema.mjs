// Writes schema/charline.graphql from the resolvers. With --check, exits 1 if the committed file is stale.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { build } from 'esbuild';

const FILE = 'schema/charline.graphql';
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

if (!process.argv.includes('--check')) writeFileSync(FILE, schema);
else if (!existsSync(FILE) || readFileSync(FILE, 'utf8') !== schema) {
  console.error(`${FILE} is stale. Run: node scripts/graphql-schema.mjs`);
  process.exitCode = 1;
}
