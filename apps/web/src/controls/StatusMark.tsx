import type { Status } from '@charline/result';
import { Icon } from './Icon';

/** A status, or `refused` where the input could not be read and so has none. */
export type Standing = Status | 'refused';

export const STANDING_LABELS: Readonly<Record<Standing, string>> = {
  satisfied: 'Satisfied',
  'needs-approval': 'Needs approval',
  undetermined: 'Undetermined',
  'not-satisfied': 'Not satisfied',
  'not-applicable': 'Not applicable',
  refused: 'Input problem',
};

interface Props {
  readonly status: Standing;
  readonly label?: string;
  /** Shows the shape alone, and leaves the words to the tooltip and the screen reader. */
  readonly compact?: boolean;
}

export const StatusMark = ({ status, label = STANDING_LABELS[status], compact }: Props) => (
  <span className={`status ${status}`} title={compact ? label : undefined}>
    <Icon name={status} />
    <span className={compact ? 'unseen' : undefined}>{label}</span>
  </span>
);
