// Writes docs/validation.md and its plot by running the published examples through the library.
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { build } from 'esbuild';
import { generate } from './generate.mjs';

// The examples are shared with the tests, and so are TypeScript.
const { outputFiles } = await build({
  entryPoints: ['scripts/validation/page.ts'],
  bundle: true,
  platform: 'node',
  packages: 'external',
  supported: { 'dynamic-import': false },
  write: false,
});
const bundle = { exports: {} };
const load = compileFunction(outputFiles[0].text, ['module', 'require', '__dirname']);
load(bundle, createRequire(import.meta.url), import.meta.dirname);

const { page, plot } = await bundle.exports.validation();
await generate('docs/validation.md', page);
await generate('docs/images/clt-fire-tests.svg', plot);
