// Installs what is missing and builds what is stale, so that a fresh clone needs only Node.
// Arguments name the parts that are needed (see build.mjs); --force builds them even if they are fresh.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SOURCES = ['apps', 'libs', 'examples', 'scripts'];
const SETTINGS = ['package.json', 'package-lock.json', 'tsconfig.json'];
const STAMPS = 'dist/.built.json';

const readJson = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined);

function stop(message) {
  console.error(`charline: ${message}`);
  process.exit(1);
}

/** All output goes to standard error, since npm pack and npm start have uses for the other. */
const succeeds = (command, args, options) =>
  spawnSync(command, args, { stdio: ['ignore', 2, 2], ...options }).status === 0;

function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19) || major === 21 || (major === 22 && minor < 12))
    stop(`Node 20.19, 22.12 or later is needed; this is ${process.version}.`);
}

function install() {
  const { dependencies, devDependencies } = readJson('package.json');
  const locked = readJson('package-lock.json').packages;
  const present = (name) =>
    readJson(`node_modules/${name}/package.json`)?.version === locked[`node_modules/${name}`]?.version;
  if (Object.keys({ ...dependencies, ...devDependencies }).every(present)) return;
  console.error('Installing dependencies...');
  const args = ['install', '--no-save', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  // The flags of the npm command that started this script are inherited.
  args.push('--global=false', '--dry-run=false', '--loglevel=error');
  if (!succeeds('npm', args, { shell: process.platform === 'win32' }))
    stop('the dependencies could not be installed. See the error above.');
}

function fingerprint() {
  const files = SOURCES.filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && !/\.spec\.tsx?$/.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((file) => !file.includes('node_modules'));
  const hash = createHash('sha256');
  for (const file of [...SETTINGS, ...files.sort()]) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

function build(parts, force) {
  const [stamps, current] = [readJson(STAMPS) ?? {}, fingerprint()];
  const stale = parts.filter((part) => force || stamps[part] !== current);
  if (stale.length === 0) return;
  console.error('Building...');
  if (!succeeds(process.execPath, ['scripts/build.mjs', ...stale]))
    stop('the build failed. See the error above.');
  for (const part of stale) stamps[part] = current;
  writeFileSync(STAMPS, JSON.stringify(stamps));
}

const args = process.argv.slice(2);
checkNode();
install();
build(
  args.filter((arg) => arg !== '--force'),
  args.includes('--force'),
);
