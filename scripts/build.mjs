// Builds the command, the library and the web app into dist/. Name parts to build only those: node, web, types.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const run = (script, ...args) => execFileSync(process.execPath, [script, ...args], { stdio: 'inherit' });

/** Every command loads these. As a hundred separate files they would take most of its time. */
const BUNDLED = ['commander', 'env-paths', 'fastest-levenshtein', 'js-yaml', 'json-rules-engine', 'zod'];

/** Zod's namespace holds its messages in fifty languages, of which only English is used. */
const englishOnly = {
  name: 'english-only',
  setup: (bundler) =>
    bundler.onLoad({ filter: /zod[\\/]v4[\\/]locales[\\/]index\.js$/ }, () => ({
      contents: "export { default as en } from './en.js';",
    })),
};

/** The licence of each package that has code in a bundle. */
function licencesOf(bundles) {
  const files = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  return [...new Set(folders)].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} has no licence file, so it cannot be bundled.`);
    return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`;
  });
}

const PARTS = {
  async node() {
    const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
    const options = {
      bundle: true,
      platform: 'node',
      target: 'node20.19',
      external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
      plugins: [englishOnly],
      metafile: true,
      outdir: 'dist',
      logLevel: 'warning',
      // A lazy import becomes a lazy require, which starts faster than the module loader.
      supported: { 'dynamic-import': false },
    };
    const bundles = await Promise.all([
      build({
        ...options,
        entryPoints: { charline: 'apps/cli/src/main.ts' },
        banner: { js: '#!/usr/bin/env node' },
      }),
      build({
        ...options,
        entryPoints: { index: 'apps/library/src/index.ts', 'api-worker': 'apps/api/src/worker.ts' },
      }),
    ]);
    writeFileSync('dist/BUNDLED-LICENSES.txt', licencesOf(bundles).join(`\n${'-'.repeat(80)}\n\n`));
    chmodSync('dist/charline.js', 0o755);
  },
  async web() {
    if (existsSync('apps/web/vite.config.mts'))
      run(
        'node_modules/vite/bin/vite.js',
        'build',
        '--config',
        'apps/web/vite.config.mts',
        '--logLevel',
        'warn',
      );
    if (existsSync('scripts/build-explorer.mjs')) run('scripts/build-explorer.mjs');
  },
  types() {
    rmSync('dist/types', { recursive: true, force: true });
    run('node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json');
    run('node_modules/tsc-alias/dist/bin/index.js', '-p', 'tsconfig.types.json');
  },
};

const named = process.argv.slice(2);
for (const part of named.length > 0 ? named : Object.keys(PARTS)) await PARTS[part]();
