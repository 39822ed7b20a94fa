// Measures each speed and memory target beside its baseline, and exits 1 if one is missed.
// Name benchmarks to run only those; requests needs manyRecords before it.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { coldStart, manyElements, manyRecords } from './command.mjs';
import { evaluation } from './evaluation.mjs';
import { requests } from './server.mjs';

// The evaluation runs in this process and leaves it large, so it comes last.
const BENCHMARKS = { coldStart, manyElements, manyRecords, requests, evaluation };

const named = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'charline-bench-'));
console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
try {
  for (const benchmark of named.length > 0 ? named : Object.keys(BENCHMARKS))
    for (const { name, detail, value, limit } of await BENCHMARKS[benchmark](folder)) {
      const figure = `${Number(value.toPrecision(3))}${limit ? ` of ${limit}` : ''}`;
      const verdict = value > limit ? 'MISSED' : limit ? 'ok' : '';
      console.log(`${verdict.padEnd(8)}${name.padEnd(54)}${figure.padEnd(14)}${detail}`);
      if (value > limit) process.exitCode = 1;
    }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
