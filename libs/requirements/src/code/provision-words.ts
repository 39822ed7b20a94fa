// A provision as a reader would name it. Its lookup name, such as `Table 504.4 B S IV-C`, is for the project file.
import { ibcTable, type TableNumber } from '@charline/knowledge';

const SPRINKLERS: Readonly<Record<string, string>> = {
  NS: 'without sprinklers',
  none: 'without sprinklers',
  S: 'with NFPA 13 sprinklers',
  S1: 'of one story with NFPA 13 sprinklers',
  SM: 'of several stories with NFPA 13 sprinklers',
  S13R: 'with NFPA 13R sprinklers',
  S13D: 'with NFPA 13D sprinklers',
};

const sprinklered = (name: string): string => SPRINKLERS[name] ?? `with ${name.replace('-', ' ')} sprinklers`;

const FINISHED = { exit: 'exit enclosures', corridor: 'corridors', room: 'rooms' } as const;

/** A row is its key and, in some tables, a case that follows it. */
type Place = (key: string, rowCase: string, column: string) => string;

const byGroupAndType: Place = (group, system, type) =>
  `for Group ${group} ${sprinklered(system)} in Type ${type}`;

const PLACES: Partial<Record<TableNumber, Place>> = {
  '504.3': byGroupAndType,
  '504.4': byGroupAndType,
  '506.2': byGroupAndType,
  '506.3.3': (share, _, width) => `from ${share} of the perimeter and a width of ${width}`,
  '508.4': (group, system, other) => `between Group ${group} and Group ${other} ${sprinklered(system)}`,
  '509.1': (room, around, system) =>
    `for a ${room.replace('-', ' ')}${around && ` in ${around.length > 3 ? around.replace('-', ' ') : `Group ${around}`}`} ${system === 'S' ? 'with' : 'without'} sprinklers`,
  '601': (row, _, type) => `for the ${row.replaceAll('-', ' ')} in Type ${type}`,
  '705.5': (group, distance, type) => `for Group ${group} at ${distance} in Type ${type}`,
  '706.4': (group, _, type) => `for Group ${group} in Type ${type}`,
  '707.3.10': (group) => `for Group ${group}`,
  '722.7.1(1)': (rating) => `for a rating of ${rating}`,
  '803.13': (group, system, place) =>
    `for the ${FINISHED[place as keyof typeof FINISHED]} of Group ${group} ${system === 'S' ? 'with' : 'without'} sprinklers`,
  '1020.2': (group, _, system) => `for Group ${group} ${sprinklered(system)}`,
  '2304.11': (member, side, product) =>
    `for the ${[member, side].join(' ').trim()} in ${product === 'scl' ? 'SCL' : product}`,
};

export function cellInWords(number: TableNumber, row: string, column: string): string {
  const { title, rows } = ibcTable(number);
  const rowCase = rows.get(row)?.case ?? '';
  const key = row.slice(0, row.length - rowCase.length).trim();
  const place = PLACES[number]?.(key, rowCase, column) ?? `for ${row.replaceAll('-', ' ')}`;
  return `The entry of IBC Table ${number} (${title.charAt(0).toLowerCase()}${title.slice(1)}) ${place}`;
}

/** A limit's name is its clause and then its subject, as in `602.4.2.2.2 exposed ceiling`. */
export function limitInWords(name: string): string {
  const [, clause, subject] = /^((?:Table )?\S+(?: note \w)?) (.*)$/.exec(name) ?? [];
  return `The figure that IBC ${clause} sets for the ${subject}`;
}
