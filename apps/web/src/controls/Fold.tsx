import { type ReactNode, useState } from 'react';

interface Props {
  readonly title: ReactNode;
  readonly aside?: ReactNode;
  /** Opens it, at first or later; after that it is the user's to close. */
  readonly open?: boolean;
  /** Keeps the content in the page while closed, so that a link can lead to a field inside. */
  readonly eager?: boolean;
  readonly className?: string;
  readonly children: ReactNode;
}

export function Fold({ title, aside, open: wanted = false, eager, className = '', children }: Props) {
  const [state, setState] = useState({ wanted, open: wanted });
  if (state.wanted !== wanted) setState({ wanted, open: state.open || wanted });
  return (
    <details
      className={`fold ${className}`}
      open={state.open}
      onToggle={({ currentTarget }) => setState({ wanted, open: currentTarget.open })}
    >
      <summary>
        <span className="fold-title">{title}</span>
        {aside && <span className="fold-aside">{aside}</span>}
      </summary>
      {(state.open || eager) && <div className="fold-body">{children}</div>}
    </details>
  );
}
