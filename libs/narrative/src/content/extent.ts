import { capitalized, isDecisive, subjectText } from '@charline/result';
import { joined, prose, see, strong, table, type Words } from '../compose';
import type { Block } from '../document';
import { conditionsOf, DETAILS } from './details';
import { assumptionsOf, LIMITS } from './limits';
import { ROUTINE } from './notes';
import type { Subject } from './subject';
import { cited, counted, series } from './wording';

const LEFT_OUT = 'left-out';

const named = (ids: readonly string[], conjunction?: string): string =>
  series(
    [...new Set(ids)].map((id) => `the ${subjectText(id)}`),
    conjunction,
  );

/** Whether the code asks something of the building that neither this narrative nor anyone named in it answers. */
export const isPartial = ({ evaluation }: Subject): boolean => evaluation.notExamined.length > 0;

/** What the narrative does not speak for, in the same words wherever it gives a verdict. */
export function leftOutSentences({
  evaluation: { notExamined },
  project: { byOthers = [] },
}: Subject): Words[] {
  return [
    notExamined.length > 0 &&
      prose`${strong(
        `This narrative does not examine ${named(
          notExamined.map(({ id }) => id),
          'or',
        )}`,
      )}, on which the code also sets requirements (${see(LEFT_OUT)}).`,
    byOthers.length > 0 &&
      prose`The designer leaves ${named(byOthers.map(({ subject }) => subject))} to other documents, which have not been checked here (${see(LEFT_OUT)}).`,
  ];
}

export const leftOutTable = ({ evaluation, project: { byOthers = [] } }: Subject): Block[] =>
  table(
    { caption: 'Parts of the building that this narrative does not examine.', anchor: LEFT_OUT },
    [
      { title: 'Part', width: 19 },
      { title: 'Standing', width: 16 },
      { title: 'Note', width: 65 },
    ],
    [
      ...evaluation.notExamined.map((entry) => [
        capitalized(subjectText(entry.id)),
        strong('Not examined'),
        cited(entry),
      ]),
      ...byOthers.map(({ subject, note }) => [capitalized(subjectText(subject)), 'By others', note]),
    ],
  );

/** How many conditions and assumptions the results rest on, and where they are. */
export function basisSentence(subject: Subject): Words {
  const [conditions, assumptions] = [conditionsOf(subject), assumptionsOf(subject)];
  const parts = [
    conditions.length > 0 && prose`${counted(conditions.length, 'note')} for the drawings (${see(DETAILS)})`,
    assumptions.length > 0 && prose`${counted(assumptions.length, 'assumption')} (${see(LIMITS)})`,
  ];
  const all = [...conditions, ...assumptions];
  if (all.length === 0) return undefined;
  return [
    prose`The results rest on ${joined(parts, ' and ')}.`,
    !all.every(({ note }) => isDecisive(note)) &&
      prose` Those marked ${ROUTINE} are standard notes or conservative defaults; any other stands in for a check, or takes a fact that was not given in the design's favor.`,
  ];
}
