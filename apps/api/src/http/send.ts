import type { Response } from 'express';
import { GRAPHQL_RESPONSE_TYPE, JSON_TYPE, type Reply } from '../reply';

/** A client shows the errors of a refusal only if it comes in GraphQL's own media type, which older ones do not know. */
function negotiated({ req }: Response, headers: Reply['headers']): Reply['headers'] {
  if (headers['content-type'] !== GRAPHQL_RESPONSE_TYPE) return headers;
  return { ...headers, 'content-type': req.accepts(JSON_TYPE, GRAPHQL_RESPONSE_TYPE) || JSON_TYPE };
}

export function send(response: Response, { status, headers, body }: Reply): void {
  response
    .writeHead(status, {
      'cache-control': 'no-store',
      ...negotiated(response, headers),
      'content-length': Buffer.byteLength(body),
    })
    .end(body);
}
