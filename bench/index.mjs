// Measures each speed and memory target beside its baseline, and exits 1 if one is missed.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { coldStart, manyElements, manyRecords, mixedElements } from './command.mjs';
import { longestReport, reports, serverMemory } from './narrative.mjs';
import { requests, searches } from './server.mjs';

const BENCHMARKS = {
  mixedElements,
  coldStart,
  manyElements,
  manyRecords,
  requests,
  searches,
  reports,
  longestReport,
  serverMemory,
};

const bench = new Command('npm run bench --')
  .argument('[checkout]', 'another checkout, built, to time side by side')
  .addOption(new Option('--only <names...>', 'the benchmarks to run').choices(Object.keys(BENCHMARKS)))
  .parse();
const [other] = bench.args;
if (other && !existsSync(join(other, 'dist/charline.js')))
  bench.error(`${other} has no dist/charline.js. Run npm run build there.`);

const folder = mkdtempSync(join(tmpdir(), 'charline-bench-'));
console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
try {
  for (const benchmark of bench.opts().only ?? Object.keys(BENCHMARKS))
    for (const { name, detail, value, limit } of await BENCHMARKS[benchmark](folder, other)) {
      const figure = `${Number(value.toPrecision(3))}${limit ? ` of ${limit}` : ''}`;
      const verdict = value > limit ? 'MISSED' : limit ? 'ok' : '';
      console.log(`${verdict.padEnd(8)}${name.padEnd(54)}${figure.padEnd(14)}${detail}`);
      if (value > limit) process.exitCode = 1;
    }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
