import type { Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

const GRACE_MILLISECONDS = 60_000;

/**
 * Returns a function that stops `server` once the requests in flight are answered.
 * `close()` alone would wait on connections that a browser opened ahead of need, and cut off a reply still being sent.
 */
export function drainer(server: Server): () => Promise<void> {
  const inFlight = new Set<ServerResponse>();
  let onIdle: (() => void) | undefined;
  server.prependListener('request', (_request, response: ServerResponse) => {
    inFlight.add(response);
    if (onIdle) response.shouldKeepAlive = false;
    response.once('close', () => {
      inFlight.delete(response);
      if (inFlight.size === 0) onIdle?.();
    });
  });
  return async () => {
    server.on('connection', (socket: Socket) => socket.destroy());
    for (const response of inFlight) response.shouldKeepAlive = false;
    await new Promise<void>((resolve) => {
      onIdle = resolve;
      if (inFlight.size === 0) resolve();
      setTimeout(resolve, GRACE_MILLISECONDS).unref();
    });
    server.close();
    server.closeAllConnections();
  };
}
