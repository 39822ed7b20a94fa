import { createHash } from 'node:crypto';
import { InputError, nearest, type Path, type Problem, quoted } from '@charline/input';
import type { Project } from '@charline/project';
import type { Evaluation } from '@charline/result';
import type { AttachedFile } from '../attachments';
import { fingerprint } from './issue';

/** The project's own fingerprint, hashed again with whatever else the document rests on, if anything. */
export function fingerprintOfInputs(
  project: Project,
  { records = [] }: Evaluation,
  attachments: readonly AttachedFile[],
): string {
  const others = [...attachments, ...records].map(({ digest }) => digest);
  const own = fingerprint(project);
  return others.length === 0
    ? own
    : createHash('sha256')
        .update([own, ...others].join('\n'))
        .digest('hex');
}

/** Text or evidence for an element that is not there would be left out unseen. A schedule's rows are known only now. */
export function checkNamedElements({ elements, commentary = [], attachments = [] }: Project): void {
  const ids = new Set(elements.map(({ id }) => id));
  const unknown = (id: string | undefined, ...path: Path): Problem[] => {
    if (id === undefined || ids.has(id)) return [];
    const guess = nearest(id, [...ids]);
    return [{ path, message: `There is no element ${quoted(id)}.${guess ? ` Did you mean ${guess}?` : ''}` }];
  };
  const problems = [
    ...commentary.flatMap(({ element }, index) => unknown(element, 'commentary', index, 'element')),
    ...attachments.flatMap(({ elements = [] }, index) =>
      elements.flatMap((id) => unknown(id, 'attachments', index, 'elements')),
    ),
  ];
  if (problems.length > 0) throw new InputError(problems);
}
