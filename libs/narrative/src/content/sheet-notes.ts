import { capitalized, subjectText } from '@charline/result';
import {
  headed,
  introduced,
  joined,
  list,
  paragraph,
  particulars,
  strong,
  table,
  type Words,
} from '../compose';
import type { Block } from '../document';
import { requests } from './approvals';
import { commentaryIn } from './commentary';
import { departuresIn } from './departures';
import { conditionsOf } from './details';
import { type Design, type Family, groupedBy, idsOf } from './groups';
import { unconfirmedNotes } from './limits';
import { concerned, noteItems } from './notes';
import { protectionProvided } from './protection';
import { standardsOf } from './references';
import { protectionRequired } from './requirements';
import { isOpen, type Subject } from './subject';
import { requiredText, routeText } from './verdict';
import { cited, series, statusWord, UNCONFIRMED } from './wording';

function codeSummary({ project: { building }, evaluation, code, findings }: Subject): Block[] {
  const { nds, loads } = standardsOf(evaluation.edition);
  const { constructionType, occupancy = [], sprinklers } = building ?? {};
  const stated = (value: string | undefined) => building && (value || 'Not given');
  return particulars([
    ['Code', `${code} (IBC), with the ${nds} NDS and ${loads}`],
    ['Local amendments', joined(evaluation.amendments.map(cited))],
    ['Construction type', stated(constructionType)],
    ['Occupancy', stated(series(occupancy))],
    ['Sprinkler system', stated(sprinklers && capitalized(sprinklers.replace('-', ' ')))],
    ['Building', !building && 'Not examined. The ratings are those that the designer states.'],
    ...findings.map((finding): [string, Words] => [
      finding.title,
      joined([cited(finding), finding.status !== 'satisfied' && statusWord(finding.status)]),
    ]),
  ]);
}

function ratings(subject: Subject): Block[] {
  const cells = (design: Design): Words[] => [
    requiredText(design.result.required),
    design.result.required.protectionMinutes > 0 && protectionRequired(design.result.required),
    protectionProvided(design, subject.units),
    design.route?.departure === undefined
      ? routeText(design)
      : `Not shown: departure ${design.route.departure}`,
    design.route?.departure === undefined && design.route?.citation,
    statusWord(design.result.status),
  ];
  return table(
    {},
    [
      { title: 'Elements', width: 16, ids: true },
      { title: 'Rating', width: 10 },
      { title: 'Protection required', width: 12 },
      { title: 'Covering', width: 24 },
      { title: 'Shown by', width: 20 },
      { title: 'Reference', width: 17 },
      { title: 'Status', width: 14 },
    ],
    groupedBy(subject.designs, cells).map((like) => [concerned(subject, idsOf(like)), ...cells(like[0])]),
  );
}

const proposals = (subject: Subject): Block[] =>
  introduced(
    'The notes above give the code as it stands. Where one conflicts with a departure, the departure holds once it is approved:',
    list(
      departuresIn(subject).map(({ departure: { id, proposal } }) => [strong(`Departure ${id}: `), proposal]),
    ),
  );

function closing(subject: Subject): Block[] {
  const { evaluation, project } = subject;
  const named = (ids: readonly string[]) => series([...new Set(ids)].map((id) => `the ${subjectText(id)}`));
  const unexamined = named(evaluation.notExamined.map(({ id }) => id));
  return paragraph(
    isOpen(subject) && 'This is a draft: the compliance narrative lists the open items.',
    unexamined && `Not examined: ${unexamined}.`,
    ...(project.byOthers ?? []).map(({ subject: part, note }) => `By others, ${named([part])}: ${note}`),
    unconfirmedNotes(subject).length > 0 &&
      `A citation marked ${UNCONFIRMED} has not been checked against the printed standard.`,
    'The compliance narrative with the same fingerprint gives the calculations, and the assumptions that the results also rest on.',
  );
}

/** A sheet has no sections to refer to, so it names elements by id or as all of a kind. */
const byKind = (families: readonly Family[]): Family[] =>
  groupedBy(families, ({ lead }) => lead.element.kind).map((like) => ({
    ...like[0],
    ids: like.flatMap(({ ids }) => ids),
  }));

/** The code summary and the notes for the drawings. Whoever builds must follow a routine note as much as any other. */
export function sheetNotesBlocks(whole: Subject): Block[] {
  const subject = { ...whole, families: byKind(whole.families) };
  const numbered = (notes: Parameters<typeof noteItems>[1]) =>
    list(
      noteItems(
        subject,
        notes.map(({ note, ids }) => ({ note: { ...note, routine: false }, ids })),
      ),
      true,
    );
  const part = (title: string, blocks: readonly Block[]) => headed({ level: 1, title }, blocks);
  return [
    ...part('Code summary', codeSummary(subject)),
    ...part('Fire-resistance ratings', ratings(subject)),
    ...part('Notes', [...numbered(conditionsOf(subject)), ...commentaryIn(subject, 'notes')]),
    ...part('Special inspections', list(subject.evaluation.inspections.map(cited), true)),
    ...part("Subject to the building official's approval", [
      ...numbered(requests(subject)),
      ...proposals(subject),
    ]),
    ...part('Basis', closing(subject)),
  ];
}
