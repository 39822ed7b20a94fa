import type { Element } from '@charline/project';
import type { Reference } from '@charline/result';
import { isMassPlywood, type RouteContext } from '@charline/routes';
import { cltHandbook } from './clt-handbook';
import { eurocode } from './eurocode';
import { lie } from './lie';

/** Each is written for solid lumber plies, and for one fire behind one kind of board. */
const isBeyondThem = (element: Element): boolean =>
  Boolean(element.faceProtection ?? element.wrap ?? element.fireOnBothFaces) || isMassPlywood(element);

/** Second opinions by the methods that cover this kind of element. They never affect a status. */
export const referenceMethods = (context: RouteContext): Reference[] =>
  isBeyondThem(context.element)
    ? []
    : [cltHandbook, lie, eurocode].flatMap((method) => method(context) ?? []);
