import { refusalFor } from './refusal';

/** An HTTP response as plain data, which a worker can hand back. */
export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string | Uint8Array;
}

export const JSON_TYPE = 'application/json; charset=utf-8';
export const GRAPHQL_RESPONSE_TYPE = 'application/graphql-response+json; charset=utf-8';

export const jsonReply = (status: number, value: unknown, type = JSON_TYPE): Reply => ({
  status,
  headers: { 'content-type': type },
  body: JSON.stringify(value),
});

export function errorReply(error: unknown): Reply {
  const refusal = refusalFor(error);
  return jsonReply(refusal.status, { errors: [refusal.formatted()] }, GRAPHQL_RESPONSE_TYPE);
}
