// The entry of each thread of the worker pool.
import { move, transferableSymbol, valueSymbol } from 'piscina';
import { download, type DownloadRequest } from './download';
import { Executor, type GraphRequest } from './graphql/executor';
import { startGraph } from './graphql/standalone';
import { errorReply, type Reply } from './reply';
import { NarrativeResolver } from './resolvers/narrative.resolver';

export interface Task {
  readonly job: { readonly graphql: GraphRequest } | { readonly download: DownloadRequest };
  /** Shared with the server, which sets it to 1 if the client leaves. */
  readonly abandoned: Uint8Array;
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
  return move({
    [transferableSymbol]: [bytes.buffer],
    [valueSymbol]: { ...head, body: bytes },
  } as never);
}

export async function work(task: Task) {
  if (Atomics.load(task.abandoned, 0) === 1) return undefined;
  return transferable(await run(task).catch(errorReply));
}
