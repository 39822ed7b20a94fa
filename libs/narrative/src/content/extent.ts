import { capitalized, decisiveBasis, subjectText } from '@charline/result';
import { headed, list, paragraph, prose, see, strong, table, type Words } from '../compose';
import type { Block } from '../document';
import { conditionsOf, DETAILS } from './details';
import { assumptionsOf, LIMITS } from './limits';
import { noteItems } from './notes';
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

/** The conditions and assumptions that the passes turn on, and where the rest are. */
export function basisBlocks(subject: Subject): Block[] {
  const { conditions, assumptions } = decisiveBasis(subject.evaluation);
  const [allConditions, allAssumptions] = [conditionsOf(subject), assumptionsOf(subject)];
  const printed = new Set(allConditions.map(({ note }) => note.message));
  const decisive = [...conditions.filter(({ note }) => printed.has(note.message)), ...assumptions];
  if (decisive.length === 0) return [];
  return headed({ level: 2, title: 'What the passes rest on' }, [
    ...paragraph(
      prose`The results rest on ${counted(allConditions.length, 'note')} for the drawings (${see(DETAILS)}) and ${counted(allAssumptions.length, 'assumption')} (${see(LIMITS)}).`,
      "Those below stand in for a check, or take a fact that was not given in the design's favor.",
    ),
    ...list(noteItems(subject, decisive)),
  ]);
}
