import { fold } from '@charline/input/spelling';
import { useState } from 'react';
import { useOverview } from '../api/overview';
import { Icon } from '../controls/Icon';
import { Menu } from '../controls/Menu';
import { STANDING_LABELS, StatusMark } from '../controls/StatusMark';
import { elementHref } from '../forms/places';
import { useProject } from '../project/store';
import { type Draft, draftsOf, idOf, textOf } from '../project/values';
import { go, hrefOf } from '../shell/address';
import { spoken } from '../wording';
import { addElement, STARTERS } from './starters';

/** Longer lists are searched here, and browsed on the Schedule screen. */
const MOST_LISTED = 60;
const SEARCHED_FROM = 12;

export const nameOf = ({ name, template, product, kind }: Draft): string =>
  textOf(name) || `${product ? spoken(textOf(product)) : textOf(template)} ${textOf(kind)}`.trim();

export const AddElement = () => (
  <Menu
    label={
      <>
        <Icon name="add" />
        Add element
      </>
    }
  >
    {STARTERS.map(([label, prefix, fields]) => (
      <button type="button" key={label} onClick={() => addElement(prefix, fields)}>
        {label}
      </button>
    ))}
  </Menu>
);

interface Props {
  readonly elements: readonly Draft[];
  readonly selected: number;
}

export function ElementList({ elements, selected }: Props) {
  const { data, error, pending } = useOverview();
  const templates = draftsOf(useProject().templates).length;
  const [search, setSearch] = useState('');
  const matches = elements
    .map((element, index) => ({ index, id: idOf(element), name: nameOf(element) }))
    .filter(({ id, name }) => !search || fold(`${id} ${name}`).includes(fold(search)));
  const listed = matches
    .filter(({ index }, place) => place < MOST_LISTED || index === selected)
    .map((entry) => ({ ...entry, status: error ? undefined : data?.standingOf(entry.id) }));
  return (
    <nav className="element-list" aria-label="Elements" aria-busy={pending}>
      <AddElement />
      <a className="hint" href={hrefOf('templates')}>
        Templates{templates > 0 && ` (${templates})`}
      </a>
      {elements.length >= SEARCHED_FROM && (
        <input
          type="search"
          aria-label="Find an element"
          placeholder="Find an element"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      <select
        aria-label="Element shown"
        value={selected}
        onChange={({ target }) => go(elementHref(Number(target.value)))}
      >
        {!listed.some(({ index }) => index === selected) && (
          <option value={selected}>{matches.length} found</option>
        )}
        {listed.map(({ index, id, name, status }) => (
          <option key={index} value={index}>
            {[id, name, status && STANDING_LABELS[status]].filter(Boolean).join(' · ')}
          </option>
        ))}
      </select>
      <ul>
        {listed.map(({ index, id, name, status }) => (
          <li key={index}>
            <a href={elementHref(index)} aria-current={index === selected || undefined}>
              <strong>{id || 'No id'}</strong>
              {status && <StatusMark status={status} compact />}
              <span className="hint">{name}</span>
            </a>
          </li>
        ))}
        {matches.length === 0 && <li className="hint">No element matches.</li>}
        {matches.length > listed.length && (
          <li className="hint">
            <a href={hrefOf('schedule')}>
              {(matches.length - listed.length).toLocaleString('en-US')} more in the schedule
            </a>
          </li>
        )}
      </ul>
    </nav>
  );
}
