import { mkdirSync, rmSync, statSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';

const POLL_MILLISECONDS = 2;
/** Whoever has been inside for longer was killed, or is too busy to be leaving just now. */
const STALE_MILLISECONDS = 2_000;

/** False where no folder can be made, as on a read-only disk. */
async function enter(marker: string): Promise<boolean> {
  for (;;) {
    try {
      mkdirSync(marker);
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') return false;
    }
    const since = statSync(marker, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Math.abs(Date.now() - since) < STALE_MILLISECONDS) await pause(POLL_MILLISECONDS);
    else if (!leave(marker)) return false;
  }
}

function leave(marker: string): boolean {
  try {
    rmSync(marker, { recursive: true, force: true });
    return true;
  } catch {
    return false;
  }
}

/**
 * Lets processes and threads at an LMDB file one at a time, by a folder that marks it as in use. The last to close
 * the file destroys its mutexes, and one that opens it at that instant fails. The data rests on LMDB's locks, not on this.
 */
export async function oneAtATime<T>(marker: string, work: () => Promise<T>): Promise<T> {
  const entered = await enter(marker);
  try {
    return await work();
  } finally {
    if (entered) leave(marker);
  }
}
