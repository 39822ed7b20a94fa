import { createHash } from 'node:crypto';
import type { Edition } from '@charline/project';
import type { ProvisionItem } from '@charline/result';

/** Something that Charline holds and a printed standard can confirm. */
export type Item = Pick<
  ProvisionItem,
  'provision' | 'book' | 'citation' | 'holds' | 'digest' | 'unconfirmed' | 'amendment'
>;

/** Eight hexadecimal digits. The first is a letter, so that no spreadsheet takes them for a number. */
export function digestOf(meaning: unknown): string {
  const hash = createHash('sha256').update(JSON.stringify(meaning)).digest();
  return `${'abcdef'.charAt(hash.readUInt8(4) % 6)}${hash.toString('hex', 0, 4).slice(1)}`;
}

export const slug = (words: string): string => words.replace(/[^\w.'()]+/g, '-').replace(/^-|-$/g, '');

interface Book {
  /** How a citation of it starts. */
  readonly cited: string;
  readonly key: string;
  readonly title: string;
}

/** In the order of the worksheet. A check of one edition says nothing of another, so each has its own key. */
function booksOf(edition: Edition): Book[] {
  const year = edition.replace('IBC-', '');
  const [nds, loads] = edition === 'IBC-2021' ? ['2018', '7-16'] : ['2024', '7-22'];
  return [
    { cited: 'IBC', key: `ibc-${year}`, title: `IBC ${year}` },
    { cited: 'IFC', key: `ifc-${year}`, title: `IFC ${year}` },
    { cited: 'NDS', key: `nds-${nds}`, title: `NDS ${nds}` },
    { cited: 'NDS Supplement', key: `nds-supplement-${nds}`, title: `NDS Supplement ${nds}` },
    { cited: 'FDS', key: 'fds', title: 'AWC Fire Design Specification' },
    { cited: 'PRG 320', key: 'prg-320', title: 'ANSI/APA PRG 320' },
    { cited: 'ASCE 7', key: `asce-${loads}`, title: `ASCE ${loads}` },
    { cited: 'ASTM E119', key: 'astm-e119', title: 'ASTM E119' },
    { cited: '', key: 'other', title: 'Other sources' },
  ];
}

/** The book that a citation names first, its place among the books, and the clause in it. */
export function placeOf(citation: string, edition: Edition) {
  const books = booksOf(edition);
  const [book] = books
    .filter(({ cited }) => citation.startsWith(cited))
    .sort((one, other) => other.cited.length - one.cited.length) as [Book];
  const clause = citation
    .slice(book.cited.length)
    .replace(/^-\d{4}/, '')
    .trim();
  return { ...book, rank: books.indexOf(book), clause };
}

/** An item that is named by its book, its clause and then `names`. */
export function itemAt(
  citation: string,
  names: readonly string[],
  edition: Edition,
  content: Pick<Item, 'holds' | 'digest' | 'unconfirmed' | 'amendment'>,
): Item {
  const { key, title, clause } = placeOf(citation, edition);
  const steps = [clause.toLowerCase(), ...names].map(slug).filter(Boolean);
  return { provision: [key, ...steps].join('/'), book: title, citation, ...content };
}

const natural = new Intl.Collator('en', { numeric: true }).compare;

/** The unconfirmed first; then each book from front to back, a table beside the section of its number. */
export function inReadingOrder<T extends Item>(items: readonly T[], edition: Edition): T[] {
  return items
    .map((item) => {
      const { rank, clause } = placeOf(item.citation, edition);
      return { item, rank, page: clause.replace(/^(?:Tables?|Eq\.|Chapter) /, '') };
    })
    .sort(
      (one, other) =>
        Number(other.item.unconfirmed) - Number(one.item.unconfirmed) ||
        one.rank - other.rank ||
        natural(one.page, other.page) ||
        natural(one.item.provision, other.item.provision),
    )
    .map(({ item }) => item);
}
