import { headed, list, paragraph, prose, see } from '../compose';
import type { Block } from '../document';
import { APPROVALS, approvalsSection } from './approvals';
import { attachmentsSection } from './attachments';
import { buildingPhrase } from './building';
import { abridgedSteps, isLong } from './calculation';
import { sealBlock } from './conclusion';
import { conditionsOf } from './details';
import { elementAccount } from './elements';
import type { Family } from './groups';
import { limitsSection } from './limits';
import { noteItems } from './notes';
import { openItemsTable } from './open-items';
import { otherMethodsSection } from './other-methods';
import { changesSection } from './revisions';
import { isOpen, type Subject } from './subject';
import { OPEN_ITEMS } from './summary';
import { conclusionOf } from './verdict';

function conclusion(family: Family, subject: Subject): Block[] {
  const { lead } = family;
  const open = openItemsTable(subject, OPEN_ITEMS);
  const building = buildingPhrase(subject);
  const others = subject.evaluation.elements.filter(({ id }) => id !== lead.element.id);
  return [
    ...paragraph(
      conclusionOf(family, see(APPROVALS)),
      `This memo examines that one element${building ? ` of ${building}` : ''} under the ${subject.code} (IBC).`,
      others.some(isOpen) && 'Other elements of the project have open items, which it does not cover.',
      open.length > 0 && prose`It is a draft until the items of ${see(OPEN_ITEMS)} are resolved.`,
    ),
    ...open,
  ];
}

const calculation = ({ lead: { route } }: Family): Block[] =>
  route && isLong(route) ? abridgedSteps(route) : [];

/** One element in two or three pages, the conclusion first. */
export const memoBlocks = (family: Family, subject: Subject): Block[] => [
  ...headed({ level: 1, title: 'Conclusion' }, conclusion(family, subject)),
  ...changesSection(subject),
  ...headed({ level: 1, title: 'Element, requirement and route' }, elementAccount(family, subject)),
  ...headed({ level: 1, title: 'Calculation' }, calculation(family)),
  ...headed(
    { level: 1, title: 'Notes for the drawings' },
    list(noteItems(subject, conditionsOf(subject)), true),
  ),
  ...approvalsSection(subject),
  ...otherMethodsSection(subject),
  ...attachmentsSection(subject),
  ...limitsSection(subject),
  sealBlock(subject),
];
