import { useEffect } from 'react';
import { cell } from '../cell';
import { history, undo } from '../project/store';
import { IconButton } from './Icon';

const SHOWN_MS = 12_000;

const toast = cell<{ message: string; undoes?: unknown } | undefined>(undefined);

export const announce = (message: string): void => toast.set({ message });

/** Says what was just done to the project, and offers to undo it for as long as it is the last change. */
export const announceChange = (message: string): void => toast.set({ message, undoes: history.get() });

export function Toast() {
  const shown = toast.use();
  const now = history.use();
  useEffect(() => {
    const timer = setTimeout(() => toast.set(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [shown]);
  return (
    <div role="status">
      {shown && (shown.undoes ?? now) === now && (
        <div className="toast">
          <span>{shown.message}</span>
          {shown.undoes === now && (
            <button type="button" onClick={undo}>
              Undo
            </button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={() => toast.set(undefined)} />
        </div>
      )}
    </div>
  );
}
