import { refusalFor } from './refusal';

/** An HTTP response as plain data, which a worker can hand back. */
export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string | Uint8Array;
}

export const jsonReply = (status: number, value: unknown): Reply => ({
  status,
  headers: { 'content-type': 'application/json; charset=utf-8' },
  body: JSON.stringify(value),
});

export function errorReply(error: unknown): Reply {
  const refusal = refusalFor(error);
  return jsonReply(refusal.status, { errors: [refusal.formatted()] });
}
