import { counted, type ProvisionItem } from '@charline/result';
import { paragraph, printable, styled } from './layout';

const MARKS = { unverified: '[ ]', verified: '[x]', changed: '[ ]', disagrees: '[!]', amended: '[x]' };

function standing({ state, by, date, printed }: ProvisionItem): string[] {
  if (state === 'unverified') return [];
  if (state === 'changed') return [`It has changed since ${by} checked it on ${date}.`];
  if (state === 'verified') return [`Verified by ${by} on ${date}.`];
  const found = `${by} found on ${date} that it disagrees${printed ? `; the book has ${printed}` : ''}.`;
  return [found, ...(state === 'amended' ? ['The project amends it.'] : [])];
}

/** Such as `12 of 140 items are verified; 3 unconfirmed items remain; 1 disagrees.` */
export function tallyOf(items: readonly ProvisionItem[]): string {
  const count = (test: (item: ProvisionItem) => boolean) => items.filter(test).length;
  const disputed = count(({ state }) => state === 'disagrees');
  return [
    `Verified against the printed standards: ${count(({ verified }) => verified)} of ${counted(items.length, 'item')}.`,
    `Unconfirmed and still to verify: ${count(({ unconfirmed, verified }) => unconfirmed && !verified) || 'none'}.`,
    ...(disputed > 0 ? [`Disagreeing: ${disputed}, so the narrative is a draft.`] : []),
  ].join(' ');
}

const headingOf = (item?: ProvisionItem) => item && `${item.book}${item.unconfirmed ? ': unconfirmed' : ''}`;

/** A checklist, under a heading for each book. */
export const verificationLines = (items: readonly ProvisionItem[]): string[] =>
  items.flatMap((item, index) => [
    ...(headingOf(item) === headingOf(items[index - 1])
      ? []
      : [...(index > 0 ? [''] : []), styled('bold', printable(headingOf(item) ?? ''))]),
    ...paragraph(`  ${MARKS[item.state]} `, [`${item.citation}:`, item.holds, ...standing(item)].join(' ')),
  ]);
