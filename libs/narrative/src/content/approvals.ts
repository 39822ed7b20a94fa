import { capitalized, type Note, type SharedNote } from '@charline/result';
import { headed, list, paragraph } from '../compose';
import type { Block } from '../document';
import {
  alternativeClause,
  departureSections,
  departuresIn,
  grantText,
  matterOf,
  unmatchedBlocks,
} from './departures';
import type { Design } from './groups';
import { findingsOf, gathered, noteItems } from './notes';
import type { Subject } from './subject';

export const APPROVALS = 'approvals';

/** A failure that a departure covers is asked for once, as that departure. */
const needsApproval = ({ status, departure }: { status: string; departure?: string }): boolean =>
  status === 'needs-approval' && departure === undefined;

function requestsOf(design: Design): Note[] {
  const { status, departure, approvals = [] } = design.route ?? {};
  // The first approval of a route that is departed from is the departure.
  const ofRoute = status === 'needs-approval' ? approvals.slice(departure === undefined ? 0 : 1) : [];
  return [...ofRoute, ...findingsOf(design).filter(needsApproval)];
}

const departureRequests = (subject: Subject): SharedNote[] =>
  departuresIn(subject).map(({ departure, cases }) => {
    const grant = grantText(departure);
    const action = grant
      ? `confirm departure ${departure.id}, ${grant},`
      : `approve departure ${departure.id}`;
    return {
      note: {
        message: `${capitalized(action)} on ${matterOf(cases)}.`,
        citation: alternativeClause(subject),
      },
      ids: cases.flatMap(({ id }) => id ?? []),
    };
  });

export const requests = (subject: Subject): SharedNote[] => [
  ...departureRequests(subject),
  ...gathered(subject, subject.findings.filter(needsApproval), requestsOf),
];

/** What rests on the building official's discretion, apart from what the code itself allows. */
export function approvalsSection(subject: Subject): Block[] {
  const items = noteItems(subject, requests(subject));
  const asked = [
    ...paragraph(
      "The following rest on the building official's discretion and are not ordinary compliance. The building official is asked to act on each:",
    ),
    ...list(items, true),
    ...paragraph(
      departuresIn(subject).length > 0 &&
        'The notes for the drawings give the code as it stands. Where one conflicts with a departure, the departure holds once it is approved.',
    ),
  ];
  const none = paragraph(
    "None. Nothing that is shown as satisfied rests on the building official's discretion.",
  );
  const heading = { level: 1, title: 'Approvals requested', anchor: APPROVALS } as const;
  if (items.length > 0)
    return headed(heading, [...asked, ...unmatchedBlocks(subject), ...departureSections(subject)]);
  return subject.memo && subject.status !== 'needs-approval'
    ? []
    : headed(heading, [...none, ...unmatchedBlocks(subject)]);
}
