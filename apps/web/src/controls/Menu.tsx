import { type ReactNode, useRef, useState } from 'react';
import { Icon } from './Icon';

/** A button that discloses more buttons. It closes on a choice, on Escape and when focus leaves. */
export function Menu({ label, children }: { label: ReactNode; children: ReactNode }) {
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const close = () => {
    setOpen(false);
    button.current?.focus();
  };
  return (
    <div
      className="menu"
      onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || setOpen(false)}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <button
        type="button"
        ref={button}
        aria-expanded={open}
        onClick={({ currentTarget }) => {
          // Safari does not focus a button on a click, and the menu would then never see focus leave.
          currentTarget.focus();
          setOpen(!open);
        }}
      >
        {label}
        <Icon name="down" />
      </button>
      {open && (
        <div className="popup" onClick={close} onMouseDown={(event) => event.preventDefault()}>
          {children}
        </div>
      )}
    </div>
  );
}
