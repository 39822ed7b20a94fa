import { fold } from '@charline/input/spelling';
import { type InputHTMLAttributes, type KeyboardEvent, useId, useState } from 'react';
import { Icon } from './Icon';

interface Props extends Omit<InputHTMLAttributes<HTMLInputElement>, 'onChange'> {
  readonly value: string;
  readonly options: readonly string[];
  onChange(text: string): void;
}

const MOST_SHOWN = 200;

function matching(options: readonly string[], typed: string): string[] {
  const words = typed.split(' ').map(fold);
  return options.filter((option) => words.every((word) => fold(option).includes(word))).slice(0, MOST_SHOWN);
}

/** Free text with a list to pick from. Unlike a datalist, it offers every option whatever is already typed. */
export function Combobox({ options, onChange, onBlur, ...input }: Props) {
  const id = useId();
  const [list, setList] = useState<{ typed: string; active: number }>();
  const shown = list ? matching(options, list.typed) : [];
  const active = list?.active ?? -1;
  const showAll = () => setList({ typed: '', active: options.indexOf(input.value) });

  function pick(option: string) {
    onChange(option);
    setList(undefined);
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const chosen = shown[active];
    if (step && list) setList({ ...list, active: Math.max(0, Math.min(shown.length - 1, active + step)) });
    else if (step) showAll();
    else if (event.key === 'Enter' && chosen) pick(chosen);
    else if (event.key === 'Escape' && list) setList(undefined);
    else return;
    event.preventDefault();
  }

  return (
    <>
      <input
        {...input}
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={shown.length > 0}
        aria-controls={id}
        aria-activedescendant={shown[active] && `${id}-${active}`}
        onClick={showAll}
        onKeyDown={onKeyDown}
        onChange={({ target }) => {
          onChange(target.value);
          setList({ typed: target.value, active: -1 });
        }}
        onBlur={(event) => {
          setList(undefined);
          onBlur?.(event);
        }}
      />
      <Icon name="down" />
      {shown.length > 0 && (
        <ul
          id={id}
          role="listbox"
          aria-label="Suggestions"
          className="popup"
          tabIndex={-1}
          onMouseDown={(event) => event.preventDefault()}
        >
          {shown.map((option, index) => (
            <li
              key={option}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === active}
              ref={index === active ? (item) => item?.scrollIntoView({ block: 'nearest' }) : undefined}
              onClick={() => pick(option)}
            >
              {option}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
