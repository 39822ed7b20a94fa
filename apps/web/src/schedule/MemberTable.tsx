import { useMemo, useState } from 'react';
import type { Row } from '../api/overview';
import { Icon } from '../controls/Icon';
import { type Standing, StatusMark } from '../controls/StatusMark';
import { elementHref } from '../forms/places';
import { Ratio } from '../results/notes';
import { address, setParameters } from '../shell/address';

export const WORST_FIRST: readonly Standing[] = [
  'refused',
  'not-satisfied',
  'undetermined',
  'needs-approval',
  'satisfied',
];

/** Only the rows near the view are in the page, so every row has this height. */
const ROW_PIXELS = 34;
const SPARE_ROWS = 15;

const COLUMNS = {
  id: ['Id', (row) => row.id],
  description: ['Element', (row) => row.description],
  required: ['Required', (row) => row.requiredMinutes],
  route: ['Route', (row) => row.route],
  ratio: ['Ratio', (row) => row.ratio],
  status: ['Status', (row) => WORST_FIRST.indexOf(row.status)],
  next: ['Next step', (row) => row.next],
} as const satisfies Record<string, readonly [string, (row: Row) => string | number | undefined]>;

const collator = new Intl.Collator('en', { numeric: true });

/** `sort` is a column's name, after a minus sign for descending. Rows without a value come last either way. */
function sorted(rows: readonly Row[], sort: string): readonly Row[] {
  const [, valueOf] = Object.entries(COLUMNS).find(([name]) => name === sort.replace('-', ''))?.[1] ?? [];
  if (!valueOf) return rows;
  const direction = sort.startsWith('-') ? -1 : 1;
  return rows.toSorted((one, other) => {
    const [first, second] = [valueOf(one), valueOf(other)];
    if (first === undefined || second === undefined)
      return Number(first === undefined) - Number(second === undefined);
    return (
      direction *
      (typeof first === 'string'
        ? collator.compare(first, `${second}`)
        : Number(first > +second) - Number(first < +second))
    );
  });
}

function MemberRow({ row, number }: { row: Row; number: number }) {
  const element = [row.name, row.description].filter(Boolean).join(' · ');
  return (
    <tr aria-rowindex={number} style={{ height: ROW_PIXELS }}>
      <th scope="row">
        <a href={elementHref(row.index)}>{row.id || 'No id'}</a>
      </th>
      <td title={element}>{element}</td>
      <td title={row.required}>{row.required}</td>
      <td title={row.route}>{row.route}</td>
      <td>{row.ratio !== undefined && <Ratio ratio={Number.isFinite(row.ratio) ? row.ratio : null} />}</td>
      <td>
        <StatusMark status={row.status} />
      </td>
      <td title={row.next}>{row.next}</td>
    </tr>
  );
}

const Gap = ({ rows }: { rows: number }) =>
  rows > 0 && <tr aria-hidden="true" style={{ height: rows * ROW_PIXELS }} />;

export function MemberTable({ rows }: { rows: readonly Row[] }) {
  const sort = address.use().query.get('sort') ?? '';
  const ordered = useMemo(() => sorted(rows, sort), [rows, sort]);
  const [top, setTop] = useState(0);
  const inView = Math.ceil(screen.height / ROW_PIXELS);
  const first = Math.max(0, Math.min(top, rows.length - inView) - SPARE_ROWS);
  const shown = ordered.slice(first, first + inView + 2 * SPARE_ROWS);
  return (
    <div
      className="members"
      tabIndex={0}
      onScroll={({ currentTarget }) => setTop(Math.floor(currentTarget.scrollTop / ROW_PIXELS))}
    >
      <table aria-label="Members" aria-rowcount={rows.length + 1}>
        <thead>
          <tr aria-rowindex={1}>
            {Object.entries(COLUMNS).map(([name, [title]]) => {
              const order = sort === name ? 'ascending' : sort === `-${name}` ? 'descending' : undefined;
              return (
                <th key={name} scope="col" className={`column-${name}`} aria-sort={order}>
                  <button
                    type="button"
                    onClick={() => setParameters({ sort: sort === name ? `-${name}` : name })}
                  >
                    {title}
                    {order && <Icon name={order === 'ascending' ? 'up' : 'down'} />}
                  </button>
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          <Gap rows={first} />
          {shown.map((row, place) => (
            <MemberRow key={row.index} row={row} number={first + place + 2} />
          ))}
          <Gap rows={rows.length - first - shown.length} />
        </tbody>
      </table>
    </div>
  );
}
