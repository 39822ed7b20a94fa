import type { ProvisionItem } from '@charline/result';
import { introduced, list, paragraph, prose, see, table } from '../compose';
import type { Block } from '../document';
import { groupedBy } from './groups';
import { dayInWords } from './issue';
import type { Subject } from './subject';
import { naturalOrder, series } from './wording';

const VERIFIED = 'verified';

const checkOf = ({ by, date = '' }: ProvisionItem): string => `${by} on ${dayInWords(date)}`;

/** What a verifier found to differ from the printed standard. */
export const disputeText = (item: ProvisionItem): string =>
  `${item.holds} On ${dayInWords(item.date ?? '')}, ${item.by} found that the printed ${item.citation} ${item.printed ? `has ${item.printed}` : 'disagrees'}.${item.note ? ` Their note: ${item.note}` : ''}`;

/** `IBC 602.4, Table 601; NDS 16.2` as its three provisions, each with the name of its standard. */
function provisions(citation: string): { standard: string; provision: string }[] {
  let standard = '';
  return citation.split(/[,;] /).map((part) => {
    const [, named, provision = part] = /^(IBC|NDS Supplement|NDS|FDS) (.+)$/.exec(part) ?? [];
    standard = named ?? (/^(?:\d|Tables? |Eq)/.test(part) ? standard : '');
    return { standard, provision };
  });
}

/** A line for each standard that is cited, with its provisions in order. */
export const citationLines = (citations: readonly string[]): string[] =>
  groupedBy(citations.flatMap(provisions), ({ standard }) => standard).map((like) =>
    `${like[0].standard} ${[...new Set(like.map(({ provision }) => provision))].sort(naturalOrder).join(', ')}`.trim(),
  );

/** Who compared what the results rest on with the printed standards, and when. */
export function verifiedBlocks({ evaluation, memo }: Subject): Block[] {
  const { items = [] } = evaluation.verification ?? {};
  const verified = items.filter((item) => item.verified);
  if (verified.length === 0) return [];
  const share =
    verified.length === items.length ? `All ${items.length}` : `${verified.length} of the ${items.length}`;
  const checks = series([...new Set(verified.map(checkOf))]);
  const statement = `${share} provisions, values and equations that the project's results rest on were checked against the printed standards by ${checks}`;
  if (memo) return paragraph(`${statement}.`);
  const rows = groupedBy(verified, (item) => [item.book, checkOf(item)]).map((like) => {
    const [{ book, by, date = '' }] = like;
    return [
      book,
      citationLines(like.map(({ citation }) => citation)).join('; '),
      String(like.length),
      by,
      dayInWords(date),
    ];
  });
  return [
    ...paragraph(
      prose`${statement} (${see(VERIFIED)}). That is their statement; the software cannot confirm it.`,
    ),
    ...table(
      { caption: 'What was checked against the printed standards.', anchor: VERIFIED },
      [
        { title: 'Standard', width: 15 },
        { title: 'Items under', width: 45 },
        { title: 'Items', width: 8, numeric: true },
        { title: 'Checked by', width: 17 },
        { title: 'Date', width: 15 },
      ],
      rows,
    ),
    ...introduced(
      "Where the software's data was found to differ from the printed code, the project amends it:",
      list(items.filter(({ state }) => state === 'amended').map(disputeText)),
    ),
  ];
}
