/** A record was changed by someone else, its id is taken, or it is a shipped one. Nothing was written, unless it says so. */
export class ConflictError extends Error {
  override readonly name = 'ConflictError';
}

export class NotFoundError extends Error {
  override readonly name = 'NotFoundError';
}

/** The store cannot be reached, read or written. The message holds no password. */
export class StoreUnavailableError extends Error {
  override readonly name = 'StoreUnavailableError';
}
