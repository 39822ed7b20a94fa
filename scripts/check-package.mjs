// Installs the package in an empty folder and uses it as a user would. It needs the npm registry.
// The packed file is tried by default; with --git, this repository's last commit by its git URL.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const folder = mkdtempSync(join(tmpdir(), 'charline-package-'));
const { MONGODB_URI, CHARLINE_TOKEN, ...inherited } = process.env;
const env = { ...inherited, CHARLINE_DATA_DIR: join(folder, 'data') };
const command = join(folder, 'node_modules/.bin/charline');

const run = (file, args, cwd = folder) =>
  execFileSync(file, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

function install() {
  const source = process.argv.includes('--git')
    ? `git+${pathToFileURL('.').href}`
    : join(folder, JSON.parse(run('npm', ['pack', '--json', '--pack-destination', folder], '.'))[0].filename);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', source]);
}

function useCommands() {
  run(command, ['init', 'project.yaml']);
  assert.equal(JSON.parse(run(command, ['check', 'project.yaml', '--json'])).status, 'satisfied');
  for (const [name, start] of [
    ['narrative.pdf', '%PDF'],
    ['narrative.docx', 'PK'],
  ]) {
    run(command, ['report', 'project.yaml', '-o', name]);
    assert.ok(readFileSync(join(folder, name), 'latin1').startsWith(start), name);
  }
  assert.ok(JSON.parse(run(command, ['assemblies', 'search', 'clt floor', '--json'])).totalCount > 0);
}

async function useServer() {
  const server = spawn(command, ['serve', '--port', '0'], { cwd: folder, env, stdio: ['ignore', 'pipe', 2] });
  const exit = once(server, 'exit');
  try {
    const address = await new Promise((found, failed) => {
      server.stdout.on('data', (line) => {
        const [url] = /http:\/\/[\w.]+:\d+/.exec(line) ?? [];
        if (url) found(url);
      });
      exit.then(() => failed(new Error('The server stopped before it printed its address.')));
    });
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(address)).text());
    assert.match((await fetch(new URL(script, address))).headers.get('content-type'), /javascript/);
    const response = await fetch(`${address}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({
        query: 'query ($text: String!) { evaluateDocument(text: $text) { status } }',
        variables: { text: readFileSync(join(folder, 'project.yaml'), 'utf8') },
      }),
    });
    assert.match((await response.json()).data.evaluateDocument.status, /^satisfied$/i);
  } finally {
    server.kill();
    await exit;
  }
}

function useLibrary() {
  const program = `
    import { evaluate, type Evaluation } from 'charline';
    import { cachePolicy } from 'charline/apollo';
    if (cachePolicy.dataIdFromObject() !== false) throw new Error('The cache policy is not the shipped one.');
    evaluate({ elements: [{ id: 'W1', kind: 'wall', product: 'clt', rating: '0 h' }] }).then((result: Evaluation) => {
      // @ts-expect-error The types are real ones.
      result.elements[0].noSuchField;
      console.log(result.elements[0].recommended);
    });`;
  for (const name of ['use.mts', 'use.cts']) writeFileSync(join(folder, name), program);
  const compiler = resolve('node_modules/typescript/bin/tsc');
  run(process.execPath, [compiler, '--strict', '--module', 'nodenext', 'use.mts', 'use.cts']);
  for (const name of ['use.mjs', 'use.cjs']) assert.equal(run(process.execPath, [name]), 'no-rating\n');
}

try {
  install();
  useCommands();
  await useServer();
  useLibrary();
  console.log(
    'The installed package works: init, check, report, serve, and the library from ESM and CommonJS.',
  );
} finally {
  rmSync(folder, { recursive: true, force: true });
}
