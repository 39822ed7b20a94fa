import type { ReactNode } from 'react';

const UNITS_HINT = `Type any unit: 6-7/8 in, 12'-6", 175 mm, 2.4 kPa. A bare number takes the unit shown.`;

interface Props {
  readonly form: ReactNode;
  /** A newer answer is on its way. */
  readonly busy?: boolean;
  /** Stands under the form while no field has the cursor. */
  readonly hint?: string;
  /** The answer needs a tablet's whole width, so there the form stands above it. */
  readonly wide?: boolean;
  readonly children: ReactNode;
}

/** Input on the left and its answer on the right, each scrolling alone so that both stay in view. */
export const Split = ({ form, busy, wide, hint = UNITS_HINT, children }: Props) => (
  <div className={wide ? 'split wide' : 'split'}>
    <section className="form-pane" aria-label="Input">
      <div className="form-scroll">{form}</div>
      <p className="form-foot" aria-hidden="true">
        {hint}
      </p>
    </section>
    <section className="answer-pane" aria-label="Answer" aria-busy={busy} tabIndex={0}>
      <div className="stack">{children}</div>
    </section>
  </div>
);
