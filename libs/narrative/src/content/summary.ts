import { isNoncombustible } from '@charline/project';
import { capitalized, jointCheck, type Status, STATUSES, strengthCheck } from '@charline/result';
import { headed, paragraph, prose, see, strong, table, type Words } from '../compose';
import type { Block } from '../document';
import { APPROVALS, requests } from './approvals';
import { ATTACHMENTS } from './attachments';
import { buildingPhrase } from './building';
import { commentaryIn } from './commentary';
import { departuresIn } from './departures';
import { familyDescription } from './description';
import { basisSentence, isPartial, leftOutSentences, leftOutTable } from './extent';
import { type Design, type Family, groupedBy, idsOf } from './groups';
import { LIMITS, unconfirmedNotes } from './limits';
import { concerned } from './notes';
import { openItemsTable } from './open-items';
import { isOpen, type Subject } from './subject';
import { providedText, requiredText, routeText } from './verdict';
import { counted, ratioText, series, someIds, spelledOut, statusWord, UNCONFIRMED } from './wording';

export const OPEN_ITEMS = 'open-items';
const RESULTS = 'results';

/** More open items than this would push the summary off its page, so they follow it. */
const MOST_OPEN_FIRST = 12;

const PREDICATES: Readonly<Record<Status, readonly [one: string, many: string]>> = {
  satisfied: ['is satisfied', 'are satisfied'],
  'needs-approval': ["needs the building official's approval", "need the building official's approval"],
  undetermined: ['is undetermined', 'are undetermined'],
  'not-satisfied': ['is not satisfied', 'are not satisfied'],
  'not-applicable': ['is not applicable', 'are not applicable'],
};

function tally({ designs }: Subject): string {
  const total = idsOf(designs).length;
  const parts = STATUSES.flatMap((status) => {
    const { length } = idsOf(designs.filter(({ result }) => result.status === status));
    return length > 0 ? [{ status, length, predicate: PREDICATES[status][length === 1 ? 0 : 1] }] : [];
  });
  const [only, second] = parts;
  if (!only || second)
    return `Of the ${counted(total, 'element')}, ${series(parts.map(({ length, predicate }) => `${spelledOut(length)} ${predicate}`))}`;
  if (total === 1) return `The element ${only.predicate}`;
  if (only.status === 'not-satisfied') return 'No element is satisfied';
  return `${total === 2 ? 'Both elements' : `All ${counted(total, 'element')}`} ${only.predicate}`;
}

function scope(subject: Subject): string {
  const kinds = groupedBy(subject.designs, ({ element }) => element.kind).map((like) =>
    counted(idsOf(like).length, like[0].element.kind),
  );
  const name = [subject.project.name, buildingPhrase(subject)].filter(Boolean).join(', ');
  const of = name ? ` of ${name}${subject.project.name && buildingPhrase(subject) ? ',' : ''}` : '';
  return `This narrative examines the fire design of the ${subject.designs.some(({ element }) => isNoncombustible(element)) ? '' : 'timber '}structure${of} under the ${subject.code} (IBC). ${kinds.length > 0 ? `It covers ${series(kinds)}.` : 'It covers the limits on the building as a whole, and no element.'}`;
}

function buildingTally(subject: Subject): string | undefined {
  const { findings } = subject;
  const open = findings.filter(isOpen).length;
  if (open > 0)
    return `${capitalized(counted(open, 'requirement'))} on the building as a whole ${open === 1 ? 'is' : 'are'} open.`;
  const met = findings.length > 0 && findings.every(({ status }) => status === 'satisfied');
  if (!met) return undefined;
  return `The requirements on the building as a whole${isPartial(subject) ? ' that were examined' : ''} are met.`;
}

function attention(subject: Subject): Words[] {
  const asked = requests(subject).length;
  const departures = departuresIn(subject).length;
  const cautioned = idsOf(subject.designs.filter(({ route }) => route?.warnings.length));
  return [
    asked > 0 &&
      prose`The building official is asked to approve ${counted(asked, 'item')}${departures > 0 && `, including ${counted(departures, 'departure')} from the code`} (${see(APPROVALS)}).`,
    subject.status === 'satisfied' && 'No alternative method or discretionary approval is requested.',
    subject.attachments.length > 0 &&
      prose`The author supplies ${counted(subject.attachments.length, 'attachment')} (${see(ATTACHMENTS)}).`,
    cautioned.length > 0 && `A caution is noted for ${someIds(cautioned)}.`,
    unconfirmedNotes(subject).length > 0 &&
      prose`A citation marked ${UNCONFIRMED} is to be verified against the printed standard (${see(LIMITS)}).`,
  ];
}

function resultRow(family: Family, subject: Subject): Words[] {
  const { ids, anchor, lead, designs } = family;
  // The checks that could be made of an unfinished route need not include the one that governs.
  const checks =
    lead.route?.status === 'undetermined' ? [] : designs.flatMap(({ route }) => route?.checks ?? []);
  const lasts = ({ route }: Design) => route?.enduranceMinutes ?? Infinity;
  const shortest = designs.reduce((least, design) => (lasts(design) < lasts(least) ? design : least), lead);

  return [
    concerned(subject, ids).map((span) => ({ ...span, link: anchor })),
    familyDescription(family),
    [...new Set(designs.map(({ result }) => requiredText(result.required)))].sort().join('; '),
    providedText(shortest),
    routeText(lead),
    ...[strengthCheck(checks), jointCheck(checks)].map((check) => check && ratioText(check.ratio)),
    statusWord(lead.result.status),
  ];
}

function resultsTable(subject: Subject): Block[] {
  const { families, designs } = subject;
  const rows = families.map((family) => resultRow(family, subject));
  const grouped =
    families.length < designs.length ? ' A group shows its highest ratios and shortest time.' : '';
  const jointed = designs.some(({ route }) => jointCheck(route?.checks ?? []));
  const joints = jointed ? " A panel's joint, which char must not pass through, has a ratio of its own." : '';
  return table(
    {
      caption: `Results. The ratio is demand to capacity in the governing check${jointed ? ' of strength' : ''}.${joints}${grouped}`,
      anchor: RESULTS,
    },
    [
      { title: 'Element', width: families.length < designs.length ? 15 : 11 },
      { title: 'Description', width: 25 },
      { title: 'Required', width: 11 },
      { title: 'Provided', width: 11 },
      { title: 'Route', width: 19 },
      { title: 'Ratio', width: 9, numeric: true },
      { title: 'Joint', width: 8, numeric: true },
      { title: 'Status', width: 16.5 },
    ],
    rows,
  );
}

export function summarySection(subject: Subject): Block[] {
  const open = openItemsTable(subject, OPEN_ITEMS);
  const results = resultsTable(subject);
  const many = open.some((block) => block.type === 'table' && block.rows.length > MOST_OPEN_FIRST);
  return headed({ level: 1, title: 'Summary' }, [
    ...paragraph(
      open.length > 0 &&
        prose`${strong('This is a draft.')} The open items of ${see(OPEN_ITEMS)} must be resolved before it is sealed or submitted.`,
    ),
    ...(many ? [] : open),
    ...paragraph(
      scope(subject),
      ...leftOutSentences(subject),
      results.length > 0 && [tally(subject), prose` (${see(RESULTS)}).`],
      buildingTally(subject),
      ...attention(subject),
    ),
    ...commentaryIn(subject, 'summary'),
    ...results,
    ...leftOutTable(subject),
    ...paragraph(basisSentence(subject)),
    ...(many ? open : []),
  ]);
}
