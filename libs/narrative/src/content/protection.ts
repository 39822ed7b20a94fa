import { isNoncombustible } from '@charline/project';
import { capitalized, type UnitSystem } from '@charline/result';
import { headed, introduced, paragraph, prose, see, table, type Words } from '../compose';
import type { Block } from '../document';
import { farFace, protectionText } from './description';
import { type Design, groupedBy, idsOf } from './groups';
import { concerned, findingsOf } from './notes';
import { protectionRequired } from './requirements';
import { spaceBlocks } from './spaces';
import type { Subject } from './subject';
import { citation, minutesText, someIds, statusWord } from './wording';

const findingOn = (design: Design) => findingsOf(design).find(({ id }) => id === 'protection');

export function protectionProvided({ element }: Design, units: UnitSystem): string {
  const far = farFace(element, units);
  const shield = element.shieldedBy !== undefined && `the membrane of ${element.shieldedBy}`;
  const bare = shield || (element.cover?.thickness ? 'wood cover only' : 'bare timber');
  return (
    capitalized(protectionText(element, units) || bare) + (far ? `; ${far.name}, ${far.cover || 'bare'}` : '')
  );
}

const mayBeBare = (design: Design): boolean =>
  design.result.required.protectionMinutes === 0 &&
  (findingOn(design)?.status ?? 'satisfied') === 'satisfied';

function cells(design: Design, units: UnitSystem): Words[] {
  const finding = findingOn(design);
  const credited = design.route?.protectionMinutes ?? 0;
  return [
    protectionRequired(design.result.required),
    protectionProvided(design, units),
    credited > 0 && minutesText(credited),
    finding && citation(finding.citation, finding.unconfirmed),
    finding && statusWord(finding.status),
  ];
}

function coverings(subject: Subject): Block[] {
  const { units } = subject;
  const designs = subject.designs.filter(({ element }) => !isNoncombustible(element));
  const which = designs.length < subject.designs.length ? 'wood element' : 'element';
  if (designs.every((design) => mayBeBare(design) && protectionProvided(design, units) === 'Bare timber'))
    return paragraph(
      designs.length > 0 &&
        `Every ${which} is bare timber. None is required to have noncombustible protection on its interior faces, and none relies on any.`,
    );
  return introduced(
    prose`${see('protection')} compares the noncombustible protection that the interior faces need with what is provided.`,
    table(
      { caption: 'Protection of the timber.', anchor: 'protection' },
      [
        { title: 'Elements', width: 16, ids: true },
        { title: 'Required', width: 11 },
        { title: 'Provided', width: 30 },
        { title: 'Credited', width: 11 },
        { title: 'Reference', width: 20 },
        { title: 'Status', width: 15 },
      ],
      groupedBy(designs, (design) => cells(design, units)).map((like) => [
        concerned(subject, idsOf(like)),
        ...cells(like[0], units),
      ]),
    ),
  );
}

function noncombustible(subject: Subject): Block[] {
  const ids = idsOf(subject.designs.filter(({ element }) => isNoncombustible(element)));
  return paragraph(
    ids.length > 0 &&
      `The rules on protecting and exposing timber do not apply to what is noncombustible: ${someIds(ids)}.`,
  );
}

export const protectionSection = (subject: Subject): Block[] =>
  headed({ level: 1, title: 'Protection and exposed timber' }, [
    ...coverings(subject),
    ...noncombustible(subject),
    ...spaceBlocks(subject),
  ]);
