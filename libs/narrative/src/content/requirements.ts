import type { Requirement } from '@charline/result';
import { headed, introduced, prose, see, table } from '../compose';
import type { Block } from '../document';
import { groupedBy } from './groups';
import { concerned } from './notes';
import type { Subject } from './subject';
import { requiredText } from './verdict';
import { minutesText, sentences } from './wording';

export const protectionRequired = ({ protectionMinutes }: Requirement): string =>
  protectionMinutes > 0 ? minutesText(protectionMinutes) : 'None';

/** The rating and protection that each element needs, with the provisions that set them. */
export function requirementsSection(subject: Subject): Block[] {
  const rows = groupedBy(subject.designs, ({ result: { required } }) => [
    requiredText(required),
    required.protectionMinutes,
    sentences(required.reasons),
  ]).map((like) => {
    const { required } = like[0].result;
    const ids = like.flatMap((design) => design.ids);
    return [
      concerned(subject, ids),
      requiredText(required),
      protectionRequired(required),
      sentences(required.reasons),
    ];
  });
  return headed(
    { level: 1, title: 'Required ratings and protection' },
    introduced(
      prose`${see('requirements')} gives the fire-resistance rating that each element needs, and the noncombustible protection that its interior faces need. Where several provisions set a rating, the one that governs comes first.`,
      table(
        { caption: 'Required ratings and protection.', anchor: 'requirements' },
        [
          { title: 'Elements', width: 16 },
          { title: 'Rating', width: 11 },
          { title: 'Protection', width: 12 },
          { title: 'Basis', width: 61 },
        ],
        rows,
      ),
    ),
  );
}
