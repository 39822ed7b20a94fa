import type { Request } from 'express';

/** The bytes that were posted. They are parsed in the thread that answers them. */
export const bodyOf = ({ body }: Request): Uint8Array =>
  body instanceof Uint8Array ? body : new Uint8Array();
