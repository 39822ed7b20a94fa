import { availableParallelism } from 'node:os';
import { packagePath } from '@charline/knowledge';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import type { Response } from 'express';
import { Piscina } from 'piscina';
import { JobState, type Progress } from '../job-state';
import { REQUEST_LIMITS } from '../limits';
import { Refusal } from '../refusal';
import type { Outcome, Task } from '../worker';
import { send } from './send';

/** At least two, so that one long job does not hold up every other. */
const THREADS = Math.max(2, Math.min(4, availableParallelism() - 1));

function explained(error: unknown): unknown {
  if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') return error;
  return new Refusal('LIMIT_EXCEEDED', 'The answer needs too much memory. Ask for fewer elements or fields.');
}

/** A thread seldom gives memory back while it lives, so none that holds more than this is kept. */
const MOST_BYTES_HELD = 160 * 2 ** 20;
const IDLE_MILLISECONDS = 60_000;

const newPool = () =>
  new Piscina<Task, Outcome | undefined>({
    filename: packagePath('dist', 'api-worker.js'),
    name: 'work',
    minThreads: 0,
    maxThreads: THREADS,
    idleTimeout: IDLE_MILLISECONDS,
    // A thread that waits on atomics could not keep its connection to the store alive.
    atomics: 'disabled',
    resourceLimits: { maxOldGenerationSizeMb: REQUEST_LIMITS.workerHeapMegabytes },
  });

/** Runs heavy work in a few threads, which start when they are needed and end when they are idle. */
@Injectable()
export class WorkerPool implements OnApplicationShutdown {
  private pool = newPool();
  private swollen = false;
  /** The jobs that wait or run, each with the `run` that its request's address gave. */
  private readonly jobs = new Map<JobState, unknown>();

  /** Runs a job and sends its reply. A job whose client has left before its turn is not run. */
  async answer(job: Task['job'], response: Response): Promise<void> {
    if (this.pool.queueSize >= REQUEST_LIMITS.waitingForWorker) {
      response.setHeader('retry-after', '5');
      throw new Refusal('BUSY', 'The server has too much heavy work waiting. Try again shortly.');
    }
    const state = new JobState();
    response.once('close', () => state.abandon());
    this.jobs.set(state, response.req.query.run);
    try {
      const outcome = await this.pool.run({ job, state: state.cells });
      if (!outcome) return;
      this.swollen ||= outcome.heldBytes > MOST_BYTES_HELD;
      send(response, outcome);
    } catch (error) {
      throw explained(error);
    } finally {
      this.jobs.delete(state);
      if (this.swollen && this.jobs.size === 0) await this.renew();
    }
  }

  progressOf(run: string): Progress | undefined {
    return [...this.jobs].find(([, name]) => name === run)?.[0].progress;
  }

  private renew(): Promise<void> {
    const old = this.pool;
    this.pool = newPool();
    this.swollen = false;
    return old.destroy();
  }

  onApplicationShutdown(): Promise<void> {
    return this.pool.close();
  }
}
