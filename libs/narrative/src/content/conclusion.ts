import { isNoncombustible } from '@charline/project';
import { headed, paragraph, prose, see, strong, type Words } from '../compose';
import type { Block } from '../document';
import { APPROVALS } from './approvals';
import { BUILDING_FINDINGS } from './building';
import { departuresIn } from './departures';
import { DETAILS } from './details';
import { isPartial, leftOutSentences } from './extent';
import { LIMITS } from './limits';
import { isOpen, type Subject } from './subject';
import { OPEN_ITEMS } from './summary';

/** Lines for the signer, and a box that is left empty. */
export const sealBlock = (subject: Subject): Block => ({
  type: 'seal',
  lines: [
    ['Design professional', subject.project.cover?.author ?? ''],
    ['Firm', subject.project.cover?.firm ?? ''],
    ['License number', ''],
    ['Signature', ''],
    ['Date signed', ''],
  ],
  note: isOpen(subject) ? 'Draft: do not seal' : 'Professional seal',
});

/** The one place where the project is said to comply. */
function conclusion(subject: Subject): Words {
  const { status, code, project, designs } = subject;
  const terms = prose`provided that the construction documents carry the notes of ${see(DETAILS)} and that the assumptions of ${see(LIMITS)} hold`;
  const against = project.building
    ? `the provisions of the ${code} that this narrative examines`
    : `the stated ratings, by routes that the ${code} provides`;
  if (designs.length === 0 && status === 'satisfied')
    return prose`${strong('No element has been examined, so this narrative does not show that the construction complies.')} The building is within the limits of ${see(BUILDING_FINDINGS)}, ${terms}.`;
  const timber = isPartial(subject)
    ? 'The part of the construction examined here'
    : `The ${designs.some(({ element }) => isNoncombustible(element)) ? '' : 'timber '}construction described here`;
  const what = designs.length > 0 ? timber : 'The building described here';
  if (status === 'satisfied') return prose`${strong(`${what} complies`)} with ${against}, ${terms}.`;
  if (status === 'needs-approval' && departuresIn(subject).length > 0)
    return prose`${strong(`${what} departs from the code, and needs the building official's approval`)} of the items in ${see(APPROVALS)}. Apart from those items it meets ${against}, ${terms}.`;
  if (status === 'needs-approval')
    return prose`${strong(`${what} passes every check, but needs the building official's approval`)} of the items in ${see(APPROVALS)}. With that approval it would meet ${against}, ${terms}.`;
  return prose`${strong(`${what} has not been shown to meet`)} ${against}. The open items of ${see(OPEN_ITEMS)} must be resolved, and the narrative issued again, before it is sealed.`;
}

export const conclusionSection = (subject: Subject): Block[] =>
  headed({ level: 1, title: 'Conclusion' }, [
    ...paragraph(conclusion(subject), ...leftOutSentences(subject)),
    sealBlock(subject),
  ]);
