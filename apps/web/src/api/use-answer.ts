import { useEffect, useRef, useState } from 'react';
import { cell } from '../cell';
import { asRequestError, type RequestError } from './client';

export interface Answer<T> {
  /** The latest that arrived. It answers an earlier question while `pending`, or after an `error`. */
  readonly data?: T;
  readonly error?: RequestError;
  readonly pending: boolean;
  retry(): void;
}

/** Shared, so that one "Try again" recovers every answer that the same outage failed. */
const attempts = cell(0);

const alike = (one: readonly unknown[], other: readonly unknown[]) =>
  one.length === other.length && one.every((entry, index) => Object.is(entry, other[index]));

/**
 * Asks whenever `inputs` change, once they have been still for `pauseMs`. An earlier question is abandoned,
 * so a slow answer never replaces a newer one.
 */
export function useAnswer<T>(
  ask: (signal: AbortSignal) => Promise<T>,
  inputs: readonly unknown[],
  pauseMs = 150,
): Answer<T> {
  const attempt = attempts.use();
  const [latest, setLatest] = useState<{ data?: T; error?: RequestError; asked?: readonly unknown[] }>({});
  const askedBefore = useRef(false);
  const asked = [...inputs, attempt];
  useEffect(() => {
    const question = new AbortController();
    const { signal } = question;
    const send = () =>
      ask(signal).then(
        (data) => signal.aborted || setLatest({ data, asked }),
        (error: unknown) =>
          signal.aborted || setLatest(({ data }) => ({ data, error: asRequestError(error), asked })),
      );
    const timer = setTimeout(send, askedBefore.current ? pauseMs : 0);
    askedBefore.current = true;
    return () => {
      clearTimeout(timer);
      question.abort();
    };
  }, asked);
  return {
    data: latest.data,
    error: latest.error,
    pending: !latest.asked || !alike(latest.asked, asked),
    retry: () => attempts.set(attempt + 1),
  };
}

/** Work that a click starts, with whether it is under way and why it last failed. */
export function useAction() {
  const [state, setState] = useState<{ busy: boolean; error?: RequestError }>({ busy: false });
  async function run(work: () => Promise<void>): Promise<void> {
    setState({ busy: true });
    try {
      await work();
      setState({ busy: false });
    } catch (error) {
      setState({ busy: false, error: asRequestError(error) });
    }
  }
  return { ...state, run };
}
