import { checkFileSize } from '@charline/input/decode';
import type { Problem } from '@charline/input/problems';
import { cell } from '../cell';

const TOKEN_KEY = 'charline.token';

/** A request that failed. `problems` is what was wrong with the input, where that was the cause. */
export class RequestError extends Error {
  constructor(
    message: string,
    readonly problems: readonly Problem[] = [],
  ) {
    super(message);
  }
}

export const asRequestError = (error: unknown): RequestError =>
  error instanceof RequestError
    ? error
    : new RequestError(error instanceof Error ? error.message : `${error}`);

/** The token lasts as long as the tab. `wanted` is set when the server has refused a request for lack of it. */
export const access = cell({ token: storedToken(), wanted: false });

function storedToken(): string {
  try {
    return sessionStorage.getItem(TOKEN_KEY) ?? '';
  } catch {
    return '';
  }
}

export function giveToken(token: string): void {
  access.set({ token, wanted: false });
  try {
    sessionStorage.setItem(TOKEN_KEY, token);
  } catch {
    // Storage is switched off, so a reload will ask again.
  }
}

interface Reply<Data> {
  readonly data?: Data;
  readonly errors?: readonly { message: string; extensions?: { problems?: Problem[] } }[];
}

export const authorization = ({ token } = access.get()): Record<string, string> =>
  token ? { authorization: `Bearer ${token}` } : {};

/** `run` names a long request, so that its progress can be asked for. */
export async function graphql<Data>(
  query: string,
  variables: object,
  signal?: AbortSignal,
  run?: string,
): Promise<Data> {
  const { token } = access.get();
  const response = await fetch(run ? `graphql?run=${run}` : 'graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...authorization() },
    body: JSON.stringify({ query, variables }),
    signal,
  }).catch(() => {
    throw new RequestError('The Charline server does not answer. Check that it is still running.');
  });
  if (response.status === 401 && token === access.get().token) access.set({ token, wanted: true });
  const { data, errors = [] } = (await response.json().catch(() => ({}))) as Reply<Data>;
  const [error] = errors;
  if (error) throw new RequestError(error.message, error.extensions?.problems);
  if (!data) throw new RequestError(`The server answered with status ${response.status}.`);
  return data;
}

export interface OutputFile {
  readonly fileName: string;
  readonly mediaType: string;
  readonly base64: string;
}

/** A file as the API takes it. */
export async function upload(file: File): Promise<{ name: string; base64: string }> {
  checkFileSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  let binary = '';
  for (let start = 0; start < bytes.length; start += 0x8000)
    binary += String.fromCharCode(...bytes.subarray(start, start + 0x8000));
  return { name: file.name, base64: btoa(binary) };
}
