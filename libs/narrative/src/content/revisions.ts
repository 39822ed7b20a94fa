import { capitalized, type Change, STATUSES } from '@charline/result';
import { compareRevisions, type Revision } from '@charline/submittal/revisions';
import { headed, paragraph, prose, see, table, type Words } from '../compose';
import type { Block } from '../document';
import { groupedBy, idsOf } from './groups';
import { issueDate } from './issue';
import type { Subject } from './subject';
import { crossed, idList, statusWord } from './wording';

const CHANGES = 'changes';

/** These differ at every issue, and the cover gives them. */
const OF_EVERY_ISSUE = ['cover.date', 'cover.revision'];

const RESULT_FIELDS: Readonly<Record<string, string>> = {
  required: 'Required rating',
  ratio: 'Governing ratios',
  verifications: 'Checked against the printed standards',
};

/** The titles of the findings and routes of both revisions, by their ids. */
const titlesOf = (revisions: readonly Revision[]) =>
  new Map(
    revisions.flatMap(({ evaluation: { findings, elements } }) =>
      [...findings, ...elements.flatMap((element) => [...element.findings, ...element.routes])].map(
        ({ id, title }) => [id, title],
      ),
    ),
  );

function fieldText({ subject, field }: Change, titles: ReadonlyMap<string, string>): string {
  const [, finding, aspect] = /^findings\.(.*)\.(\w+)$/s.exec(field) ?? [];
  if (finding !== undefined)
    return `${titles.get(finding)?.replace(`: ${subject}`, '') ?? finding}: ${aspect}`;
  if (subject === 'building' && field === 'status') return 'Status of the project';
  const words = field
    .replace(/(?<=[a-z])\.|\.(?=[a-z])/g, ': ')
    .replace(/(?<=[a-z]{2})[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`);
  return RESULT_FIELDS[field] ?? capitalized(words);
}

function valueText(
  { kind, field }: Change,
  value: string | null,
  titles: ReadonlyMap<string, string>,
): Words {
  if (value === null) return 'None';
  const status = kind === 'status' && STATUSES.find((name) => name === value);
  if (status) return statusWord(status);
  return kind === 'route' && field === 'route' ? (titles.get(value) ?? value) : crossed(value);
}

function earlierIssue({ project: { cover: { revision, date } = {} } }: Revision): string {
  const name = revision === undefined ? 'the last issue' : `revision ${revision}`;
  return date === undefined ? name : `${name} of ${issueDate(undefined, date)}`;
}

/** What differs from the revision that the reviewer last saw. */
export function changesSection(subject: Subject): Block[] {
  const { since, project, evaluation, memo, designs } = subject;
  if (!since) return [];
  const [covered, elements] = [
    new Set(idsOf(designs)),
    new Set([...project.elements, ...since.project.elements].map(({ id }) => id)),
  ];
  const changes = compareRevisions(since, subject).changes.filter(
    (change) =>
      !OF_EVERY_ISSUE.includes(change.field) &&
      (!memo || covered.has(change.subject) || !elements.has(change.subject)),
  );
  const titles = titlesOf([since, { project, evaluation }]);
  const cells = (change: Change) => [
    fieldText(change, titles),
    valueText(change, change.before, titles),
    valueText(change, change.after, titles),
  ];
  // Elements that changed alike share their rows.
  const rows = groupedBy(
    groupedBy(changes, (change) => change.subject),
    (own) => own.map(cells),
  ).flatMap((like) => {
    const name = idList(like.map(([change]) => change.subject)).replace(/^building$/, 'Building');
    return like[0].map((change, index) => [index === 0 && name, ...cells(change)]);
  });
  return headed({ level: 1, title: `Changes since ${earlierIssue(since)}` }, [
    ...paragraph(
      rows.length > 0
        ? prose`${see(CHANGES)} lists each input, requirement, route and status that differs.`
        : 'No input, requirement, route or status differs.',
      'Both revisions were evaluated for this issue, by the software and test records as they are now. Attachments are compared by their titles and file names, not by their content.',
    ),
    ...table(
      { caption: 'Changes.', anchor: CHANGES },
      [
        { title: 'Subject', width: 14 },
        { title: 'What changed', width: 26 },
        { title: 'Before', width: 30 },
        { title: 'Now', width: 30 },
      ],
      rows,
    ),
  ]);
}
