import type { Request } from 'express';

/** The query string and the posted bytes. They are parsed in the thread that answers them. */
export const contentOf = ({ url, body }: Request): { search: string; body: Uint8Array } => ({
  search: /\?.*/s.exec(url)?.[0] ?? '',
  body: body instanceof Uint8Array ? body : new Uint8Array(),
});
