import type { Finding, Requirement } from '@charline/result';
import { headed, introduced, prose, see, table } from '../compose';
import type { Block } from '../document';
import { DETAILS } from './details';
import { groupedBy, idsOf } from './groups';
import { concerned, findingsOf } from './notes';
import type { Subject } from './subject';
import { requiredText } from './verdict';
import { cited, minutesText, sentences, statusWord } from './wording';

/** Findings on an element's own size and coverings. The others tend to be the same for many. */
const OWN_FINDINGS = ['minimum-size', 'protection', 'exterior-protection', 'topping'];

/** Whether a finding is told in its element's section, and not in the table of other requirements. */
export const isOwnFinding = ({ id, status }: Finding): boolean =>
  OWN_FINDINGS.includes(id) || status !== 'satisfied';

export const protectionRequired = ({ protectionMinutes }: Requirement): string =>
  protectionMinutes > 0 ? minutesText(protectionMinutes) : 'None';

function ratings(subject: Subject): Block[] {
  const cells = ({ result: { required } }: Subject['designs'][number]) => [
    requiredText(required),
    protectionRequired(required),
    sentences(required.reasons),
  ];
  return introduced(
    prose`${see('requirements')} gives the fire-resistance rating that each element needs, and the noncombustible protection that its interior faces need. Where several provisions set a rating, the one that governs comes first.`,
    table(
      { caption: 'Required ratings and protection.', anchor: 'requirements' },
      [
        { title: 'Elements', width: 16, ids: true },
        { title: 'Rating', width: 11 },
        { title: 'Protection', width: 12 },
        { title: 'Basis', width: 61 },
      ],
      groupedBy(subject.designs, cells).map((like) => [concerned(subject, idsOf(like)), ...cells(like[0])]),
    ),
  );
}

/** What is left to the drawings has not been checked, and a reviewer must not read it as checked. */
const outcome = ({ status, conditions }: Finding) =>
  conditions.length > 0 ? prose`By the notes of ${see(DETAILS)}` : statusWord(status);

function otherRequirements(subject: Subject): Block[] {
  const found = subject.designs.flatMap((design) =>
    findingsOf(design).flatMap((finding) => (isOwnFinding(finding) ? [] : [{ finding, design }])),
  );
  const rows = groupedBy(found, ({ finding }) => finding.id)
    .flatMap((topic) => groupedBy(topic, ({ finding }) => cited(finding)))
    .map((like) => {
      const { finding } = like[0];
      const ids = idsOf(like.map(({ design }) => design));
      return [concerned(subject, ids), finding.title, cited(finding), outcome(finding)];
    });
  return introduced(
    prose`${see('other-requirements')} lists the other requirements on the elements, some of which are left to notes on the drawings. Sizes, coverings and anything that is not met are given with each element.`,
    table(
      { caption: 'Other requirements on the elements.', anchor: 'other-requirements' },
      [
        { title: 'Elements', width: 16, ids: true },
        { title: 'Requirement', width: 17 },
        { title: 'Finding', width: 53 },
        { title: 'Status', width: 14 },
      ],
      rows,
    ),
  );
}

export const requirementsSection = (subject: Subject): Block[] =>
  headed({ level: 1, title: 'Required ratings and protection' }, [
    ...ratings(subject),
    ...otherRequirements(subject),
  ]);
