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
  `${item.holds} ${checkOf(item)} found that the printed ${item.citation} ${item.printed ? `has ${item.printed}` : 'disagrees'}.${item.note ? ` Their note: ${item.note}` : ''}`;

const clausesOf = (items: readonly ProvisionItem[]): string =>
  [...new Set(items.map(({ citation }) => citation))].sort(naturalOrder).join('; ');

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
    return [book, clausesOf(like), String(like.length), by, dayInWords(date)];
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
