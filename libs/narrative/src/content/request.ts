import { headed, paragraph, prose, see, strong } from '../compose';
import type { Block } from '../document';
import { attachmentsSection } from './attachments';
import { buildingPhrase } from './building';
import { sealBlock } from './conclusion';
import { departureAccount, departuresIn, unmatchedBlocks } from './departures';
import { elementAccount, familyTitle } from './elements';
import { requestLimits } from './limits';
import { disputesTable } from './open-items';
import { changesSection } from './revisions';
import { isOpen, type Subject } from './subject';
import { OPEN_ITEMS } from './summary';

const DECISION: Block = {
  type: 'seal',
  lines: ['Approved or denied', 'Conditions', 'Building official', 'Signature', 'Date'].map((name) => [
    name,
    '',
  ]),
  note: "For the jurisdiction's use",
};

function opening(subject: Subject): Block[] {
  const { project, evaluation, code } = subject;
  const disputes = disputesTable(subject, OPEN_ITEMS);
  const name = [project.name, buildingPhrase(subject)].filter(Boolean).join(', ') || 'the project';
  return [
    ...paragraph(
      isOpen(subject) && strong('This is a draft.'),
      disputes.length > 0 && prose`The items of ${see(OPEN_ITEMS)} must be resolved first.`,
      `This request concerns ${name}, examined under the ${code} (IBC). It does not show that the rest of the design complies.`,
      isOpen(evaluation) && 'The project has open items, which it does not cover.',
    ),
    ...disputes,
  ];
}

/** One departure alone, for the building official to act on. */
export const requestBlocks = (subject: Subject): Block[] => [
  ...headed({ level: 1, title: 'The departure' }, [
    ...opening(subject),
    ...departuresIn(subject).flatMap(({ departure, cases }) => departureAccount(departure, cases, subject)),
    ...unmatchedBlocks(subject),
  ]),
  ...changesSection(subject),
  ...headed(
    { level: 1, title: 'The elements' },
    subject.families.flatMap((family) =>
      headed(
        { level: 2, title: familyTitle(family), anchor: family.anchor },
        elementAccount(family, subject),
      ),
    ),
  ),
  ...attachmentsSection(subject),
  ...headed({ level: 1, title: 'Basis and signatures' }, [
    ...requestLimits(subject),
    sealBlock(subject),
    DECISION,
  ]),
];
