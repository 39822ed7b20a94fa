import { isRecord } from '@charline/input';
import { readJsonObject } from '../json-body';
import { Refusal } from '../refusal';

/** A GraphQL request as plain data, which a worker can be handed. */
export interface GraphRequest {
  readonly method: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly search: string;
  readonly body: Uint8Array;
}

type Parameters = Record<string, unknown>;

function fromSearch(search: string): Parameters {
  const { variables, extensions, ...rest } = Object.fromEntries(new URLSearchParams(search));
  return {
    ...rest,
    variables: variables ? readJsonObject(variables, 'The variables parameter') : undefined,
    extensions: extensions ? readJsonObject(extensions, 'The extensions parameter') : undefined,
  };
}

export const asSearch = ({ variables, extensions, ...rest }: Parameters): string =>
  new URLSearchParams({
    ...(rest as object),
    variables: JSON.stringify(variables ?? {}),
    extensions: JSON.stringify(extensions ?? {}),
  }).toString();

/** The query, variables and the rest, from the body or the address. No query is persisted: its text is run. */
export function parametersOf({ method, search, body }: GraphRequest): Parameters {
  const given =
    method === 'POST'
      ? readJsonObject(new TextDecoder().decode(body), 'The request body')
      : fromSearch(search);
  if (!isRecord(given.extensions) || !given.extensions.persistedQuery) return given;
  // Clients know this by its words, and send the text instead.
  if (!given.query) throw new Refusal('PERSISTED_QUERY_NOT_SUPPORTED', 'PersistedQueryNotSupported');
  return { ...given, extensions: {} };
}
