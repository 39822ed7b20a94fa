// Bundles GraphiQL, its editor and the example queries into dist/explorer, so that it loads nothing from outside.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { writeLicences } from './licences.mjs';

const SOURCE = 'apps/api/explorer';
const examples = readdirSync(`${SOURCE}/examples`)
  .sort()
  .map((name) => readFileSync(`${SOURCE}/examples/${name}`, 'utf8'));

/** GraphiQL's style sheet embeds two fonts without their licences. The system's fonts serve as well. */
const systemFonts = {
  name: 'system-fonts',
  setup: (bundler) =>
    bundler.onLoad({ filter: /graphiql[\\/]dist[\\/]style\.css$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(
        /@font-face\s*\{\s*font-family:\s*(Roboto|Fira Code)[^}]*\}/g,
        '',
      ),
      loader: 'css',
    })),
};

rmSync('dist/explorer', { recursive: true, force: true });
const bundle = await build({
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
  metafile: true,
  plugins: [systemFonts],
  loader: { '.html': 'copy', '.ttf': 'file' },
  define: { EXAMPLES: JSON.stringify(examples), 'process.env.NODE_ENV': '"production"' },
  logLevel: 'warning',
});
writeLicences('dist/explorer/licenses.txt', [bundle]);
