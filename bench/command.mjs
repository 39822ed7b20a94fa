import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { dump } from 'js-yaml';
import { project, records } from './inputs.mjs';
import { milliseconds, ratio, sideBySide } from './timing.mjs';

const commandIn = (checkout) => resolve(checkout, 'dist/charline.js');
export const COMMAND = commandIn('.');

/** The environment of a command with a store of its own under `folder`, and nothing that slows the start of Node. */
export function storeAt(folder, name) {
  const { MONGODB_URI, CHARLINE_TOKEN, NODE_OPTIONS, NODE_EXTRA_CA_CERTS, ...env } = process.env;
  return { ...env, CHARLINE_DATA_DIR: join(folder, name) };
}

export function node(args, env) {
  const { status, stderr } = spawnSync(process.execPath, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
  // Status 1 is a verdict, but Node also gives it for a crash.
  if (status !== 0 && (status !== 1 || stderr.length > 0))
    throw new Error(`${args.join(' ')} failed: ${stderr}`);
}

export function written(folder, name, content) {
  writeFileSync(
    join(folder, name),
    name.endsWith('.json') ? JSON.stringify(content) : dump(content, { noRefs: true }),
  );
  return join(folder, name);
}

/** The time and peak memory of one whole command. */
async function cost(folder, args, env) {
  const peak = join(folder, 'peak');
  const probe = join(folder, 'probe.cjs');
  const write = `require('fs').writeFileSync(${JSON.stringify(peak)}, String(process.resourceUsage().maxRSS))`;
  writeFileSync(probe, `process.on('exit', () => ${write});`);
  const time = await milliseconds(() => node(['--require', probe, COMMAND, ...args], env));
  return { time, megabytes: Number(readFileSync(peak, 'utf8')) / 1024 };
}

const tenfold = (name, small, large) => [
  ratio(`${name}: time, 10,000 / 1,000`, large.time, small.time, 10),
  ratio(`${name}: memory, 10,000 / 1,000`, large.megabytes, small.megabytes, 10, 'MB'),
];

export async function coldStart(folder) {
  const [file, env] = [written(folder, 'one.yaml', project(1)), storeAt(folder, 'empty')];
  const [check, bare] = await sideBySide(
    [() => node([COMMAND, 'check', file], env), () => node(['-e', '0'], env)],
    { runs: 15, warmUps: 1 },
  );
  return [ratio('Cold check of one element / node -e 0', check, bare, 12)];
}

/** Side by side with the command of another built checkout, if one is given. */
export async function mixedElements(folder, other) {
  const [file, env] = [written(folder, 'mixed.yaml', project(2_000)), storeAt(folder, 'empty')];
  const commands = other ? [COMMAND, commandIn(other)] : [COMMAND];
  const [ours, theirs] = await sideBySide(
    commands.map((command) => () => node([command, 'check', file, '--json'], env)),
    { runs: 5 },
  );
  return [
    other
      ? ratio('check --json on 2,000 elements / the other checkout', ours, theirs, 2)
      : { name: 'Seconds for check --json on 2,000 elements', detail: '', value: ours / 1000 },
  ];
}

export async function manyElements(folder) {
  const costs = [];
  for (const count of [1_000, 10_000]) {
    const file = written(folder, 'many.yaml', project(count));
    costs.push(await cost(folder, ['check', file, '--json'], storeAt(folder, 'empty')));
  }
  const peak = { name: 'Peak MB for 10,000 elements', detail: '', value: costs[1].megabytes, limit: 500 };
  return [...tenfold('check --json', ...costs), peak];
}

export async function manyRecords(folder) {
  const file = written(folder, 'hundred.yaml', project(100));
  const [imports, searches, checks] = [[], [], []];
  for (const count of [1_000, 10_000]) {
    const env = storeAt(folder, `records-${count}`);
    imports.push(
      await cost(folder, ['assemblies', 'import', written(folder, 'tests.json', records(count))], env),
    );
    searches.push(await cost(folder, ['assemblies', 'search', '2 hour 5-ply CLT floor'], env));
    checks.push(await cost(folder, ['check', file, '--json'], env));
  }
  return [
    ...tenfold('Import of records', ...imports),
    ...tenfold('Search of records', ...searches),
    ...tenfold('100 elements against records', ...checks),
  ];
}
