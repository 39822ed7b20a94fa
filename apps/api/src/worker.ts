// The entry of each thread of the worker pool.
import { getHeapStatistics } from 'node:v8';
import { move, transferableSymbol, valueSymbol } from 'piscina';
import { download, type DownloadRequest } from './download';
import { Executor } from './graphql/executor';
import type { GraphRequest } from './graphql/parameters';
import { startGraph } from './graphql/standalone';
import { JobState, thread } from './job-state';
import { errorReply, type Reply } from './reply';
import { NarrativeResolver } from './resolvers/narrative.resolver';

export interface Task {
  readonly job: { readonly graphql: GraphRequest } | { readonly download: DownloadRequest };
  readonly state: JobState['cells'];
}

export interface Outcome extends Reply {
  /** What the thread holds now that the job is done. */
  readonly heldBytes: number;
}

const graph = startGraph();

async function run({ job }: Task): Promise<Reply> {
  const app = await graph;
  return 'graphql' in job
    ? app.get(Executor).answer(job.graphql)
    : download(job.download, app.get(NarrativeResolver));
}

/** Hands the body over as bytes without a copy: a large one would otherwise hold up the server's thread. */
function transferable({ body, ...head }: Reply) {
  const bytes = typeof body === 'string' ? new TextEncoder().encode(body) : new Uint8Array(body);
  const { total_physical_size: heap, external_memory: buffers } = getHeapStatistics();
  return move({
    [transferableSymbol]: [bytes.buffer],
    [valueSymbol]: { ...head, body: bytes, heldBytes: heap + buffers },
  } as never);
}

export async function work(task: Task) {
  thread.job = new JobState(task.state);
  if (thread.job.abandoned) return undefined;
  return transferable(await run(task).catch(errorReply));
}
