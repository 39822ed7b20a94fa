// Builds the command, the library and the web app into dist/. Name parts to build only those: node, web, types.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const run = (script, ...args) => execFileSync(process.execPath, [script, ...args], { stdio: 'inherit' });

const PARTS = {
  async node() {
    const options = {
      bundle: true,
      platform: 'node',
      target: 'node20.19',
      packages: 'external',
      outdir: 'dist',
      logLevel: 'warning',
      // A lazy import becomes a lazy require, which starts faster than the module loader.
      supported: { 'dynamic-import': false },
    };
    const workers = { 'api-worker': 'apps/api/src/worker.ts' };
    await Promise.all([
      build({
        ...options,
        entryPoints: { charline: 'apps/cli/src/main.ts' },
        banner: { js: '#!/usr/bin/env node' },
      }),
      build({
        ...options,
        entryPoints: {
          index: 'apps/library/src/index.ts',
          ...Object.fromEntries(Object.entries(workers).filter(([, file]) => existsSync(file))),
        },
      }),
    ]);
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
