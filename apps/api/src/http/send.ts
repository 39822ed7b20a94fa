import type { ServerResponse } from 'node:http';
import type { Reply } from '../reply';

export function send(response: ServerResponse, { status, headers, body }: Reply): void {
  response
    .writeHead(status, { 'cache-control': 'no-store', ...headers, 'content-length': Buffer.byteLength(body) })
    .end(body);
}
