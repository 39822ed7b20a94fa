import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { PDFDocument } from '@cantoo/pdf-lib';
import { COMMAND, node, storeAt, written } from './command.mjs';
import { project } from './inputs.mjs';
import { residentMegabytes } from './memory.mjs';
import { withServer } from './server.mjs';
import { milliseconds, ratio } from './timing.mjs';

const MOST_ELEMENTS = 20_000;
const SAMPLE_MILLISECONDS = 100;
const SETTLE_MILLISECONDS = 2_000;

/** The time of `report` to PDF, its pages, and the peak memory of it and its typesetter together. */
async function reportCost(file, output, env) {
  const start = performance.now();
  const command = spawn(process.execPath, [COMMAND, 'report', file, '-o', output], {
    env,
    stdio: ['ignore', 'ignore', 2],
  });
  let megabytes = 0;
  const sampler = setInterval(
    () => (megabytes = Math.max(megabytes, residentMegabytes(command.pid))),
    SAMPLE_MILLISECONDS,
  );
  const [status] = await once(command, 'exit');
  const time = performance.now() - start;
  clearInterval(sampler);
  if (status !== 0) throw new Error(`report ${file} failed.`);
  return { time, megabytes, pages: (await PDFDocument.load(readFileSync(output))).getPageCount() };
}

async function reportOn(folder, count, limits) {
  const file = written(folder, 'unlike.json', project(count, { unlike: true }));
  const env = storeAt(folder, 'empty');
  const check = await milliseconds(() => node([COMMAND, 'check', file, '--json'], env));
  const { time, megabytes, pages } = await reportCost(file, join(folder, 'narrative.pdf'), env);
  const elements = `${count.toLocaleString('en-US')} elements`;
  return [
    ratio(`report to PDF / check --json, ${elements}`, time, check, limits.time),
    { name: `Peak MB of report, ${elements}`, detail: '', value: megabytes, limit: limits.megabytes },
    { name: `Pages for ${elements}`, detail: '', value: pages, limit: limits.pages },
  ];
}

export const reports = async (folder) => [
  ...(await reportOn(folder, 200, { time: 5, megabytes: 1_024, pages: 120 })),
  ...(await reportOn(folder, 2_000, { time: 5, megabytes: 1_024 })),
];

export const longestReport = (folder) => reportOn(folder, MOST_ELEMENTS, { megabytes: 2_048 });

export const serverMemory = (folder) =>
  withServer(storeAt(folder, 'served'), async (ask, pid) => {
    const after = async (count) => {
      const text = JSON.stringify(project(count, { unlike: true }));
      await ask('query ($text: String) { narrative(text: $text, format: PDF) { base64 } }', { text });
      await pause(SETTLE_MILLISECONDS);
      return residentMegabytes(pid);
    };
    const [small, large] = [await after(1), await after(2_000)];
    return [ratio("Server's memory after a PDF of 2,000 elements / of 1", large, small, 1.5, 'MB')];
  });
