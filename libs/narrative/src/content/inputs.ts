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

const among =
  (noun: string, entries: readonly { readonly id: string }[]) =>
  (id: string | undefined, ...path: Path): Problem[] => {
    if (id === undefined || entries.some((entry) => entry.id === id)) return [];
    const guess = nearest(
      id,
      entries.map((entry) => entry.id),
    );
    return [{ path, message: `There is no ${noun} ${quoted(id)}.${guess ? ` Did you mean ${guess}?` : ''}` }];
  };

/** Text or evidence for something that is not there would be left out unseen. A schedule's rows are known only now. */
export function checkNames(project: Project): void {
  const { commentary = [], attachments = [] } = project;
  const [anElement, aDeparture] = [
    among('element', project.elements),
    among('departure', project.departures ?? []),
  ];
  const problems = [
    ...commentary.flatMap(({ element }, index) => anElement(element, 'commentary', index, 'element')),
    ...attachments.flatMap(({ elements = [], departure }, index) => [
      ...elements.flatMap((id) => anElement(id, 'attachments', index, 'elements')),
      ...aDeparture(departure, 'attachments', index, 'departure'),
    ]),
  ];
  if (problems.length > 0) throw new InputError(problems);
}
