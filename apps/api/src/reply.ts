import { refusalFor } from './refusal';

/** An HTTP response as plain data, which a worker can hand back. */
export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string | Uint8Array;
}

export function errorReply(error: unknown): Reply {
  const refusal = refusalFor(error);
  return {
    status: refusal.status,
    headers: { 'content-type': 'application/json; charset=utf-8' },
    body: JSON.stringify({ errors: [refusal.formatted()] }),
  };
}
