import type { Reference } from '@charline/result';
import type { RouteContext } from '../route';

export const referenceMethods = (_context: RouteContext): Reference[] => [];
