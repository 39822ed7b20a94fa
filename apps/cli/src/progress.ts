/** A run shorter than this shows nothing. */
const QUIET_MILLISECONDS = 400;
const REDRAW_MILLISECONDS = 100;
const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

export type Progress = (done: number, total: number) => void;

/** Runs `work` with a bar on standard error where that is a terminal, and takes the bar away afterwards. */
export async function withProgress<T>(
  work: (onProgress?: Progress) => Promise<T>,
  terminal: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr,
  activity = 'Checking',
): Promise<T> {
  if (!terminal.isTTY || process.env.TERM === 'dumb') return work();
  let due = Date.now() + QUIET_MILLISECONDS;
  let drawn = false;
  try {
    return await work((done, total) => {
      if (Date.now() < due) return;
      due = Date.now() + REDRAW_MILLISECONDS;
      drawn = true;
      const bar = '#'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '.');
      terminal.write(`${CLEAR_LINE}${activity} [${bar}] ${done} of ${total}`);
    });
  } finally {
    if (drawn) terminal.write(CLEAR_LINE);
  }
}
