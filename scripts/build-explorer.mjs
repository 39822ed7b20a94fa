// Bundles GraphiQL, its editor and the example queries into dist/explorer, so that it loads nothing from outside.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const SOURCE = 'apps/api/explorer';
const examples = readdirSync(`${SOURCE}/examples`)
  .sort()
  .map((name) => readFileSync(`${SOURCE}/examples/${name}`, 'utf8'));

rmSync('dist/explorer', { recursive: true, force: true });
await build({
  entryPoints: {
    index: `${SOURCE}/index.html`,
    main: `${SOURCE}/main.mjs`,
    'editor.worker': 'monaco-editor/editor/editor.worker.js',
    'json.worker': 'monaco-editor/languages/features/json/json.worker.js',
    'graphql.worker': 'monaco-graphql/esm/graphql.worker.js',
  },
  outdir: 'dist/explorer',
  bundle: true,
  format: 'esm',
  minify: true,
  loader: { '.html': 'copy', '.ttf': 'file' },
  define: { EXAMPLES: JSON.stringify(examples), 'process.env.NODE_ENV': '"production"' },
  logLevel: 'warning',
});
