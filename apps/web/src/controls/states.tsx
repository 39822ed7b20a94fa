import type { ReactNode } from 'react';
import type { Answer } from '../api/use-answer';
import { Icon } from './Icon';

export const Loading = ({ children }: { children: string }) => (
  <p className="loading" role="status">
    <span className="spinner" />
    {children}
  </p>
);

export const Empty = ({ title, children }: { title: string; children: ReactNode }) => (
  <div className="empty">
    <h2>{title}</h2>
    {children}
  </div>
);

interface NoticeProps {
  readonly tone?: 'info' | 'refused' | 'satisfied' | 'needs-approval';
  readonly children: ReactNode;
  readonly action?: ReactNode;
}

export const Notice = ({ tone = 'info', children, action }: NoticeProps) => (
  <div className={`notice ${tone}`} role={tone === 'refused' ? 'alert' : 'status'}>
    <Icon name={tone === 'needs-approval' ? 'refused' : tone} />
    <div>{children}</div>
    {action}
  </div>
);

export const Failure = ({ answer }: { answer: Pick<Answer<unknown>, 'error'> & { retry?(): void } }) =>
  answer.error && (
    <Notice
      tone="refused"
      action={
        answer.retry && (
          <button type="button" onClick={answer.retry}>
            Try again
          </button>
        )
      }
    >
      <p className="lines">{answer.error.message}</p>
    </Notice>
  );

/** What an answer looks like before it has arrived, or when it failed to. */
export const Awaiting = ({ answer, children }: { answer: Answer<unknown>; children: string }) =>
  answer.error && !answer.pending ? <Failure answer={answer} /> : <Loading>{children}</Loading>;

/** Content from an answer that no longer matches the input: it stays in place, faded and out of reach. */
export const Outdated = ({ when, children }: { when: boolean; children: ReactNode }) => (
  <div className={when ? 'stack outdated' : 'stack'} inert={when}>
    {children}
  </div>
);
