import { availableParallelism } from 'node:os';
import { packagePath } from '@charline/knowledge';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import type { Response } from 'express';
import { Piscina } from 'piscina';
import { REQUEST_LIMITS } from '../limits';
import { Refusal } from '../refusal';
import type { Reply } from '../reply';
import type { Task } from '../worker';
import { send } from './send';

/** At least two, so that one long job does not hold up every other. */
const THREADS = Math.max(2, Math.min(4, availableParallelism() - 1));

function explained(error: unknown): unknown {
  if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') return error;
  return new Refusal('LIMIT_EXCEEDED', 'The answer needs too much memory. Ask for fewer elements or fields.');
}

/** Runs heavy work in a few threads, which start when they are first needed. */
@Injectable()
export class WorkerPool implements OnApplicationShutdown {
  private readonly pool = new Piscina<Task, Reply | undefined>({
    filename: packagePath('dist', 'api-worker.js'),
    name: 'work',
    minThreads: 0,
    maxThreads: THREADS,
    idleTimeout: Infinity,
    // A thread that waits on atomics could not keep its connection to the store alive.
    atomics: 'disabled',
    resourceLimits: { maxOldGenerationSizeMb: REQUEST_LIMITS.workerHeapMegabytes },
  });

  /** Runs a job and sends its reply. A job whose client has left before its turn is not run. */
  async answer(job: Task['job'], response: Response): Promise<void> {
    if (this.pool.queueSize >= REQUEST_LIMITS.waitingForWorker) {
      response.setHeader('retry-after', '5');
      throw new Refusal('BUSY', 'The server has too much heavy work waiting. Try again shortly.');
    }
    const abandoned = new Uint8Array(new SharedArrayBuffer(1));
    response.once('close', () => Atomics.store(abandoned, 0, 1));
    const reply = await this.pool.run({ job, abandoned }).catch((error) => Promise.reject(explained(error)));
    if (reply) send(response, reply);
  }

  onApplicationShutdown(): Promise<void> {
    return this.pool.close();
  }
}
