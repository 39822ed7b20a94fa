import { cell } from '../cell';
import type { Draft } from '../project/values';

/** The project as it was last issued. It lasts as long as the page, and is no part of the project. */
export const earlierRevision = cell<{ readonly fileName: string; readonly project: Draft } | undefined>(
  undefined,
);
