import type { SharedNote } from '@charline/result';
import { headed, list, paragraph } from '../compose';
import type { Block } from '../document';
import type { Design } from './groups';
import { findingsOf, gathered, noteItems } from './notes';
import type { Subject } from './subject';

export const APPROVALS = 'approvals';

const needsApproval = ({ status }: { status: string }): boolean => status === 'needs-approval';

const requestsOf = (design: Design) => [
  ...(design.route && needsApproval(design.route) ? design.route.approvals : []),
  ...findingsOf(design).filter(needsApproval),
];

export const requests = (subject: Subject): SharedNote[] =>
  gathered(subject, subject.findings.filter(needsApproval), requestsOf);

/** What rests on the building official's discretion, apart from what the code itself allows. */
export function approvalsSection(subject: Subject): Block[] {
  const items = noteItems(subject, requests(subject));
  const asked = [
    ...paragraph(
      "The following rest on the building official's discretion and are not ordinary compliance. The building official is asked to act on each:",
    ),
    ...list(items, true),
  ];
  const none = paragraph(
    "None. Nothing that is shown as satisfied rests on the building official's discretion.",
  );
  const heading = { level: 1, title: 'Approvals requested', anchor: APPROVALS } as const;
  if (items.length > 0) return headed(heading, asked);
  return subject.memo && subject.status !== 'needs-approval' ? [] : headed(heading, none);
}
