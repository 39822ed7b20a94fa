import { ConflictError, NotFoundError, StoreUnavailableError } from '@charline/assemblies';
import { fieldName, InputError, type Problem } from '@charline/input';
import type { GraphQLFormattedError } from 'graphql';

/** Each way that a request is turned down, with its HTTP status. */
const STATUSES = {
  // Under any other status, some clients give up and do not send the query's text.
  PERSISTED_QUERY_NOT_SUPPORTED: 200,
  BAD_REQUEST: 400,
  BAD_USER_INPUT: 400,
  LIMIT_EXCEEDED: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  METHOD_NOT_ALLOWED: 405,
  CONFLICT: 409,
  REQUEST_TOO_LARGE: 413,
  UNSUPPORTED_MEDIA_TYPE: 415,
  RATE_LIMITED: 429,
  INTERNAL_SERVER_ERROR: 500,
  BUSY: 503,
  STORE_UNAVAILABLE: 503,
} as const;
type Code = keyof typeof STATUSES;

/** An error whose message is meant for the client. */
export class Refusal extends Error {
  constructor(
    readonly code: Code,
    message: string,
    readonly problems?: readonly Problem[],
  ) {
    super(message);
  }

  get status(): number {
    return STATUSES[this.code];
  }

  /** As an entry of `errors`, which every endpoint answers with. */
  formatted(): GraphQLFormattedError {
    const problems = this.problems?.map((problem) => ({ ...problem, field: fieldName(problem.path) }));
    return { message: this.message, extensions: { code: this.code, problems } };
  }
}

/** What the client may know of an error. An unforeseen one is logged, and its details stay on the server. */
export function refusalFor(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof InputError) return new Refusal('BAD_USER_INPUT', error.message, error.problems);
  if (error instanceof ConflictError) return new Refusal('CONFLICT', error.message);
  if (error instanceof NotFoundError) return new Refusal('NOT_FOUND', error.message);
  if (error instanceof StoreUnavailableError) return new Refusal('STORE_UNAVAILABLE', error.message);
  console.error('charline: a request failed.', error);
  return new Refusal('INTERNAL_SERVER_ERROR', 'The server could not answer this. Its log has the cause.');
}
