import type { Reference } from '@charline/result';
import type { RouteContext } from '@charline/routes';
import { cltHandbook } from './clt-handbook';
import { eurocode } from './eurocode';
import { lie } from './lie';

/** Second opinions by the methods that cover this kind of element. They never affect a status. */
export const referenceMethods = (context: RouteContext): Reference[] =>
  [cltHandbook, lie, eurocode].flatMap((method) => method(context) ?? []);
